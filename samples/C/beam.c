/* Optimises a beam through MoeaKit's C interface, first in one call and then by ask and tell. */
#include <stdio.h>
#include <stdlib.h>

#include "moeakit.h"

enum { BUDGET = 400, OBJECTIVES = 2, RESULTS = 3 };

static const char setup[] =
    "{\"variables\": [{\"name\": \"width\", \"min\": 10, \"max\": 50},"
    "                 {\"name\": \"height\", \"min\": 10, \"max\": 100}],"
    " \"objectives\": [{\"name\": \"area\"}, {\"name\": \"stiffness\", \"goal\": \"maximize\"}],"
    " \"constraints\": [{\"name\": \"stress\", \"max\": 250}],"
    " \"algorithm\": {\"name\": \"nsga2\", \"population\": 20}, \"evaluations\": 400, \"seed\": 1}";

static void check(moeakit_status status)
{
    if (status == MOEAKIT_OK) return;
    fprintf(stderr, "error: %s\n", moeakit_last_error());
    exit(EXIT_FAILURE);
}

static void beam(const double *design, double *results)
{
    const double width = design[0];
    const double height = design[1];
    results[0] = width * height;
    results[1] = width * height * height * height / 12;
    results[2] = 6e6 / (width * height * height);
}

static void model(void *context, int64_t count, const double *design, double *results, char *error)
{
    (void)context, (void)count, (void)error;
    beam(design, results);
}

static void optimize(void)
{
    const char *result;
    check(moeakit_optimize(setup, model, NULL, NULL, 0, &result));
    printf("%s\n", result);
}

static void ask_and_tell(void)
{
    double feasible[BUDGET][OBJECTIVES];
    int32_t count = 0;

    moeakit_handle search;
    check(moeakit_start(setup, 0, &search));
    for (;;) {
        moeakit_trials trials;
        check(moeakit_ask(search, MOEAKIT_WHOLE_STEP, &trials, 0));
        if (trials.count == 0) break;

        for (int64_t i = 0; i < trials.count; i++) {
            double results[RESULTS];
            beam(trials.designs + i * trials.slots, results);
            check(moeakit_tell(search, trials.ids[i], results, RESULTS, 0));
            if (results[2] > 250) continue;
            feasible[count][0] = results[0];
            feasible[count][1] = results[1];
            count++;
        }
    }
    const char *result;
    check(moeakit_result(search, &result, 0));
    printf("%s\n", result);
    check(moeakit_free(search));

    const double reference[OBJECTIVES] = {5000, 0};
    const uint8_t maximize[OBJECTIVES] = {0, 1};
    const moeakit_options options = {.maximize = maximize, .maximize_length = OBJECTIVES};
    double volume;
    check(moeakit_hypervolume(feasible[0], count, OBJECTIVES, reference, OBJECTIVES, &volume, &options));
    printf("%.17g\n", volume);
}

int main(void)
{
    optimize();
    ask_and_tell();
    return EXIT_SUCCESS;
}
