#include "oracle.h"

#include "hfloor/base/text.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

Strings ask_gp(const char *program)
{
    char path[] = "/tmp/hfloor-gp-XXXXXX";
    FILE *script = fdopen(mkstemp(path), "w");
    assert_non_null(script);
    fprintf(script, "%s\n", program);
    assert_int_equal(fclose(script), 0);

    /* NOLINTNEXTLINE(cert-env33-c): the command is fixed, apart from the name that mkstemp made. */
    FILE *gp = popen(label("gp -q -f -s 200M -D recover=0 < %s", path).text, "r");
    assert_non_null(gp);
    Strings lines = {0};
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, gp) > 0) {
        line[strcspn(line, "\n")] = '\0';
        strings_add(&lines, line);
    }
    free(line);
    const int status = pclose(gp);
    unlink(path);
    assert_int_equal(status, 0);
    return lines;
}
