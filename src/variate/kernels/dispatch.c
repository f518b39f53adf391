/* Chooses at run time how a sampler fills. */
#include "sampler.h"

/* NULL if this processor cannot run them. */
static const kernel_set *kernels_for(variate_isa isa)
{
#if HAVE_X86_KERNELS
    __builtin_cpu_init(); /* in case we are called from a constructor */
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                      __builtin_cpu_supports("fma");
    if (isa == VARIATE_ISA_AVX2 && avx2) {
        return &variate_avx2_kernels;
    }
    if (isa == VARIATE_ISA_AVX512 && avx2 && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq")) {
        return &variate_avx512_kernels;
    }
#endif
    return isa == VARIATE_ISA_PORTABLE ? &variate_portable_kernels : NULL;
}

static variate_isa best_isa(void)
{
    if (kernels_for(VARIATE_ISA_AVX512) != NULL) {
        return VARIATE_ISA_AVX512;
    }
    return kernels_for(VARIATE_ISA_AVX2) != NULL ? VARIATE_ISA_AVX2 : VARIATE_ISA_PORTABLE;
}

bool variate_isa_available(variate_isa isa)
{
    return isa == VARIATE_ISA_BEST || isa == VARIATE_ISA_SCALAR || kernels_for(isa) != NULL;
}

const char *variate_isa_name(variate_isa isa)
{
    static const char *const names[] = {[VARIATE_ISA_BEST] = "best",
                                        [VARIATE_ISA_SCALAR] = "scalar",
                                        [VARIATE_ISA_PORTABLE] = "portable",
                                        [VARIATE_ISA_AVX2] = "avx2",
                                        [VARIATE_ISA_AVX512] = "avx512"};
    return (size_t)isa < sizeof names / sizeof names[0] ? names[isa] : "unknown";
}

void variate_choose_kernels(variate_sampler *sampler, variate_isa isa)
{
    /* The plain loops get the fastest words too, so that they race on the same source. */
    const bool plain = isa == VARIATE_ISA_SCALAR;
    const variate_isa chosen = plain || isa == VARIATE_ISA_BEST ? best_isa() : isa;
    sampler->kernels = kernels_for(chosen);
    if (sampler->main->source == &variate_xoshiro_x8) {
        sampler->main->generate = sampler->kernels->generate_lanes;
    }
    const method_class *method = sampler->method;
    sampler->isa =
        plain || method->speed_up == NULL ? VARIATE_ISA_SCALAR : method->speed_up(sampler, chosen);
}
