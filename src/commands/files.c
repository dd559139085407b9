/* The commands that read a script, or write one or a LaTeX document. */
#include "hfloor/base/path.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/request.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/state/save.h"
#include "hfloor/view/handout.h"

enum { DEFAULT_SHEETS = 20, DEFAULT_SEED = 1 };

static bool write_latex_file(const Call *call, Request request, FileWriter *write, const char *what)
{
    const bool sound =
        request_read(call, &request) &&
        request_has_extension(call, &request, ".tex",
                              "This is LaTeX: write a .tex file, and run pdflatex on it.") &&
        request_write(call, &request, write, what);
    text_free(&request.path);
    return sound;
}

static bool put_handout(const Call *call, const Request *request, FILE *file)
{
    (void)request;
    Session *session = call->session;
    return facts_need_all(call_facts(call), &session->job, call->error) &&
           write_handout(file, call_state(call)->plan.method,
                         &(Inquiry){call_facts(call), &session->job, call->error, false});
}

static bool put_worksheet(const Call *call, const Request *request, FILE *file)
{
    (void)call;
    write_worksheet(file, (uint32_t)request->options[0].value, request->options[1].value);
    return true;
}

bool run_handout(const Call *call)
{
    return write_latex_file(call, (Request){.example = "handout p103.tex force"}, put_handout,
                            "the handout");
}

bool run_worksheet(const Call *call)
{
    const Request request = {{{"count", "The count", 1, WORKSHEET_LIMIT, .value = DEFAULT_SHEETS},
                              {"seed", "The seed", 0, UINT64_MAX, .value = DEFAULT_SEED}},
                             .example = "worksheet class.tex count 24 seed 7 force"};
    return write_latex_file(call, request, put_worksheet, "the worksheet");
}

/* A page that was stopped half way would never end. */
static bool put_state(const Call *call, const Request *request, FILE *file)
{
    (void)request;
    const Page *page = &call->session->board.own;
    Strings lines = {0};
    save_state(call->session->nav, page->document.partial ? &(Strings){0} : &page->commands,
               &lines);
    for (size_t i = 0; i < lines.count; i++)
        fprintf(file, "%s\n", lines.items[i]);
    strings_free(&lines);
    return true;
}

bool run_save(const Call *call)
{
    Request request = {.example = "save today.hf force"};
    const bool sound = request_read(call, &request) &&
                       request_has_extension(
                           call, &request, ".hf .txt .tex",
                           "save writes a script, such as today.hf. For a result, use export.") &&
                       request_write(call, &request, put_state, "your place");
    text_free(&request.path);
    return sound;
}

bool run_source(const Call *call)
{
    Span rest = call->arguments;
    Text path = {0};
    const bool sound = read_path(&rest, &path, call->error) &&
                       session_source(call->session, path.data, call->error);
    text_free(&path);
    start_result(call, "source");
    return sound;
}
