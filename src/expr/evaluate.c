/* A walk over the tree. Machine integers are handled on the spot, and all else by arithmetic.c. */
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/expr.h"

enum { TERMS_PER_POLL = 256 };

typedef struct {
    Scope *scope;
    uint64_t terms_left;
    Value slots[SLOT_LIMIT];
} Machine;

static Value run(Machine *machine, const Node *node);

static ALWAYS_INLINE Value operand(Machine *machine, const Node *node)
{
    if (node->op > OP_SLOT)
        return run(machine, node);
    const Value value = node->op == OP_SLOT ? machine->slots[node->slot] : node->constant;
    return value.kind == VALUE_SMALL ? value : value_copy(value);
}

/* The innermost node that fails is the one that the error points at. */
static Value blame(const Machine *machine, const Node *node, Value result)
{
    Error *error = machine->scope->error;
    if (result.kind == VALUE_FAILED && error->place.start == NULL &&
        error->kind != ERROR_INTERRUPTED)
        error->place = node->place;
    return result;
}

static Value truth(Machine *machine, const Node *node)
{
    Value value = operand(machine, node);
    if (value.kind != VALUE_SMALL)
        value = blame(machine, node, value_sign(machine->scope, value));
    return value.kind == VALUE_SMALL ? SMALL(value.small != 0) : FAILED;
}

static ALWAYS_INLINE bool small_power(int64_t x, int64_t y, int64_t *result)
{
    if (y < 0 || y > 62)
        return false;
    for (*result = 1; y > 0; y--)
        if (__builtin_mul_overflow(*result, x, result))
            return false;
    return true;
}

static ALWAYS_INLINE bool small_arithmetic(Op op, int64_t x, int64_t y, int64_t *result)
{
    switch (op) {
    case OP_ADD: return !__builtin_add_overflow(x, y, result);
    case OP_SUBTRACT: return !__builtin_sub_overflow(x, y, result);
    case OP_MULTIPLY: return !__builtin_mul_overflow(x, y, result);
    case OP_POWER: return small_power(x, y, result);
    case OP_DIVIDE:
    case OP_QUOTIENT:
    case OP_REMAINDER: break;
    default: return false;
    }
    if (y <= 0)
        return false;
    const int64_t quotient = x / y, remainder = x % y;
    *result = op == OP_REMAINDER ? remainder + (remainder < 0 ? y : 0) : quotient - (remainder < 0);
    return op != OP_DIVIDE || remainder == 0;
}

static ALWAYS_INLINE Value run_binary(Machine *machine, const Node *node, Op op)
{
    const Value x = operand(machine, node->operands[0]);
    if (x.kind == VALUE_FAILED)
        return x;
    const Value y = operand(machine, node->operands[1]);
    const bool small = x.kind == VALUE_SMALL && y.kind == VALUE_SMALL;
    if (op == OP_COMPARE) {
        const Value order = small ? SMALL((x.small > y.small) - (x.small < y.small))
                                  : blame(machine, node, value_compare(machine->scope, x, y));
        return order.kind == VALUE_SMALL ? SMALL(node->outcomes >> (order.small + 1) & 1) : FAILED;
    }
    int64_t result;
    if (small && small_arithmetic(op, x.small, y.small, &result))
        return SMALL(result);
    return blame(machine, node, node->binary(machine->scope, x, y));
}

static bool read_bound(Machine *machine, const Node *node, bool upper, int64_t *bound)
{
    Value value = operand(machine, node);
    if (upper)
        value = value_floor(machine->scope, value);
    *bound = value.small;
    if (value.kind == VALUE_SMALL)
        return true;
    blame(machine, node,
          value_refuse(machine->scope, value, SMALL(0),
                       value_is_integer(value) ? ERROR_TOO_LARGE : ERROR_INPUT,
                       value_is_integer(value) ? "This bound is too large for a sum."
                                               : "A sum must start at an integer."));
    return false;
}

