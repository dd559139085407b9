/* Precedence climbing. A defined name is parsed again in place, so the tree has no calls in it. */
#include "hfloor/base/suggest.h"
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/token.h"

#include <string.h>

typedef enum {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARE,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
    LEVEL_POWER
} Level;

typedef struct {
    const char *sign;
    Level level;
    Op op;
    Value (*binary)(Scope *scope, Value x, Value y);
} Operator;

static const Operator OPERATORS[] = {
    {"||", LEVEL_OR, OP_OR, NULL},
    {"or", LEVEL_OR, OP_OR, NULL},
    {"&&", LEVEL_AND, OP_AND, NULL},
    {"and", LEVEL_AND, OP_AND, NULL},
    {"+", LEVEL_SUM, OP_ADD, value_add},
    {"-", LEVEL_SUM, OP_SUBTRACT, value_subtract},
    {"*", LEVEL_PRODUCT, OP_MULTIPLY, value_multiply},
    {"/", LEVEL_PRODUCT, OP_DIVIDE, value_divide},
    {"\\", LEVEL_PRODUCT, OP_QUOTIENT, value_quotient},
    {"%", LEVEL_PRODUCT, OP_REMAINDER, value_remainder},
    {"mod", LEVEL_PRODUCT, OP_REMAINDER, value_remainder},
    {"^", LEVEL_POWER, OP_POWER, value_power},
    {"**", LEVEL_POWER, OP_POWER, value_power},
};

/* The text being read: the line itself, or a definition that it uses. */
typedef struct Source {
    Span rest;
    Token token;
    const char *consumed; /* the end of the token before */
    uint32_t first_slot;  /* the variables below this belong to the text outside */
    const Definition *definition;
    Span use; /* where the line names the outermost definition */
    const struct Source *outer;
} Source;

typedef struct {
    Expr *expr;
    Vocabulary vocabulary;
    Error *error;
    Source source;
    Span variables[SLOT_LIMIT];
    uint32_t slots, depth;
} Parser;

static Node *parse(Parser *parser, Level lowest);

static Span place_of(const Parser *parser, Span text)
{
    return parser->source.use.start != NULL ? parser->source.use : text;
}

#define REFUSE(parser, text, ...)                                                                  \
    (error_set((parser)->error, ERROR_INPUT, place_of(parser, text), __VA_ARGS__), NULL)

static void advance(Parser *parser)
{
    parser->source.consumed = span_end(parser->source.token.text);
    parser->source.token = token_take(&parser->source.rest);
}

static bool accept(Parser *parser, const char *symbol)
{
    if (!span_is(parser->source.token.text, symbol))
        return false;
    advance(parser);
    return true;
}

static Node *unexpected(Parser *parser, const char *wanted)
{
    const Token token = parser->source.token;
    if (span_equals(token.text, "="))
        return REFUSE(parser, token.text, "To compare, write ==.");
    if (token.kind == TOKEN_END)
        return REFUSE(parser, token.text, "The expression ends here, but %s is missing.", wanted);
    return REFUSE(parser, token.text, "Expected %s, not %.*s.", wanted, SPAN_ARG(token.text));
}

/* After a whole operand, anything that starts another one is a product without its sign. */
static Node *unexpected_after_operand(Parser *parser, const char *wanted)
{
    const Token token = parser->source.token;
    if (token.kind == TOKEN_NUMBER || (token.kind == TOKEN_WORD && !expr_is_keyword(token.text)) ||
        span_equals(token.text, "("))
        return REFUSE(
            parser, token.text,
            "An operator or a comma is missing before this. A product needs its sign, as in 4*n.");
    return unexpected(parser, wanted);
}

static Node *make(Parser *parser, const char *start, Node shape)
{
    shape.text = span_between(start, parser->source.consumed);
    shape.place = place_of(parser, shape.text);
    for (size_t i = 0; i < COUNT(shape.operands) && shape.operands[i] != NULL; i++)
        shape.height = MAX(shape.height, shape.operands[i]->height + 1);
    Node *node = copy_bytes(&shape, sizeof shape);
    ARRAY_PUSH(&parser->expr->nodes, node);
    if (shape.height > HEIGHT_LIMIT || parser->expr->nodes.count > NODE_LIMIT)
        return REFUSE(
            parser, shape.text,
            "The expression is too long: the limit is %d operations in a row, and %d in all.",
            HEIGHT_LIMIT, NODE_LIMIT);
    return node;
}

