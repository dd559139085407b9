/* Decides whether algebra alone proves a line, with no prime put in. An equation is an identity if
 * the difference of its sides expands to 0, and a congruence if that expands to a multiple of p.
 * Two relations are equivalent if, with everything on one side, one is a multiple of the other,
 * perhaps after a root has been squared away. */
#include "hfloor/formula/identity.h"

#include "hfloor/formula/algebra.h"

/* Expands this side minus the side before it. */
static Polynomial difference(Algebra *algebra, const Side *side)
{
    const Polynomial before = algebra_expand(algebra, side[-1].expr.root);
    return polynomial_subtract(algebra_expand(algebra, side->expr.root), before);
}

/* A polynomial over the integers that is 0 at n = 1/4 is 4n − 1 times another, by Gauss's lemma. */
static bool link_is_identity(Algebra *algebra, const Side *side, bool n_is_free)
{
    Polynomial rest = difference(algebra, side);
    if (side->link->kind == LINK_CONGRUENT && n_is_free && algebra_is_integer(algebra, &rest)) {
        Polynomial quarter = polynomial_of_integer(1);
        mpq_set_ui(quarter.items[0].coefficient, 1, 4);
        rest = polynomial_replace(rest, UNKNOWN_N, 1, &quarter);
        polynomial_free(&quarter);
    }
    const bool vanishes = rest.count == 0;
    polynomial_free(&rest);
    return vanishes && side->link->outcomes == WHEN_EQUAL;
}

static uint32_t mirrored(uint32_t outcomes)
{
    return (outcomes & WHEN_EQUAL) | (outcomes & WHEN_LESS ? WHEN_GREATER : 0) |
           (outcomes & WHEN_GREATER ? WHEN_LESS : 0);
}

/* A relation with everything on one side. */
typedef struct {
    Polynomial difference;
    uint32_t outcomes;
} Relation;

static bool is_multiple(const Polynomial *x, uint32_t outcomes, const Relation *other)
{
    const int32_t sign = polynomial_ratio_sign(x, &other->difference);
    return sign != 0 && (sign > 0 ? outcomes : mirrored(outcomes)) == other->outcomes;
}

/* Whether `from` becomes `to` when both its sides are multiplied by a constant, or by p too. */
static bool rearranges(const Algebra *algebra, const Relation *from, const Relation *to)
{
    Polynomial scaled = polynomial_multiply(polynomial_copy(&from->difference),
                                            polynomial_copy(&algebra->slots[SLOT_P]));
    const bool same = is_multiple(&from->difference, from->outcomes, to) ||
                      is_multiple(&scaled, from->outcomes, to);
    polynomial_free(&scaled);
    return same;
}

/* For a root x, a + bx times its conjugate bx − a has no x. That keeps the sign if b > 0 > a. */
static bool squares(const Algebra *algebra, const Relation *from, const Relation *to)
{
    bool same = false;
    for (size_t root = 0; root < algebra->unknowns.count && !same; root++) {
        Polynomial conjugate = {0};
        int32_t sign = 0;
        for (size_t i = 0; algebra->unknowns.items[root].is_root && i < from->difference.count;
             i++) {
            const Monomial *term = &from->difference.items[i];
            Polynomial alone = {0};
            polynomial_add_term(&alone, term->powers, term->coefficient);
            sign = term->powers[root] > 0 ? mpq_sgn(term->coefficient) : sign;
            conjugate =
                (term->powers[root] > 0 ? polynomial_add : polynomial_subtract)(conjugate, alone);
        }
        Polynomial product =
            algebra_multiply(algebra, conjugate, polynomial_copy(&from->difference));
        same = sign != 0 &&
               is_multiple(&product, sign > 0 ? from->outcomes : mirrored(from->outcomes), to);
        polynomial_free(&product);
    }
    return same;
}

static Grounds equivalence_grounds(Algebra *algebra, Sides sides)
{
    const Side *side = sides.items;
    if (side[1].link->kind != LINK_COMPARE || side[3].link->kind != LINK_COMPARE)
        return BY_NO_ALGEBRA;
    Relation left = {difference(algebra, side + 1), side[1].link->outcomes};
    Relation right = {difference(algebra, side + 3), side[3].link->outcomes};
    Grounds grounds = BY_NO_ALGEBRA;
    if (rearranges(algebra, &left, &right) || rearranges(algebra, &right, &left))
        grounds = BY_IDENTITY;
    else if (squares(algebra, &left, &right) || squares(algebra, &right, &left))
        grounds = BY_SQUARING;
    polynomial_free(&left.difference);
    polynomial_free(&right.difference);
    return grounds;
}

Grounds identity_grounds(Sides sides, const Node *n, bool m_follows_k)
{
    Algebra *algebra = allocate(1, sizeof *algebra);
    algebra_open(algebra, n, m_follows_k);
    Grounds grounds = sides.count > 1 ? BY_IDENTITY : BY_NO_ALGEBRA;
    if (sides.count == 4 && sides.items[2].link->kind == LINK_IFF) {
        grounds = equivalence_grounds(algebra, sides);
    } else {
        for (size_t i = 1; i < sides.count && grounds == BY_IDENTITY; i++)
            if (!link_is_relation(sides.items[i].link) ||
                !link_is_identity(algebra, &sides.items[i], n == NULL))
                grounds = BY_NO_ALGEBRA;
    }
    grounds = algebra->overflowed ? BY_NO_ALGEBRA : grounds;
    algebra_close(algebra);
    free(algebra);
    return grounds;
}
