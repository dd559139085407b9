/* The one table of commands. It drives dispatch, completion and help. */
#ifndef HFLOOR_COMMANDS_TABLE_H
#define HFLOOR_COMMANDS_TABLE_H

#include "hfloor/shell/command.h"

extern const Command COMMANDS[];

#endif
