#include "hfloor/shell/arguments.h"

#include "hfloor/expr/arithmetic.h"
#include "hfloor/math/primality.h"

#include <string.h>

static const i128 HUGE_INTEGER = (i128)1 << 120;

static const Spelling TYPED[] = {
    {"−–‐‑", "-"},        {"\u00a0\u2007\u2009\u202f\u3000", " "},
    {"\u200b\u00ad", ""}, {"·×⋅∗", "*"},
    {"÷", "/"},           {"≤", "<="},
    {"≥", ">="},          {"≠", "!="},
    {"…", ".."},          {"π", "Pi"},
    {"γ", "gamma"},       {"⌊", "floor("},
    {"⌈", "ceil("},       {"⌋⌉", ")"},
    {"’", "'"},           {0},
};

static char raised_digit(uint32_t code)
{
    const uint32_t plain = unraised(code);
    return (char)(plain >= '0' && plain <= '9' ? plain : 0);
}

void add_normalised(Text *text, Span typed)
{
    const char *root_end = NULL;
    for (uint32_t previous = 0; typed.length > 0;) {
        const uint32_t code = utf8_take(&typed);
        const char *spelling = code < 0x80 ? NULL : spelling_of(TYPED, code);
        if (raised_digit(code) != 0) {
            text_addf(text, "%s%c", raised_digit(previous) != 0 ? "" : "^", raised_digit(code));
        } else if (code == 0x221a) { /* √ */
            const bool bracketed = typed.length > 0 && typed.start[0] == '(';
            root_end =
                bracketed ? root_end : span_end(take_radicand(&(Span){typed.start, typed.length}));
            text_add(text, bracketed ? "sqrt" : "sqrt(");
        } else if (spelling != NULL) {
            text_add(text, spelling);
        } else {
            utf8_add(text, code);
        }
        if (typed.start == root_end)
            text_add(text, ")");
        previous = code;
    }
}

bool read_choice(Span word, const char *const *choices, size_t *index, Error *error)
{
    for (*index = 0; choices[*index] != NULL; ++*index)
        if (span_is(word, choices[*index]))
            return true;
    error_set(error, ERROR_INPUT, word.length > 0 ? word : (Span){0}, "%.*s%sChoose",
              SPAN_ARG(word), word.length > 0 ? " will not do. " : "");
    for (size_t i = 0; choices[i] != NULL; i++)
        error_append(error, "%s %s",
                     i == 0                   ? ""
                     : choices[i + 1] == NULL ? " or"
                                              : ",",
                     choices[i]);
    error_append(error, ".");
    return false;
}

typedef enum { GROUPS_NONE, GROUPS_OF_THREE, GROUPS_WITH_POINTS, GROUPS_UNEVEN } Groups;

/* Sorts out text that is only digits and separators, and collects the sign and the digits. */
static Groups read_groups(Span text, Text *digits)
{
    text_add(digits, span_take_prefix(&text, "-") ? "-" : "");
    size_t separators = 0, points = 0, run = 0;
    bool even = true;
    for (size_t i = 0; i < text.length; i++) {
        if (is_digit(text.start[i])) {
            text_add_char(digits, text.start[i]);
            run++;
        } else if (strchr(", _'.", text.start[i]) != NULL && run > 0) {
            even = even && (separators == 0 ? run <= 3 : run == 3);
            separators++;
            points += text.start[i] == '.';
            run = 0;
        } else {
            return GROUPS_NONE;
        }
    }
    if (separators == 0 || (points == 1 && separators == 1 && !(even && run == 3)))
        return GROUPS_NONE;
    return !even || run != 3 ? GROUPS_UNEVEN : points > 0 ? GROUPS_WITH_POINTS : GROUPS_OF_THREE;
}

static Value read_value(const Call *call, Span text)
{
    Text digits = {0};
    Scope scope = session_scope(call->session, call->error);
    Value value = FAILED;
    const Groups groups = read_groups(text, &digits);
    if (groups == GROUPS_WITH_POINTS)
        error_set(call->error, ERROR_INPUT, text,
                  "%.*s is ambiguous: here a point marks decimals, not thousands. If you mean "
                  "%.60s, type that.",
                  SPAN_ARG(text), digits.data);
    else if (groups == GROUPS_UNEVEN && span_find(text, "_") == NULL)
        error_set(
            call->error, ERROR_INPUT, text,
            "%.*s is ambiguous: separators belong between groups of three digits, as in 799,999.",
            SPAN_ARG(text));
    else
        value = expr_value_of(groups == GROUPS_OF_THREE ? text_span(&digits) : text,
                              nav_vocabulary(call->session->nav), &scope);
    text_free(&digits);
    return value;
}

