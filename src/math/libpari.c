/* PARI's state is local to a thread, and only a thread that has it can prepare it for another. So
 * the library is started on a thread of its own, which does nothing but hand out stacks. */
#include "hfloor/math/libpari.h"

#include "hfloor/base/memory.h"
#include "hfloor/base/parallel.h"

enum { KEEPER_STACK_BYTES = 1 << 20, STACK_BYTES = 16 << 20, SMALL_PRIMES = 1 << 16 };

static struct {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    struct pari_thread *wanted; /* the keeper fills it in, and then clears this */
    pthread_key_t own;
    bool is_running;
} keeper = {PTHREAD_MUTEX_INITIALIZER, .changed = PTHREAD_COND_INITIALIZER};

/* PARI gets no signals, starts no threads, and leaves GMP's allocator alone. */
static void *keep(void *unused)
{
    (void)unused;
    pari_init_opts(KEEPER_STACK_BYTES, SMALL_PRIMES, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
    pari_mt_nbthreads = 1;
    pthread_mutex_lock(&keeper.lock);
    for (;;) {
        while (keeper.wanted == NULL)
            pthread_cond_wait(&keeper.changed, &keeper.lock);
        pari_thread_alloc(keeper.wanted, STACK_BYTES, NULL);
        keeper.wanted = NULL;
        pthread_cond_broadcast(&keeper.changed);
    }
    return NULL;
}

static void leave(void *own)
{
    pari_thread_close();
    pari_thread_free(own);
    free(own);
}

static void start_keeper(void)
{
    pthread_t thread;
    keeper.is_running =
        pthread_key_create(&keeper.own, leave) == 0 && thread_start(&thread, keep, NULL);
    if (keeper.is_running)
        pthread_detach(thread);
}

static bool enter(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, start_keeper);
    if (!keeper.is_running || pthread_getspecific(keeper.own) != NULL)
        return keeper.is_running;
    struct pari_thread *own = allocate(1, sizeof *own);
    pthread_mutex_lock(&keeper.lock);
    while (keeper.wanted != NULL)
        pthread_cond_wait(&keeper.changed, &keeper.lock);
    keeper.wanted = own;
    pthread_cond_broadcast(&keeper.changed);
    while (keeper.wanted == own)
        pthread_cond_wait(&keeper.changed, &keeper.lock);
    pthread_mutex_unlock(&keeper.lock);
    pari_thread_start(own);
    pthread_setspecific(keeper.own, own);
    return true;
}

static void tell(GEN failure, Error *error)
{
    const int64_t kind = err_get_num(failure);
    if (kind == e_STACK || kind == e_STACKTHREAD || kind == e_MEM || kind == e_OVERFLOW) {
        error_set(error, ERROR_TOO_LARGE, (Span){0},
                  "This is too large: it needs more than the %d MB that PARI has here.",
                  STACK_BYTES >> 20);
        return;
    }
    char *message = pari_err2str(failure);
    error_set(error, ERROR_INPUT, (Span){0}, "%s%.400s%s",
              kind == e_MISC ? "" : "PARI refuses this: ", message, kind == e_MISC ? "" : ".");
    pari_free(message);
}

bool libpari_run(void (*work)(void *context), void *context, Error *error)
{
    if (!enter())
        return FAIL(error, "PARI cannot be started: the system allows no further thread.");
    const pari_sp top = avma;
    volatile bool sound = true;
    pari_CATCH(CATCH_ALL)
    {
        tell(pari_err_last(), error);
        sound = false;
    }
    pari_TRY
    {
        work(context);
    }
    pari_ENDCATCH;
    set_avma(top);
    return sound;
}

GEN gen_from_integer(const mpz_t x)
{
    const int64_t limbs = (int64_t)mpz_size(x);
    if (limbs == 0)
        return gen_0;
    GEN result = cgetipos(limbs + 2);
    for (int64_t i = 0; i < limbs; i++)
        *int_W(result, i) = (int64_t)mpz_getlimbn(x, i);
    return mpz_sgn(x) < 0 ? negi(result) : result;
}

GEN gen_from_fraction(const mpq_t x)
{
    return Qdivii(gen_from_integer(mpq_numref(x)), gen_from_integer(mpq_denref(x)));
}

static void gen_to_integer(const long *x, mpz_t integer)
{
    const int64_t count = lgefint(x) - 2;
    mp_limb_t *limbs = mpz_limbs_write(integer, MAX(count, 1));
    for (int64_t i = 0; i < count; i++)
        limbs[i] = (mp_limb_t)*int_W(x, i);
    mpz_limbs_finish(integer, signe(x) * count);
}

void gen_to_fraction(GEN x, mpq_t fraction)
{
    gen_to_integer(numer_i(x), mpq_numref(fraction));
    gen_to_integer(denom_i(x), mpq_denref(fraction));
}