static __attribute__((noinline)) Value run_sum(Machine *machine, const Node *node)
{
    Scope *scope = machine->scope;
    int64_t first, last;
    if (!read_bound(machine, node->operands[0], false, &first) ||
        !read_bound(machine, node->operands[1], true, &last))
        return FAILED;
    const i128 count = MAX((i128)last - first + 1, 0);
    if (count > machine->terms_left) {
        error_set(scope->error, ERROR_TOO_LARGE, node->place,
                  "This sum is too large: the limit is %s terms.",
                  NUM(scope->term_limit != 0 ? scope->term_limit : TERM_LIMIT));
        return FAILED;
    }
    machine->terms_left -= (uint64_t)count;

    i128 small_terms = 0;
    Value others = SMALL(0);
    for (int64_t i = 0; i < (int64_t)count && others.kind != VALUE_FAILED; i++) {
        if (i % TERMS_PER_POLL == 0 && job_stopped(scope->job))
            return value_refuse(scope, others, SMALL(0), ERROR_INTERRUPTED, "Interrupted.");
        machine->slots[node->slot] = SMALL(first + i);
        const Value term = operand(machine, node->operands[2]);
        if (term.kind == VALUE_SMALL)
            small_terms += term.small;
        else
            others = value_add(scope, others, term);
    }
    return blame(machine, node, value_add(scope, others, value_from_wide(small_terms)));
}

static __attribute__((noinline)) Value run_other(Machine *machine, const Node *node)
{
    if (node->op == OP_QUANTITY)
        return blame(machine, node, node->quantity(machine->scope));
    const bool logical = node->op != OP_UNARY && node->op != OP_BIND;
    const Value x =
        logical ? truth(machine, node->operands[0]) : operand(machine, node->operands[0]);
    if (x.kind == VALUE_FAILED)
        return x;
    switch (node->op) {
    case OP_UNARY: return blame(machine, node, node->unary(machine->scope, x));
    case OP_AND: return x.small ? truth(machine, node->operands[1]) : x;
    case OP_OR: return x.small ? x : truth(machine, node->operands[1]);
    case OP_NOT: return SMALL(!x.small);
    case OP_IF: return operand(machine, node->operands[x.small ? 1 : 2]);
    default: break;
    }
    machine->slots[node->slot] = x;
    const Value result = operand(machine, node->operands[1]);
    value_free(x);
    return result;
}

static Value run(Machine *machine, const Node *node)
{
    switch (node->op) {
    case OP_ADD: return run_binary(machine, node, OP_ADD);
    case OP_SUBTRACT: return run_binary(machine, node, OP_SUBTRACT);
    case OP_MULTIPLY: return run_binary(machine, node, OP_MULTIPLY);
    case OP_DIVIDE: return run_binary(machine, node, OP_DIVIDE);
    case OP_QUOTIENT: return run_binary(machine, node, OP_QUOTIENT);
    case OP_REMAINDER: return run_binary(machine, node, OP_REMAINDER);
    case OP_POWER: return run_binary(machine, node, OP_POWER);
    case OP_COMPARE: return run_binary(machine, node, OP_COMPARE);
    case OP_BINARY: return run_binary(machine, node, OP_BINARY);
    case OP_SUM: return run_sum(machine, node);
    default: return run_other(machine, node);
    }
}

static Value settled_value(Machine *machine, const Node *node)
{
    const Value value = value_unmark(machine->scope, operand(machine, node));
    if (value_is_settled(value))
        return value;
    return blame(machine, node,
                 value_refuse(machine->scope, value, SMALL(0), ERROR_UNDECIDED,
                              "Undecided: this real is 0, or too close to 0 to find its digits."));
}

static Value order_of_operands(Machine *machine, const Node *node)
{
    const Value x = operand(machine, node->operands[0]);
    return x.kind == VALUE_FAILED
               ? x
               : value_compare(machine->scope, x, operand(machine, node->operands[1]));
}