static i128 take_integer(Value value)
{
    if (value.kind == VALUE_SMALL)
        return value.small;
    mpz_srcptr whole = mpq_numref(value.exact->a);
    const i128 size = mpz_sizeinbase(whole, 2) > 120
                          ? HUGE_INTEGER
                          : (i128)mpz_getlimbn(whole, 1) << 64 | mpz_getlimbn(whole, 0);
    const i128 integer = mpz_sgn(whole) * size;
    value_free(value);
    return integer;
}

bool read_integer(const Call *call, Span text, i128 *integer)
{
    const Value value = read_value(call, text);
    if (value_is_integer(value)) {
        *integer = take_integer(value);
        return true;
    }
    value_free(value);
    return value.kind != VALUE_FAILED &&
           FAIL_AT(call->error, text, "%.*s is not a whole number.", SPAN_ARG(text));
}

bool read_bounded(const Call *call, Span text, const char *what, uint64_t low, uint64_t high,
                  uint64_t *integer)
{
    i128 given = -1;
    if (text.length > 0 && !read_integer(call, text, &given))
        return false;
    *integer = (uint64_t)given;
    return (given >= low && given <= high) ||
           FAIL_AT(call->error, text.length > 0 ? text : (Span){0}, "%s must be from %s to %s.",
                   what, NUM(low), NUM(high));
}

/* Takes `p =` or the like off the front. */
static bool take_assignment(Span *text, const char *name)
{
    Span left = *text, right;
    if (!span_split(&left, "=", &right) || !span_is(left, name) ||
        (right.length > 0 && right.start[0] == '='))
        return false;
    *text = right;
    return true;
}

bool read_prime_of_n(const Call *call, Span text, Prime *prime)
{
    i128 n;
    if (!read_integer(call, text, &n))
        return false;
    if (n < 1)
        return FAIL_AT(call->error, text,
                       "n must be positive. The smallest that works is 2, for p = 7.");
    return prime_choose((uint64_t)MIN(4 * n - 1, UINT64_MAX), prime, call->error);
}

bool read_prime(const Call *call, Span text, Prime *prime)
{
    text = span_trim(text);
    if (!take_assignment(&text, ""))
        take_assignment(&text, "p");
    if (take_assignment(&text, "n"))
        return read_prime_of_n(call, text, prime);
    Span inside = text;
    if ((span_take_prefix(&inside, "h(") || span_take_prefix(&inside, "(")) && inside.length > 0 &&
        span_find(inside, ")") == span_end(inside) - 1)
        text = span_trim((Span){inside.start, inside.length - 1});

    i128 integer;
    if (!read_integer(call, text, &integer))
        return false;
    integer = integer < 0 ? -integer : integer;
    return prime_choose((uint64_t)MIN(integer, UINT64_MAX), prime, call->error);
}

/* A bound that is no integer moves inwards. */
static bool read_bound(const Call *call, Span text, bool upper, i128 *bound)
{
    if (text.length == 0)
        return FAIL_AT(call->error, text, "A range needs both of its ends, as in 7..1000.");
    Scope scope = session_scope(call->session, call->error);
    Value value = read_value(call, text);
    value = value_floor(&scope, upper ? value : value_negate(&scope, value));
    if (value.kind == VALUE_FAILED)
        return false;
    *bound = take_integer(value) * (upper ? 1 : -1);
    return true;
}

static bool read_ends(const Call *call, Span text, i128 *low, i128 *high)
{
    Span first = text, last = text;
    if (!span_split(&first, "...", &last) && !span_split(&first, "..", &last))
        span_split(&first, "to", &last);
    if (!read_bound(call, first, false, low) || !read_bound(call, last, true, high))
        return false;
    if (*low <= *high || first.start == last.start)
        return true;
    return FAIL_AT(call->error, text,
                   "This range is reversed, so it is empty. Did you mean %.*s..%.*s?",
                   SPAN_ARG(last), SPAN_ARG(first));
}

bool read_rows(const Call *call, Span text, const char *letter, Rows *rows)
{
    i128 low, high;
    if (text.length == 0)
        return true;
    if (!read_ends(call, text, &low, &high))
        return false;
    if (low > rows->last || high < rows->first || low > high)
        return FAIL_AT(
            call->error, text,
            "This range is empty: for this prime, %s runs from %s to %s. A range looks like 1..3.",
            letter, NUM(rows->first), NUM(rows->last));
    *rows = (Rows){(uint64_t)MAX(low, rows->first), (uint64_t)MIN(high, rows->last)};
    return true;
}