/* Notes that the node, if there is one, was written as this name with these arguments. */
static Node *named(Node *node, Span name, const Node *const *arguments, size_t count)
{
    if (node == NULL)
        return NULL;
    node->name = name;
    node->bracketed = false;
    for (size_t i = 0; i < COUNT(node->arguments); i++)
        node->arguments[i] = i < count ? arguments[i] : NULL;
    return node;
}

/* One argument of a call, and the comma or bracket after it. */
static Node *parse_argument(Parser *parser, const char *usage, const char *closer)
{
    Node *argument = parse(parser, LEVEL_OR);
    if (argument == NULL || accept(parser, closer))
        return argument;
    const Span next = parser->source.token.text;
    if (span_equals(next, ",") || span_equals(next, ")") || span_equals(next, ".."))
        return REFUSE(parser, next, "Wrong number of arguments. Write %s.", usage);
    return unexpected_after_operand(parser, closer[0] == ',' ? "a comma" : "a closing )");
}

static bool bind_variable(Parser *parser, Span name)
{
    if (parser->slots == SLOT_LIMIT)
        return FAIL_AT(parser->error, place_of(parser, parser->source.token.text),
                       "Too many variables are nested here.");
    parser->variables[parser->slots++] = name;
    return true;
}

static Node *parse_sum(Parser *parser, const char *start, const char *usage)
{
    const Token variable = parser->source.token;
    advance(parser);
    if (variable.kind != TOKEN_WORD || !accept(parser, "="))
        return REFUSE(parser, variable.text,
                      "Name the variable first, as in sum(m=0, M, floor(R(m))).");
    const Node *first = parse_argument(parser, usage, ",");
    const Node *last = first != NULL ? parse_argument(parser, usage, ",") : NULL;
    if (last == NULL || !bind_variable(parser, variable.text))
        return NULL;
    const Node *term = parse_argument(parser, usage, ")");
    const uint32_t slot = --parser->slots;
    const Node sum = {OP_SUM, slot, .operands = {first, last, term}, .variable = variable.text};
    return term == NULL ? NULL : make(parser, start, sum);
}

static Node *parse_fold(Parser *parser, const char *start, const Name *name)
{
    Node *result = parse_argument(parser, name->usage, ",");
    while (result != NULL) {
        const Node *next = parse(parser, LEVEL_OR);
        if (next == NULL)
            return NULL;
        const bool last = accept(parser, ")");
        if (!last && !accept(parser, ","))
            return unexpected_after_operand(parser, "a closing )");
        const Node call = {OP_BINARY, .operands = {result, next}, .binary = name->binary};
        result = named(make(parser, start, call), span_of(name->name), call.operands, 2);
        if (last)
            break;
    }
    return result;
}

static Node *variable_node(Parser *parser, Span word, uint32_t slot)
{
    return named(make(parser, word.start, (Node){OP_SLOT, .slot = slot}), word, NULL, 0);
}

static Node *parse_built_in(Parser *parser, Span word, const Name *name)
{
    parser->expr->needs |= name->needs;
    if (name->kind == NAME_QUANTITY && span_equals(parser->source.token.text, "("))
        return REFUSE(parser, word,
                      "%s takes no argument: it follows the current prime. Choose the prime first, "
                      "or use scan.",
                      name->name);
    if (name->kind == NAME_SLOT)
        return variable_node(parser, word, (uint32_t)(name - NAMES));
    if (name->kind == NAME_QUANTITY)
        return named(make(parser, word.start, (Node){OP_QUANTITY, .quantity = name->quantity}),
                     word, NULL, 0);
    if (!accept(parser, "("))
        return REFUSE(parser, word, "%s is a function. Write %s.", name->name, name->usage);
    if (name->kind == NAME_SUM)
        return parse_sum(parser, word.start, name->usage);
    if (name->kind == NAME_FOLD)
        return parse_fold(parser, word.start, name);

    Node call = name->kind == NAME_UNARY
                    ? (Node){OP_UNARY, .unary = name->unary}
                    : (Node){name->kind == NAME_IF ? OP_IF : OP_BINARY, .binary = name->binary};
    const size_t count = call.op == OP_UNARY ? 1 : call.op == OP_BINARY ? 2 : 3;
    for (size_t i = 0; i < count; i++) {
        call.operands[i] = parse_argument(parser, name->usage, i + 1 < count ? "," : ")");
        if (call.operands[i] == NULL)
            return NULL;
    }
    const Node written = call, *inner = call.operands[0];
    if (name->unary == value_floor && inner->op == OP_UNARY && inner->unary == value_sqrt)
        call = (Node){OP_UNARY, .operands = {inner->operands[0]}, .unary = value_floor_sqrt};
    return named(make(parser, word.start, call), word, written.operands, count);
}

