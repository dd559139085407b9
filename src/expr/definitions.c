#include "hfloor/expr/definitions.h"

const Definition *definitions_find(const Definitions *definitions, Span name)
{
    for (size_t i = 0; definitions != NULL && i < definitions->count; i++)
        if (span_equals(name, definitions->items[i].name))
            return &definitions->items[i];
    return NULL;
}

void definition_free(Definition *definition)
{
    free(definition->name);
    free(definition->body);
    strings_free(&definition->parameters);
}

void definition_format(const Definition *definition, Text *text)
{
    text_add(text, definition->name);
    for (size_t i = 0; i < definition->parameters.count; i++)
        text_addf(text, "%s%s", i == 0 ? "(" : ", ", definition->parameters.items[i]);
    text_addf(text, "%s = %s", definition->parameters.count > 0 ? ")" : "", definition->body);
}

void definitions_free(Definitions *definitions)
{
    for (size_t i = 0; i < definitions->count; i++)
        definition_free(&definitions->items[i]);
    ARRAY_FREE(definitions);
}
