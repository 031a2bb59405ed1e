/* MoeaKit's C interface: quality indicators and multi-objective search. docs/c.md says how to build and link it.
 *
 * Every function may be called from any thread, but not from a signal handler, nor in the child of a fork if the parent
 * has called one. Text is UTF-8, and positions count from 0. A NULL pointer, a size out of range and a handle that is
 * stale or made up are errors. What cannot be checked is that an array is as long as it is said to be.
 *
 * The library owns the text and the trials that it gives out. They last until the thread's next call that gives either.
 */
#ifndef MOEAKIT_H
#define MOEAKIT_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Errors, handles and cancellation ---- */

typedef enum {
    MOEAKIT_OK = 0,
    MOEAKIT_BAD_VALUE = 1,
    MOEAKIT_BAD_TYPE = 2,     /* The JSON has one kind of value where another belongs. */
    MOEAKIT_UNDEFINED = 3,    /* The indicator has no value for this set, and the score is NaN. */
    MOEAKIT_FILE_ERROR = 4,   /* The journal could not be opened or written. */
    MOEAKIT_CANCELED = 5,
    MOEAKIT_MODEL_FAILED = 6, /* A run's first evaluations all failed. */
    MOEAKIT_OUT_OF_MEMORY = 7,
    MOEAKIT_INTERNAL_ERROR = 8
} moeakit_status;

/* A search or a token. It is never 0. */
typedef int64_t moeakit_handle;

/* Why this thread's last failed call failed. */
const char *moeakit_last_error(void);

/* A token lets another thread stop a long call. Where a call takes one, 0 stands for none. */
moeakit_status moeakit_new_token(moeakit_handle *token);
moeakit_status moeakit_cancel(moeakit_handle token);

moeakit_status moeakit_free(moeakit_handle handle);

/* The level of x86-64 that this machine can run, from 1 to 4, or 0 on another processor. Ask the baseline build. */
int32_t moeakit_x86_level(void);

/* ---- Indicators ----
 *
 * A set is count points of some objectives each, one point after another. A single point has a length.
 */

/* NULL, or all zeros, minimises every objective by the fastest exact method on one thread. */
typedef struct {
    moeakit_handle token;
    const uint8_t *maximize; /* For each objective, whether larger is better. */
    int64_t maximize_length;
    /* The rest is for hypervolume alone. */
    const char *method;       /* As for 'moeakit hv --method'. */
    int64_t ignore_dominated; /* If not 0, dominated points lower no other point's contribution. */
    int64_t threads;
    int64_t samples;          /* For an estimate; by default a million. */
    int64_t seed;             /* For an estimate. */
} moeakit_options;

moeakit_status moeakit_hypervolume(
    const double *points, int32_t count, int32_t objectives, const double *reference, int32_t length,
    double *volume, const moeakit_options *options);

moeakit_status moeakit_estimate_hypervolume(
    const double *points, int32_t count, int32_t objectives, const double *reference, int32_t length,
    double *volume, double *standard_error, const moeakit_options *options);

/* Writes, for each point, the volume that the set would lose without it. */
moeakit_status moeakit_contributions(
    const double *points, int32_t count, int32_t objectives, const double *reference, int32_t length,
    double *contributions, const moeakit_options *options);

moeakit_status moeakit_least_contributor(
    const double *points, int32_t count, int32_t objectives, const double *reference, int32_t length,
    int64_t *position, const moeakit_options *options);

/* Writes the positions of the size points that keep the most volume, or of all if there are fewer. */
moeakit_status moeakit_select_subset(
    const double *points, int32_t count, int32_t objectives, const double *reference, int32_t length,
    int32_t size, int64_t *positions, const moeakit_options *options);

/* Writes each point's front, where 0 is the non-dominated one. */
moeakit_status moeakit_ranks(
    const double *points, int32_t count, int32_t objectives, int64_t *ranks, const moeakit_options *options);

/* Writes the positions of the non-dominated points, and how many it found. There must be room for count. */
moeakit_status moeakit_non_dominated(
    const double *points, int32_t count, int32_t objectives,
    int64_t *positions, int64_t *found, const moeakit_options *options);

/* The indicators of docs/quality.md. The front is a sample of the true one, and the weights may be NULL. */
moeakit_status moeakit_gd(
    const double *points, int32_t count, int32_t objectives,
    const double *front, int32_t front_count, int32_t front_objectives,
    double *score, const moeakit_options *options);
