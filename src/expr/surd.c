/* Two surds can be added when their roots are rational multiples of each other, so that they can be
 * written with one d. An operation whose result is no surd returns false. Signs and floors are
 * found by squaring and by integer square roots, and so are exact. */
#include "hfloor/expr/surd.h"

#include "hfloor/base/memory.h"

Surd *surd_new(void)
{
    Surd *x = allocate(1, sizeof *x);
    mpq_init(x->a);
    mpq_init(x->b);
    mpz_init(x->d);
    return x;
}

Surd *surd_copy(const Surd *x)
{
    Surd *copy = surd_new();
    mpq_set(copy->a, x->a);
    mpq_set(copy->b, x->b);
    mpz_set(copy->d, x->d);
    return copy;
}

void surd_free(Surd *x)
{
    mpq_clear(x->a);
    mpq_clear(x->b);
    mpz_clear(x->d);
    free(x);
}

bool surd_is_rational(const Surd *x)
{
    return mpq_sgn(x->b) == 0;
}
bool surd_is_integer(const Surd *x)
{
    return surd_is_rational(x) && mpz_cmp_ui(mpq_denref(x->a), 1) == 0;
}

static size_t fraction_bits(const mpq_t x)
{
    const size_t above = mpz_sizeinbase(mpq_numref(x), 2), below = mpz_sizeinbase(mpq_denref(x), 2);
    return MAX(above, below);
}

size_t surd_bits(const Surd *x)
{
    const size_t a = fraction_bits(x->a);
    if (surd_is_rational(x))
        return a;
    const size_t root = fraction_bits(x->b) + mpz_sizeinbase(x->d, 2) / 2;
    return MAX(a, root);
}

/* Adds x·y·d to `sum`. */
static void add_product(mpq_t sum, const mpq_t x, const mpq_t y, const mpz_t d)
{
    mpq_t product;
    mpq_init(product);
    mpq_set_z(product, d);
    mpq_mul(product, product, x);
    mpq_mul(product, product, y);
    mpq_add(sum, sum, product);
    mpq_clear(product);
}

/* b²d − a², which is 0 only if x is. */
static void excess(mpq_t result, const Surd *x)
{
    mpq_mul(result, x->a, x->a);
    mpq_neg(result, result);
    add_product(result, x->b, x->b, x->d);
}

int32_t surd_sign(const Surd *x)
{
    const int32_t a = mpq_sgn(x->a), b = mpq_sgn(x->b);
    if (a * b >= 0)
        return a != 0 ? a : b;
    mpq_t difference;
    mpq_init(difference);
    excess(difference, x);
    const bool root_wins = mpq_sgn(difference) > 0;
    mpq_clear(difference);
    return root_wins ? b : a;
}

/* Writes both with the same d, which can be done if the product of theirs is a square. */
static bool share_root(Surd *x, Surd *y)
{
    if (surd_is_rational(x))
        mpz_set(x->d, y->d);
    if (surd_is_rational(y) || mpz_cmp(x->d, y->d) == 0)
        return true;
    mpq_t ratio;
    mpq_init(ratio);
    mpz_mul(mpq_numref(ratio), x->d, y->d);
    const bool shared = mpz_perfect_square_p(mpq_numref(ratio));
    if (shared) {
        mpz_sqrt(mpq_numref(ratio), mpq_numref(ratio));
        mpz_set(mpq_denref(ratio), x->d);
        mpq_canonicalize(ratio);
        mpq_mul(y->b, y->b, ratio);
        mpz_set(y->d, x->d);
    }
    mpq_clear(ratio);
    return shared;
}

bool surd_add(Surd *x, Surd *y)
{
    if (!share_root(x, y))
        return false;
    mpq_add(x->a, x->a, y->a);
    if (!surd_is_rational(y))
        mpq_add(x->b, x->b, y->b);
    return true;
}

bool surd_multiply(Surd *x, Surd *y)
{
    if (surd_is_rational(y)) {
        if (!surd_is_rational(x))
            mpq_mul(x->b, x->b, y->a);
        mpq_mul(x->a, x->a, y->a);
        return true;
    }
    if (!share_root(x, y)) {
        if (mpq_sgn(x->a) != 0 || mpq_sgn(y->a) != 0)
            return false;
        mpq_mul(x->b, x->b, y->b);
        mpz_mul(x->d, x->d, y->d);
        return true;
    }
    mpq_t a, b;
    mpq_inits(a, b, NULL);
    mpq_mul(a, x->a, y->a);
    add_product(a, x->b, y->b, x->d);
    mpq_mul(b, x->a, y->b);
    mpq_mul(x->b, x->b, y->a);
    mpq_add(x->b, x->b, b);
    mpq_swap(x->a, a);
    mpq_clears(a, b, NULL);
    return true;
}

void surd_negate(Surd *x)
{
    mpq_neg(x->a, x->a);
    mpq_neg(x->b, x->b);
}

void surd_invert(Surd *x)
{
    if (surd_is_rational(x)) {
        mpq_inv(x->a, x->a);
        return;
    }
    mpq_t divisor;
    mpq_init(divisor);
    excess(divisor, x);
    mpq_div(x->a, x->a, divisor);
    mpq_neg(x->a, x->a);
    mpq_div(x->b, x->b, divisor);
    mpq_clear(divisor);
}

/* √(u/v) = √(uv)/v. */
bool surd_sqrt(Surd *x)
{
    if (!surd_is_rational(x))
        return false;
    mpz_mul(x->d, mpq_numref(x->a), mpq_denref(x->a));
    if (mpz_perfect_square_p(x->d)) {
        mpz_sqrt(mpq_numref(x->a), mpq_numref(x->a));
        mpz_sqrt(mpq_denref(x->a), mpq_denref(x->a));
    } else {
        mpz_set_ui(mpq_numref(x->a), 1);
        mpq_swap(x->a, x->b);
    }
    return true;
}

/* Over a common denominator w the number is (u ± √v)/w, and √v may be replaced by its floor. */
void surd_floor(Surd *x)
{
    mpz_ptr u = mpq_numref(x->a), w = mpq_denref(x->a), v = mpq_numref(x->b);
    if (!surd_is_rational(x)) {
        const bool minus = mpz_sgn(v) < 0;
        mpz_mul(v, v, w);
        mpz_mul(v, v, v);
        mpz_mul(v, v, x->d);
        mpz_sqrt(v, v);
        if (minus)
            mpz_com(v, v);
        mpz_mul(u, u, mpq_denref(x->b));
        mpz_mul(w, w, mpq_denref(x->b));
        mpz_add(u, u, v);
        mpq_set_ui(x->b, 0, 1);
    }
    mpz_fdiv_q(u, u, w);
    mpz_set_ui(w, 1);
}
