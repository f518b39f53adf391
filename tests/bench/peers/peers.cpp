// The peers, each on the fastest source it can be given.
#include <cstdint>
#include <memory>
#include <random>

#include <boost/random/normal_distribution.hpp>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

#include "runner.h"
#include "sources/xoshiro.h"

namespace
{

struct Xoshiro {
    using result_type = std::uint64_t;
    result_type state[4] = {mix_bits(1), mix_bits(2), mix_bits(3), mix_bits(4)};

    static constexpr result_type min()
    {
        return 0;
    }
    static constexpr result_type max()
    {
        return UINT64_MAX;
    }
    result_type operator()()
    {
        return xoshiro_step(state);
    }
};

// Flattened, and on a local copy of the state, so that the source is inlined and in registers.
template <typename Normal, int PADDING> struct InlinedFill {
    Xoshiro kept;

    __attribute__((flatten, noinline, aligned(64))) void operator()(double *values)
    {
        asm volatile(".rept %c0\n nop\n .endr" : : "i"(PADDING));
        Xoshiro source = kept;
        Normal normal;
        for (std::size_t i = 0; i < BUFFER; i++) {
            values[i] = normal(source);
        }
        kept = source;
    }
};

// Where its loop lies in a cache line can change a peer's time by a quarter, so each runs in
// several places and is judged by the best.
template <typename Normal, int... PADDINGS>
void add_placed(std::vector<Runner> &runners, const std::string &name)
{
    (runners.push_back({name, InlinedFill<Normal, PADDINGS>(), name}), ...);
}

// GSL's fastest source differs by processor and method, so all its fast simulation-grade ones run.
void add_gsl(std::vector<Runner> &runners, const std::string &name,
             double (*draw)(const gsl_rng *, double))
{
    for (const gsl_rng_type *type : {gsl_rng_taus2, gsl_rng_gfsr4, gsl_rng_mt19937}) {
        const std::shared_ptr<gsl_rng> source(gsl_rng_alloc(type), gsl_rng_free);
        const auto fill = [source, draw](double *values) {
            for (std::size_t i = 0; i < BUFFER; i++) {
                values[i] = draw(source.get(), 1);
            }
        };
        runners.push_back({name + ", " + type->name, fill, name});
    }
}

} // namespace

void add_peers(std::vector<Runner> &runners)
{
    add_placed<boost::random::normal_distribution<double>, 0, 16, 32, 48>(runners, "Boost");
    add_placed<std::normal_distribution<double>, 0, 32>(runners, "libstdc++");
    add_gsl(runners, "GSL ziggurat", gsl_ran_gaussian_ziggurat);
    add_gsl(runners, "GSL polar", gsl_ran_gaussian);
    add_gsl(runners, "GSL ratio", gsl_ran_gaussian_ratio_method);
}