moeakit_status moeakit_igd(
    const double *points, int32_t count, int32_t objectives,
    const double *front, int32_t front_count, int32_t front_objectives,
    double *score, const moeakit_options *options);
moeakit_status moeakit_igd_plus(
    const double *points, int32_t count, int32_t objectives,
    const double *front, int32_t front_count, int32_t front_objectives,
    double *score, const moeakit_options *options);
moeakit_status moeakit_epsilon(
    const double *points, int32_t count, int32_t objectives,
    const double *front, int32_t front_count, int32_t front_objectives,
    double *score, const moeakit_options *options);
moeakit_status moeakit_r2(
    const double *points, int32_t count, int32_t objectives, const double *ideal, int32_t length,
    const double *weights, int32_t weight_count, int32_t weight_objectives,
    double *score, const moeakit_options *options);
moeakit_status moeakit_spacing(
    const double *points, int32_t count, int32_t objectives, double *score, const moeakit_options *options);
moeakit_status moeakit_ua(
    const double *points, int32_t count, int32_t objectives, double *score, const moeakit_options *options);
moeakit_status moeakit_sa(
    const double *points, int32_t count, int32_t objectives, const double *ideal, int32_t length,
    double *score, const moeakit_options *options);

/* ---- Whole runs ----
 *
 * A setup and a result are JSON, with the keys of docs/c.md. A design is a number for each slot of its variables, and
 * its results are its objectives, then its constraints. NaN or an infinity among those makes the evaluation a failure.
 */

#define MOEAKIT_ERROR_SIZE 512

/* Writes the results of count designs, which is 1 unless the setup is vectorized. To report a crash, it writes at most
 * MOEAKIT_ERROR_SIZE bytes of text into error. With several jobs, several threads call it at once. */
typedef void moeakit_model(void *context, int64_t count, const double *designs, double *results, char *error);

/* Is told how many evaluations are done, after each. */
typedef void moeakit_observer(void *context, int64_t evaluations);

/* The observer may be NULL. Cancelling ends the run with MOEAKIT_OK, and the best found so far. */
moeakit_status moeakit_optimize(
    const char *setup, moeakit_model *model, moeakit_observer *observer, void *context, moeakit_handle token,
    const char **result);

/* Says why some of a run's jobs would be idle, or gives empty text. */
moeakit_status moeakit_advice(const char *setup, const char **advice);

/* Checks a setup's problem, and gives the column name of each slot as a JSON list. */
moeakit_status moeakit_slot_names(const char *setup, const char **names);

/* Chooses one member of a result's front, as 'moeakit pick' does. */
moeakit_status moeakit_pick(const char *request, int64_t *position);

/* ---- Ask and tell ----
 *
 * A call that is cancelled loses nothing: the next one restores the search from what it was asked and told.
 */

typedef struct {
    int64_t count;
    int64_t slots;
    const int64_t *ids;
    const double *designs; /* count rows of slots numbers. */
} moeakit_trials;

#define MOEAKIT_WHOLE_STEP (-1)

/* Starts a search, or restores it from its journal. Free it with moeakit_free. */
moeakit_status moeakit_start(const char *setup, moeakit_handle token, moeakit_handle *search);

/* Gives up to count new trials or, for MOEAKIT_WHOLE_STEP, every trial of the current step that is still untold. */
moeakit_status moeakit_ask(moeakit_handle search, int32_t count, moeakit_trials *trials, moeakit_handle token);

/* Gives the trials that were asked for and not yet told. */
moeakit_status moeakit_pending(moeakit_handle search, moeakit_trials *trials, moeakit_handle token);

moeakit_status moeakit_tell(
    moeakit_handle search, int64_t id, const double *results, int32_t length, moeakit_handle token);
moeakit_status moeakit_fail(moeakit_handle search, int64_t id, const char *reason, moeakit_handle token);

/* Takes the results of a design that was never asked for. They cost no budget. */
moeakit_status moeakit_add(
    moeakit_handle search, const double *design, int32_t slots, const double *results, int32_t length,
    moeakit_handle token);

moeakit_status moeakit_progress(
    moeakit_handle search, int64_t *evaluations, int32_t *is_finished, moeakit_handle token);

/* Gives the best solutions so far. */
moeakit_status moeakit_result(moeakit_handle search, const char **result, moeakit_handle token);

#ifdef __cplusplus
}
#endif

#endif
