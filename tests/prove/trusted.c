/* Anything can be made to pass by calling it quoted. So all that is quoted is written out a second
 * time here, and a new or changed quotation fails `make prove` until it is added to this list. */
#include "trusted.h"

#include "prover.h"

#include "hfloor/paper/grounds.h"

#include <stdio.h>
#include <string.h>

static const char EXPECTED[] =
    "  dirichlet conclusion: sum(k=1, p - 1, k^2 % p) == p*(p - 1)/2 - p*h\n"
    "  dirichlet line 1: sum(k=1, p - 1, k^2 % p) == p*(p - 1)/2 - p*h\n"
    "  dirichlet line 2: ways(N) == 2*sumdiv(N, t, chi(t)); every m = 1, 60; as N\n"
    "  dirichlet line 6: abs(1/2 - s/p - sum(m=1, K, sin(2*Pi*m*k^2/p)/(Pi*m))) < "
    "1/(K*sin(Pi*s/p)); every k = 1, p - 1\n"
    "  dirichlet line 7: sum(k=1, p - 1, sin(2*Pi*m*k^2/p)) ~= chi(m)*sqrt(p); every m = 1, 6\n"
    "  composite line 7: D % 4 == 3 => G(w) ~= g*sqrt(D)*kronecker(b, D), "
    "D % 4 == 1 => G(w) == 0; every m = 23, 62; as N\n"
    "  composite line 9: classes(N) ~= sqrt(N)*L(N)/Pi; every m = 23, 62; as N\n";

bool line_is_trusted(const Statement *statement, const Claim *line)
{
    return line_grounds(line) == GROUNDS_QUOTED && statement->kind != STATEMENT_PROVED;
}

static void add_field(Text *list, const char *name, const Claim *claim, Field field)
{
    if (claim != NULL && claim->fields[field].length > 0)
        text_addf(list, "; %s %s", name, claim_field(claim, field));
}

/* Its formulas, and each condition that limits them. */
static void add_entry(Text *list, Target target)
{
    const Claim *claim = target.claim;
    const char *separator = ":";
    text_addf(list, "  %s", target_name(target).text);
    for (size_t i = 0; i < claim->text.insets.count; i++) {
        const Sides formula = passage_formula(&claim->text, i);
        if (formula.count > 1) {
            text_addf(list, "%s %.*s", separator, SPAN_ARG(formula_text(formula)));
            separator = ",";
        }
    }
    add_field(list, "given", claim->in_case, FIELD_GIVEN);
    add_field(list, "given", claim, FIELD_GIVEN);
    add_field(list, "if", claim, FIELD_IF);
    add_field(list, "every", claim, FIELD_EVERY);
    add_field(list, "rows", claim, FIELD_ROWS);
    add_field(list, "as", claim, FIELD_AS);
    text_add(list, "\n");
}

bool trusted_print_and_compare(const Paper *paper)
{
    Text list = {0};
    for (size_t i = 0; i < paper->statements.count; i++) {
        const Statement *statement = &paper->statements.items[i];
        for (size_t j = 0; statement->kind == STATEMENT_QUOTED && j < statement->parts.count; j++)
            add_entry(&list, (Target){paper, statement, statement->parts.items[j]});
        for (size_t j = 0; j < statement->lines.count; j++)
            if (line_is_trusted(statement, statement->lines.items[j]))
                add_entry(&list, (Target){paper, statement, statement->lines.items[j]});
    }
    printf("These are quoted, and taken on trust:\n%s", text_string(&list));
    const bool is_expected = strcmp(text_string(&list), EXPECTED) == 0;
    if (!is_expected)
        printf("FAIL tests/prove/trusted.c expects this list instead:\n%s", EXPECTED);
    text_free(&list);
    return is_expected;
}
