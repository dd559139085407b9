#include "hfloor/shell/sequence.h"

#include <stdio.h>
#include <string.h>

#include <readline/readline.h>

bool sequence_starts(int32_t byte)
{
    return byte == '[' || byte == 'O';
}

/* A letter or ~ ends it, and so does rxvt's $. The Linux console's F1 to F5 have a second [. */
Sequence sequence_read(int32_t first, int32_t (*next)(void))
{
    Sequence sequence = {{KEY_ESCAPE, (char)first}};
    size_t length = 2;
    for (int32_t byte; (byte = next()) >= ' ' && byte < 0x7f;) {
        const bool goes_on = byte == '[' ? length == 2 : byte < '@' && byte != '$';
        if (length < SEQUENCE_LIMIT)
            sequence.bytes[length++] = (char)byte;
        if (!goes_on)
            break;
    }
    return sequence;
}

char keypad_character(const char *sequence)
{
    if (strlen(sequence) != 3 || strncmp(sequence, "\033O", 2) != 0)
        return 0;
    const char last = sequence[2];
    if (last >= 'j' && last <= 'y')
        return "*+,-./0123456789"[last - 'j'];
    return (char)(last == 'X' ? '=' : last == 'M' ? '\r' : 0);
}

bool readline_binds(const char *sequence)
{
    int kind;
    rl_command_func_t *const bound = rl_function_of_keyseq(sequence, NULL, &kind);
    return bound != NULL && kind != ISKMAP && bound != rl_do_lowercase_version;
}