/* Takes `NAME =` or `NAME in` off the front. Empty if there is none, or if it is p. */
static Span take_variable(Span *text)
{
    Span name = *text, rest;
    if ((!span_split(&name, "=", &rest) && !span_split(&name, "in", &rest)) || name.length == 0 ||
        !is_letter(name.start[0]) || span_take_prefix(&rest, "="))
        return (Span){0};
    for (size_t i = 0; i < name.length; i++)
        if (!is_name_char(name.start[i]))
            return (Span){0};
    *text = rest;
    return span_is(name, "p") ? (Span){0} : name;
}

static bool select_integers(const Call *call, Span text, Span variable, Selection *selection)
{
    i128 low, high;
    if (expr_is_keyword(variable) || variable.length > NAME_LIMIT)
        return FAIL_AT(call->error, variable, "This cannot name a variable. Try k = 1..100.");
    if (!read_ends(call, text, &low, &high))
        return false;
    if (low < -INT64_MAX || high > INT64_MAX)
        return FAIL_AT(call->error, text,
                       "This range is too large: its ends must be below 2^63 in size.");
    if (low > high)
        return FAIL_AT(call->error, text, "This range is empty: it holds no integer.");
    *selection = (Selection){(int64_t)low, (int64_t)high, OVER_INTEGERS, .variable = variable,
                             .facts = call_facts(call)};
    return true;
}

static bool select_primes(const Call *call, Span text, Selection *selection)
{
    i128 low, high;
    if (!read_ends(call, text, &low, &high))
        return false;
    if (high > INT64_MAX)
        return FAIL_AT(call->error, text, "This range is too large: p must be below 2^63.");
    *selection =
        (Selection){.low = (int64_t)CLAMP(low, 7, INT64_MAX), .high = (int64_t)MAX(high, 0)};
    const uint64_t first = usable_after((uint64_t)selection->low - 1);
    if (first == 0 || first > (uint64_t)selection->high)
        return FAIL_AT(call->error, text,
                       "This range is empty: it holds no prime 4n−1 from 7 on. The nearest is %s. "
                       "A range looks like 7..1000.",
                       NUM(first != 0 ? first : LARGEST_PRIME));
    if (low < 7)
        call_warn(call, "This range starts below 7. The formula does not cover p = 3, so the first "
                        "prime is 7.");
    return true;
}

bool give_n_its_primes(const Call *call, Selection *selection)
{
    if (selection->high > INT64_MAX / 4 + 1)
        return FAIL(call->error, "This range is too large: 4n − 1 must be below 2^63.");
    const bool starts_low = selection->low < 2;
    selection->kind = OVER_N;
    selection->low = MAX(selection->low, 2);
    const uint64_t first = usable_after(selection_prime(*selection, selection->low) - 1);
    if (selection->high < 2 || first == 0 || first > selection_prime(*selection, selection->high))
        return FAIL(call->error,
                    "This range is empty: it holds no n from 2 on for which 4n − 1 is prime. The "
                    "nearest is n = %s.",
                    NUM((first != 0 ? first : LARGEST_PRIME) / 4 + 1));
    call_warn(call, starts_low
                        ? "Each n from 2 on gets its own prime p = 4n − 1, and is skipped if "
                          "that is not prime."
                        : "Each n gets its own prime p = 4n − 1, and is skipped if that is "
                          "not prime.");
    return true;
}

Vocabulary range_vocabulary(const Call *call, const Range *range)
{
    Vocabulary words = nav_vocabulary(call->session->nav);
    words.variable = range->selection.variable;
    return words;
}

/* Where only primes will do, a range of n stands for their primes. */
static bool as_primes(const Call *call, Selection *selection)
{
    if (!span_equals(selection->variable, "n"))
        return FAIL_AT(call->error, selection->variable,
                       "This takes a range of " RANGE_PRIMES
                       ", such as 7..1000, and not of integers.");
    if (!give_n_its_primes(call, selection))
        return false;
    *selection = (Selection){.low = (int64_t)selection_prime(*selection, selection->low),
                             .high = (int64_t)selection_prime(*selection, selection->high)};
    return true;
}

static bool read_selection(const Call *call, Span text, bool primes_only, Range *range)
{
    Span condition;
    *range = (Range){0};
    const bool filtered = span_split(&text, "where", &condition);
    const Span variable = take_variable(&text);
    if (variable.length > 0 ? !select_integers(call, text, variable, &range->selection)
                            : !select_primes(call, text, &range->selection))
        return false;
    if (variable.length > 0 && primes_only && !as_primes(call, &range->selection))
        return false;
    range->selection.where = filtered ? &range->where : NULL;
    return !filtered ||
           expr_parse(&range->where, condition, range_vocabulary(call, range), call->error);
}

bool read_any_range(const Call *call, Span text, Range *range)
{
    return read_selection(call, text, false, range);
}

bool read_range(const Call *call, Span text, Range *range)
{
    return read_selection(call, text, true, range);
}
