/* Long work polls job_stopped, and that poll is also how the program stays responsive. When it is
 * due, and only on the thread that started the job, the poll calls the job's pulse, which may read
 * keys, draw progress or cancel the job. A job also stops when any of its parents is cancelled. */
#include "hfloor/base/job.h"

#include <time.h>

static const double FIRST_PULSE = 0.1, PULSE_INTERVAL = 0.005;

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void job_start(Job *job)
{
    job->cancelled = false;
    job->stage = NULL;
    job->fraction = 0;
    job->started = seconds_now();
    job->owner = pthread_self();
    job->next_pulse = job->started + FIRST_PULSE;
}

static void cancel(void *job)
{
    ((Job *)job)->cancelled = true;
}

void job_limit(Job *job, double seconds)
{
    job_start(job);
    job->pulse = cancel;
    job->pulse_context = job;
    job->next_pulse = job->started + seconds;
}

bool job_stopped(Job *job)
{
    for (; job != NULL; job = job->parent) {
        if (job->pulse != NULL && pthread_equal(job->owner, pthread_self()) &&
            seconds_now() >= job->next_pulse) {
            job->pulse(job->pulse_context);
            job->next_pulse = seconds_now() + PULSE_INTERVAL;
        }
        if (job->cancelled)
            return true;
    }
    return false;
}

void job_report(Job *job, const char *stage, double fraction)
{
    if (job->stage != stage) {
        job->stage = stage;
        job->started = seconds_now();
    }
    job->fraction = CLAMP(fraction, 0, 1);
}

void job_remark(Job *job, const char *remark)
{
    while (job->parent != NULL)
        job = job->parent;
    for (size_t i = 0; i < COUNT(job->remarks); i++) {
        const char *there = job->remarks[i];
        if ((there == NULL && atomic_compare_exchange_strong(&job->remarks[i], &there, remark)) ||
            there == remark)
            return;
    }
}

const char *job_take_remark(Job *job)
{
    const char *remark = NULL;
    for (size_t i = 0; i < COUNT(job->remarks) && remark == NULL; i++)
        remark = atomic_exchange(&job->remarks[i], NULL);
    return remark;
}

static Label duration(double seconds)
{
    if (seconds < 100)
        return label("%.0f s", MAX(seconds, 1));
    if (seconds < 6000)
        return label("%.0f min", seconds / 60);
    if (seconds < 2e5)
        return label("%.0f h", seconds / 3600);
    return seconds < 3e7 ? label("%.0f days", seconds / 86400) : label("a year or more");
}

void job_describe(const Job *job, Text *line)
{
    enum { BAR = 12 };
    const char *stage = job->stage;
    const double fraction = job->fraction, elapsed = seconds_now() - job->started;
    if (stage == NULL) {
        text_addf(line, "Working, %s so far", duration(elapsed).text);
        return;
    }
    const int64_t filled = (int64_t)(fraction * BAR);
    text_addf(line, "%s ", stage);
    text_repeat(line, "█", filled);
    text_repeat(line, "░", BAR - filled);
    text_addf(line, " %d%%", (int)(fraction * 100));
    if (fraction > 0 && elapsed > 0.2)
        text_addf(line, ", about %s left", duration(elapsed * (1 - fraction) / fraction).text);
    if (job->news.text[0] != '\0')
        text_addf(line, "; %s", job->news.text);
}
