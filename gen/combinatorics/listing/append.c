#include "gen/combinatorics/listing/append.h"

#include <stdint.h>

enum { GROUP_DIGITS = 8, GROUP = 100000000, FEW_LIMBS = 10 };

void append_capacity(buffer *out, size_t room)
{
    out->capacity = 2 * (out->size + room) + 1;
    out->bytes = flint_realloc(out->bytes, out->capacity);
}

/* The 8 digits of a number below GROUP, one a byte, the first lowest. The halves, quarters and
 * eighths are split off side by side; the multipliers divide exactly by 100 below 10^4, and by 10
 * below 100. */
static inline uint64_t spread_digits(uint64_t group)
{
    const uint64_t halves = group / 10000 | (group % 10000) << 32;
    const uint64_t hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
    const uint64_t quarters = hundreds | (halves - 100 * hundreds) << 16;
    const uint64_t tens = (quarters * 103 >> 10) & 0x000F000F000F000F;
    return tens | (quarters - 10 * tens) << 8;
}

/* The last `count` digits of a number below GROUP. */
static inline void put_group(buffer *out, uint64_t group, unsigned count)
{
    uint64_t digits = (spread_digits(group) | 0x3030303030303030) >> 8 * (GROUP_DIGITS - count);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    digits = __builtin_bswap64(digits);
#endif
    memcpy(append_room(out, sizeof digits), &digits, sizeof digits);
    out->size += count;
}

void append_unsigned(buffer *out, ulong number)
{
    if (number >= GROUP) {
        append_unsigned(out, number / GROUP);
        put_group(out, number % GROUP, GROUP_DIGITS);
    } else {
        const unsigned zeros = (unsigned)__builtin_ctzll(spread_digits(number) | 1ULL << 56) / 8;
        put_group(out, number, GROUP_DIGITS - zeros);
    }
}

/* Two groups at a time from the bottom, which for a few limbs is faster than mpz_get_str. */
static void put_limbs(buffer *out, const mp_limb_t *limbs, mp_size_t size)
{
    mp_limb_t quotient[FEW_LIMBS];
    uint64_t pairs[2 * FEW_LIMBS];
    size_t count = 0;
    for (; size > 1; limbs = quotient) {
        pairs[count++] = mpn_divrem_1(quotient, 0, limbs, size, (mp_limb_t)GROUP * GROUP);
        size -= quotient[size - 1] == 0;
    }
    append_unsigned(out, limbs[0]);
    while (count-- > 0) {
        put_group(out, pairs[count] / GROUP, GROUP_DIGITS);
        put_group(out, pairs[count] % GROUP, GROUP_DIGITS);
    }
}

void append_magnitude(buffer *out, const fmpz_t number)
{
    if (!COEFF_IS_MPZ(*number)) {
        append_unsigned(out, (ulong)FLINT_ABS(*number));
        return;
    }
    const mp_limb_t *const limbs = mpz_limbs_read(COEFF_TO_PTR(*number));
    const mp_size_t size = (mp_size_t)mpz_size(COEFF_TO_PTR(*number));
    if (GMP_NUMB_BITS == 64 && size <= FEW_LIMBS) {
        put_limbs(out, limbs, size);
        return;
    }
    mpz_t magnitude;
    mpz_roinit_n(magnitude, limbs, size);
    char *const digits = append_room(out, mpz_sizeinbase(magnitude, 10) + 2);
    out->size += strlen(mpz_get_str(digits, 10, magnitude));
}
