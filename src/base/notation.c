#include "hfloor/base/notation.h"

#include "hfloor/base/display.h"

#include <string.h>

/* Up to `end`, which is dropped. Whatever lies between the two characters of `pair` is passed over.
 */
static Span take_until(Span *rest, const char *pair, char end)
{
    size_t length = 0;
    for (int32_t depth = 0; length < rest->length && (depth > 0 || rest->start[length] != end);
         length++)
        depth += (rest->start[length] == pair[0]) - (rest->start[length] == pair[1]);
    const Span taken = {rest->start, length};
    *rest = span_after(*rest, MIN(length + 1, rest->length));
    return taken;
}

Span take_script(Span *rest)
{
    if (span_take_prefix(rest, "{"))
        return take_until(rest, "{}", '}');
    Span script = {rest->start, 0};
    while (script.length < rest->length && is_digit(script.start[script.length]))
        script.length++;
    if (script.length == 0 && rest->length > 0 && is_letter(script.start[0]))
        script.length = 1;
    *rest = span_after(*rest, script.length);
    return script;
}

static Span without_brackets(Span part)
{
    Span rest = part;
    const Span inside = part.length > 0 && part.start[0] == '(' ? take_radicand(&rest) : part;
    return rest.length == 0 ? inside : part;
}

void take_fraction(Span *rest, Span *above, Span *below)
{
    *above = without_brackets(take_until(rest, FRACTION_OPEN FRACTION_CLOSE, FRACTION_BAR[0]));
    span_take_prefix(rest, "/");
    *below = without_brackets(take_until(rest, FRACTION_OPEN FRACTION_CLOSE, FRACTION_CLOSE[0]));
}

size_t word_length(Span rest)
{
    static const char *const SHORT[] = {"sin", "cos", "tan", "log", "exp",
                                        "mod", "min", "max", "gcd"};
    Span run = {rest.start, 0};
    while (run.length < rest.length && is_letter(rest.start[run.length]))
        run.length++;
    for (size_t i = 0; i < COUNT(SHORT); i++)
        if (span_equals(run, SHORT[i]))
            return run.length;
    return run.length > 3 ? run.length : 0;
}

void mark_dollars(char *string)
{
    for (bool opens = true; (string = strchr(string, '$')) != NULL; opens = !opens)
        *string = (opens ? MATH_OPEN : MATH_CLOSE)[0];
}