typedef Value Attempt(Machine *machine, const Node *node);

static Value decide_from(mpfr_prec_t precision, const Node *node, Scope *scope, Attempt *attempt)
{
    const Prime *prime = &scope->facts->prime;
    Machine machine;
    machine.scope = scope;
    machine.slots[SLOT_P] = SMALL((int64_t)prime->p);
    machine.slots[SLOT_N] = SMALL((int64_t)prime->n);
    machine.slots[SLOT_CAPITAL_M] = SMALL((int64_t)prime->M);
    machine.slots[SLOT_R] = SMALL((int64_t)prime->r);
    machine.slots[SLOT_K] = SMALL(scope->k);
    machine.slots[SLOT_M] = SMALL(scope->m);
    for (scope->precision = precision;; scope->precision *= PRECISION_FACTOR) {
        machine.terms_left = scope->term_limit != 0 ? scope->term_limit : TERM_LIMIT;
        const Value value = attempt(&machine, node);
        if (value.kind != VALUE_FAILED || scope->error->kind != ERROR_UNDECIDED ||
            scope->precision >= LAST_PRECISION)
            return value;
    }
}

static Value decide(const Node *node, Scope *scope, Attempt *attempt)
{
    return decide_from(FIRST_PRECISION, node, scope, attempt);
}

Value expr_evaluate_finely(const Expr *expr, Scope *scope, mpfr_prec_t precision)
{
    return decide_from(precision, expr->root, scope, settled_value);
}

Value expr_evaluate(const Expr *expr, Scope *scope)
{
    return decide(expr->root, scope, settled_value);
}

Value node_evaluate(const Node *node, Scope *scope)
{
    return decide(node, scope, settled_value);
}

bool expr_holds(const Expr *expr, Scope *scope, bool *holds)
{
    const Value value = decide(expr->root, scope, truth);
    *holds = value.small != 0;
    return value.kind != VALUE_FAILED;
}

bool expr_compare(const Expr *left, const Expr *right, Scope *scope, int32_t *order)
{
    Node pair;
    pair.operands[0] = left->root;
    pair.operands[1] = right->root;
    const Value value = decide(&pair, scope, order_of_operands);
    *order = (int32_t)value.small;
    return value.kind != VALUE_FAILED;
}

static void explain_side(const Node *node, Scope *scope, Text *text)
{
    const Value value = node->op == OP_CONSTANT ? FAILED : decide(node, scope, settled_value);
    if (value.kind == VALUE_FAILED)
        return;
    text_separate(text, ", ");
    text_addf(text, "%.*s = ", SPAN_ARG(node->text));
    value_format(value, text);
    value_free(value);
}

/* Only the parts that decided the outcome are shown. */
static void explain(const Node *node, Scope *scope, Text *text)
{
    if (node->op == OP_AND || node->op == OP_OR) {
        const bool first_decides =
            decide(node->operands[0], scope, truth).small == (node->op == OP_OR);
        if (first_decides || decide(node->operands[1], scope, truth).small != (node->op == OP_OR))
            explain(node->operands[0], scope, text);
        if (!first_decides)
            explain(node->operands[1], scope, text);
    } else if (node->op == OP_NOT) {
        explain(node->operands[0], scope, text);
    } else if (node->op == OP_COMPARE) {
        explain_side(node->operands[0], scope, text);
        explain_side(node->operands[1], scope, text);
    } else {
        explain_side(node, scope, text);
    }
}

void expr_explain(const Expr *expr, Scope *scope, Text *text)
{
    explain(expr->root, scope, text);
}

Value expr_value_of(Span text, Vocabulary vocabulary, Scope *scope)
{
    Expr expr;
    if (!expr_parse(&expr, text, vocabulary, scope->error))
        return FAILED;
    const Value value = expr_evaluate(&expr, scope);
    expr_free(&expr);
    return value;
}
