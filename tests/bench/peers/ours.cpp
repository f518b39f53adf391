// The library's entrants, called through its public interface.
#include <cstdio>
#include <cstdlib>
#include <memory>

#include <variate.h>

#include "runner.h"

namespace
{

using Sampler = std::shared_ptr<variate_sampler>;

Sampler open_sampler(const char *method, variate_isa isa = VARIATE_ISA_BEST,
                     std::uint32_t layers = 0, const char *source = "xoshiro-x8")
{
    variate_config config = variate_defaults();
    config.method = method;
    config.isa = isa;
    config.layers = layers;
    config.source = source;
    variate_error error;
    variate_sampler *sampler = variate_new(&config, &error);
    if (sampler == nullptr) {
        std::fprintf(stderr, "race: %s\n", error.message);
        std::exit(2);
    }
    return {sampler, variate_free};
}

Runner filling(const std::string &name, const Sampler &sampler)
{
    return {name, [sampler](double *values) { variate_fill(sampler.get(), values, BUFFER); }};
}

Runner one_at_a_time(const std::string &name, const Sampler &sampler)
{
    return {name, [sampler](double *values) {
                for (std::size_t i = 0; i < BUFFER; i++) {
                    values[i] = variate_next(sampler.get());
                }
            }};
}

// In batches of the size that the window asks for.
Runner surveying(const std::string &name, const Sampler &sampler)
{
    return {name, [sampler](double *) {
                constexpr std::size_t BATCH = 256;
                variate_point points[BATCH];
                for (std::size_t i = 0; i < BUFFER; i += BATCH) {
                    variate_survey(sampler.get(), points, BATCH);
                }
            }};
}

Runner drawing_words(const std::string &name, const Sampler &sampler)
{
    return {name, [sampler](double *) {
                alignas(64) std::uint64_t words[BUFFER];
                variate_fill_words(sampler.get(), words, BUFFER);
            }};
}

} // namespace

void add_ours(std::vector<Runner> &runners)
{
    for (const std::string method : {"mcfarland", "ziggurat"}) {
        for (const variate_isa isa :
             {VARIATE_ISA_AVX512, VARIATE_ISA_AVX2, VARIATE_ISA_PORTABLE, VARIATE_ISA_SCALAR}) {
            if (variate_isa_available(isa)) {
                runners.push_back(filling(method + ", " + variate_isa_name(isa),
                                          open_sampler(method.c_str(), isa)));
            }
        }
        runners.push_back(one_at_a_time(method + ", variate_next", open_sampler(method.c_str())));
        for (const std::uint32_t layers : {256, 1000, 1024, 2048, 4096}) {
            runners.push_back(filling(method + ", n = " + std::to_string(layers),
                                      open_sampler(method.c_str(), VARIATE_ISA_BEST, layers)));
        }
    }
    runners.push_back(
        surveying("ziggurat, survey, n = 256", open_sampler("ziggurat", VARIATE_ISA_BEST, 256)));
    runners.push_back(filling("polar", open_sampler("polar")));
    for (const std::string method : {"ratio", "leva"}) {
        runners.push_back(filling(method, open_sampler(method.c_str())));
        runners.push_back(
            filling(method + ", scalar", open_sampler(method.c_str(), VARIATE_ISA_SCALAR)));
    }
    for (std::size_t i = 0; variate_source_at(i) != nullptr; i++) {
        const char *source = variate_source_at(i)->name;
        runners.push_back(drawing_words(std::string("words, ") + source,
                                        open_sampler("ziggurat", VARIATE_ISA_BEST, 0, source)));
    }
}