static Node *parse_whole(Parser *parser, Span text)
{
    parser->source.rest = text;
    parser->source.token = (Token){TOKEN_END, {text.start, 0}};
    advance(parser);
    Node *node = parse(parser, LEVEL_OR);
    if (node != NULL && span_equals(parser->source.token.text, ")"))
        return REFUSE(parser, parser->source.token.text, "This ) closes nothing.");
    if (node != NULL && parser->source.token.kind != TOKEN_END)
        return unexpected_after_operand(parser, "an operator");
    return node;
}

static bool is_being_read(const Source *source, const Definition *definition)
{
    return source->definition == definition ||
           (source->outer != NULL && is_being_read(source->outer, definition));
}

static Node *parse_defined(Parser *parser, Span word, const Definition *definition)
{
    if (is_being_read(&parser->source, definition))
        return REFUSE(parser, word, "%s refers to itself, so it would never end.",
                      definition->name);

    const size_t count = definition->parameters.count;
    const Label usage = label("%s(…) with %zu argument%s", definition->name, count, PLURAL(count));
    const Node *arguments[PARAMETER_LIMIT];
    const uint32_t first_slot = parser->slots;
    if (count > 0 && !accept(parser, "("))
        return REFUSE(parser, word, "Write %s.", usage.text);
    for (size_t i = 0; i < count; i++) {
        arguments[i] = parse_argument(parser, usage.text, i + 1 < count ? "," : ")");
        if (arguments[i] == NULL || !bind_variable(parser, (Span){0}))
            return NULL;
    }
    for (size_t i = 0; i < count; i++)
        parser->variables[first_slot + i] = span_of(definition->parameters.items[i]);

    const Source outer = parser->source;
    const Vocabulary words = parser->vocabulary;
    if (definitions_find(words.definitions, word) == NULL)
        parser->vocabulary = (Vocabulary){words.others, words.with_k_and_m, words.definitions};
    parser->source = (Source){.first_slot = first_slot,
                              .definition = definition,
                              .use = place_of(parser, word),
                              .outer = &outer};
    Node *node = parse_whole(parser, span_of(definition->body));
    parser->source = outer;
    parser->vocabulary = words;
    parser->slots = first_slot;
    for (uint32_t i = (uint32_t)count; node != NULL && i-- > 0;)
        node = make(parser, word.start,
                    (Node){OP_BIND, first_slot + i, .operands = {arguments[i], node}});
    if (node != NULL)
        node->text = span_between(word.start, parser->source.consumed);
    return named(node, word, arguments, count);
}

static Node *unknown_name(Parser *parser, Span word)
{
    const Definitions *definitions = parser->vocabulary.definitions;
    Suggestion suggestion = {.typed = word};
    for (const Name *name = NAMES; name->name != NULL; name++)
        suggestion_offer(&suggestion, name->name);
    for (size_t i = 0; definitions != NULL && i < definitions->count; i++)
        suggestion_offer(&suggestion, definitions->items[i].name);
    error_set(parser->error, ERROR_INPUT, place_of(parser, word), "Unknown name %.*s.",
              SPAN_ARG(word));
    suggestion.best = span_equals(word, "ln") ? "log" : suggestion.best;
    suggestion_tell(&suggestion, parser->error, "Type help names for the list.");
    return NULL;
}

static Node *parse_word(Parser *parser, Span word)
{
    for (uint32_t slot = parser->slots; slot-- > parser->source.first_slot;) {
        const Span variable = parser->variables[slot];
        if (variable.length == word.length && memcmp(variable.start, word.start, word.length) == 0)
            return variable_node(parser, word, slot);
    }
    if (parser->vocabulary.with_k_and_m && (span_equals(word, "k") || span_equals(word, "m")))
        return variable_node(parser, word, word.start[0] == 'k' ? SLOT_K : SLOT_M);
    const Definition *definition = vocabulary_find(parser->vocabulary, word);
    if (definition != NULL)
        return parse_defined(parser, word, definition);
    const Name *name = name_find(word);
    return name != NULL ? parse_built_in(parser, word, name) : unknown_name(parser, word);
}

