/* Chooses at run time how a sampler fills. */
#include "sampler.h"

bool variate_isa_available(variate_isa isa)
{
    return (uint32_t)isa <= VARIATE_ISA_PORTABLE;
}

const char *variate_isa_name(variate_isa isa)
{
    static const char *const names[] = {"best", "scalar", "portable", "avx2", "avx512"};
    return (uint32_t)isa <= VARIATE_ISA_AVX512 ? names[isa] : "unknown";
}

void variate_choose_kernels(variate_sampler *sampler, variate_isa isa)
{
    (void)isa;
    sampler->isa = VARIATE_ISA_SCALAR;
}
