/* Chooses at run time how a sampler fills. */
#include "sampler.h"

/* NULL if this processor cannot run them. */
static const kernel_set *kernels_for(variate_isa isa)
{
#if HAVE_X86_KERNELS
    __builtin_cpu_init(); /* in case we are called from a constructor */
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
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
    static const char *const names[] = {"best", "scalar", "portable", "avx2", "avx512"};
    return (uint32_t)isa <= VARIATE_ISA_AVX512 ? names[isa] : "unknown";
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
    sampler->isa = VARIATE_ISA_SCALAR;
    if (plain) {
        return;
    }
    if (variate_speed_up_ziggurat(sampler) || variate_speed_up_mcfarland(sampler)) {
        sampler->isa = chosen;
    } else if (variate_speed_up_ratio(sampler)) {
        sampler->isa = VARIATE_ISA_PORTABLE;
    }
}