static Node *parse_operand(Parser *parser)
{
    const Token token = parser->source.token;
    const char *start = token.text.start;
    if (accept(parser, "+"))
        return parse(parser, LEVEL_SIGN);
    if (accept(parser, "-") || accept(parser, "!") || accept(parser, "not")) {
        const Node *operand = parse(parser, token.kind == TOKEN_WORD ? LEVEL_COMPARE : LEVEL_SIGN);
        return operand == NULL ? NULL
                               : make(parser, start,
                                      (Node){*start == '-' ? OP_UNARY : OP_NOT,
                                             .operands = {operand}, .unary = value_negate});
    }
    if (accept(parser, "(")) {
        Node *inside = parse(parser, LEVEL_OR);
        if (inside != NULL)
            inside->bracketed = true;
        return inside == NULL || accept(parser, ")")
                   ? inside
                   : unexpected_after_operand(parser, "a closing )");
    }
    if (token.kind != TOKEN_NUMBER && (token.kind != TOKEN_WORD || expr_is_keyword(token.text)))
        return unexpected(parser, "a number or a name");
    advance(parser);
    if (token.kind == TOKEN_WORD)
        return parse_word(parser, token.text);
    Node number = {.op = OP_CONSTANT};
    if (!token_number(token.text, &number.constant))
        return REFUSE(parser, token.text, "This number is too large: the limit is %d digits.",
                      DIGIT_LIMIT);
    return make(parser, start, number);
}

static Operator operator_for(Span text)
{
    for (size_t i = 0; i < COUNT(OPERATORS); i++)
        if (span_is(text, OPERATORS[i].sign))
            return OPERATORS[i];
    return (Operator){NULL, token_outcomes(text) != 0 ? LEVEL_COMPARE : LEVEL_NONE, OP_COMPARE,
                      NULL};
}

static Node *parse(Parser *parser, Level lowest)
{
    const char *start = parser->source.token.text.start;
    if (++parser->depth > NESTING_LIMIT)
        return REFUSE(parser, parser->source.token.text,
                      "This is nested too deeply: the limit is %d levels.", NESTING_LIMIT);
    Node *left = parse_operand(parser);
    for (bool compared = false; left != NULL;) {
        const Span sign = parser->source.token.text;
        const Operator found = operator_for(sign);
        if (found.level < lowest)
            break;
        if (found.op == OP_COMPARE && compared)
            return REFUSE(parser, sign,
                          "Comparisons do not chain. Write a < b && b < c, or use brackets.");
        compared = found.op == OP_COMPARE;
        advance(parser);
        const Node *right = parse(parser, found.op == OP_POWER ? LEVEL_POWER : found.level + 1);
        left = right == NULL ? NULL
                             : make(parser, start,
                                    (Node){found.op, .outcomes = token_outcomes(sign),
                                           .operands = {left, right}, .binary = found.binary});
    }
    parser->depth--;
    return left;
}

static bool parse_into(Expr *expr, Span text, Vocabulary vocabulary, const Definition *definition,
                       Error *error)
{
    *expr = (Expr){.text = span_trim(text)};
    Parser parser = {expr,
                     vocabulary,
                     error,
                     {.first_slot = FIRST_FREE_SLOT, .definition = definition},
                     .slots = FIRST_FREE_SLOT};
    for (size_t i = 0; definition != NULL && i < definition->parameters.count; i++)
        bind_variable(&parser, span_of(definition->parameters.items[i]));
    expr->root = parse_whole(&parser, text);
    if (expr->root == NULL)
        expr_free(expr);
    return expr->root != NULL;
}

bool expr_parse(Expr *expr, Span text, Vocabulary vocabulary, Error *error)
{
    return parse_into(expr, text, vocabulary, NULL, error);
}

bool expr_check_definition(Vocabulary vocabulary, const Definition *definition, Span body,
                           Error *error)
{
    Expr expr;
    const bool sound = parse_into(&expr, body, vocabulary, definition, error);
    expr_free(&expr);
    return sound;
}

void expr_free(Expr *expr)
{
    for (size_t i = 0; i < expr->nodes.count; i++) {
        value_free(expr->nodes.items[i]->constant);
        free(expr->nodes.items[i]);
    }
    ARRAY_FREE(&expr->nodes);
    expr->root = NULL;
}

const Definition *vocabulary_find(Vocabulary vocabulary, Span name)
{
    const Definition *own = definitions_find(vocabulary.definitions, name);
    return own != NULL ? own : definitions_find(vocabulary.others, name);
}

bool expr_is_keyword(Span word)
{
    static const char *const KEYWORDS[] = {"and", "or", "not", "for", "where", "by", "with"};
    for (size_t i = 0; i < COUNT(KEYWORDS); i++)
        if (span_is(word, KEYWORDS[i]))
            return true;
    return false;
}
