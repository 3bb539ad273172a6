/* The C interface, used as a C program would use it. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "closures.h"

#define CHECK(condition) ((condition) ? (void)0 : Fail(__LINE__, #condition))

static void Fail(int line, const char *condition)
{
    fprintf(stderr, "interface.c:%d: %s fails\n", line, condition);
    exit(1);
}

/* (0,1)(2,3) and (2,3)(4,5): their closure flips each pair on its own. */
static const uint32_t flips[] = { 1, 0, 3, 2, 4, 5, 0, 1, 3, 2, 5, 4 };

static int Always(void *context)
{
    return *(int *)context;
}

static void TestClosure(void)
{
    closures_group *group;
    CHECK(closures_two_closure(NULL, 6, 2, flips, 0, NULL, &group) == CLOSURES_OK);
    CHECK(group->prime_count == 1 && group->primes[0] == 2 && group->exponents[0] == 3);
    CHECK(group->base_length == 3 && group->generator_count >= 3 && !group->proved_equal);
    for (size_t j = 0; j < group->starts[group->generator_count]; j++)
        CHECK(group->images[j] == (group->moved[j] ^ 1));
    closures_group_free(group);

    CHECK(closures_two_closure(NULL, 0, 0, NULL, 0, NULL, &group) == CLOSURES_OK);
    CHECK(group->generator_count == 0 && group->prime_count == 0);
    closures_group_free(group);

    const uint8_t order = 4;
    CHECK(closures_k_closure(NULL, 6, 2, flips, 1, &order, 3, &group) == CLOSURES_OK);
    CHECK(group->exponents[0] == 2 && group->proved_equal);
    closures_group_free(group);

    int inside;
    const uint32_t candidates[] = { 1, 0, 2, 3, 4, 5, 2, 3, 0, 1, 4, 5 };
    CHECK(closures_in_two_closure(NULL, 6, 2, flips, 1, candidates, &inside) == CLOSURES_OK);
    CHECK(inside == 1);
    CHECK(closures_in_two_closure(NULL, 6, 2, flips, 2, candidates, &inside) == CLOSURES_OK);
    CHECK(inside == 0);
}

/* The order of a group, which is freed. */
static uint64_t TakeOrder(closures_group *group)
{
    uint64_t order = 1;
    for (size_t i = 0; i < group->prime_count; i++)
        for (uint64_t e = 0; e < group->exponents[i]; e++)
            order *= group->primes[i];
    closures_group_free(group);
    return order;
}

/* The order of the 2-closure by `method`, or 0 if the input is invalid. */
static uint64_t TwoClosureOrder(uint32_t method, size_t degree, size_t count, const uint32_t *rows)
{
    closures_options options = { .size = sizeof options, .method = method };
    closures_group *group;
    closures_status status = closures_two_closure(&options, degree, count, rows, 0, NULL, &group);
    CHECK(status == CLOSURES_OK || status == CLOSURES_INVALID_INPUT);
    return status == CLOSURES_OK ? TakeOrder(group) : 0;
}

/* Each statement of the header on closures_method. */
static void TestMethods(void)
{
    /* C2 wr S5, of order 3840, is the automorphism group of five disjoint edges. */
    const uint32_t wreath[] = { 1, 0, 2, 3, 4, 5, 6, 7, 8, 9,
                                2, 3, 0, 1, 4, 5, 6, 7, 8, 9,
                                2, 3, 4, 5, 6, 7, 8, 9, 0, 1 };
    const uint8_t order[] = { 3840 % 256, 3840 / 256 };
    const uint32_t pentagon[] = { 0, 4, 3, 2, 1, 1, 0, 4, 3, 2 };
    const uint32_t hexagon[] = { 1, 2, 3, 4, 5, 0, 0, 5, 4, 3, 2, 1 };
    const uint32_t klein[] = { 1, 0, 3, 2, 2, 3, 0, 1 };
    const uint32_t with_fixed_point[] = { 1, 2, 0, 3, 1, 0, 2, 3 };
    const uint32_t no_method = 3;
    closures_group *group;

    for (uint32_t method = 0; method <= no_method; method++) {
        const int is_valid = method != no_method;
        const int takes_all = is_valid && method != CLOSURES_METHOD_STRUCTURE;
        CHECK(TwoClosureOrder(method, 4, 0, NULL) == (is_valid ? 1 : 0));
        CHECK(TwoClosureOrder(method, 5, 2, pentagon) == (is_valid ? 10 : 0));
        CHECK(TwoClosureOrder(method, 6, 2, hexagon) == (is_valid ? 12 : 0));
        CHECK(TwoClosureOrder(method, 6, 2, flips) == (takes_all ? 8 : 0));
        CHECK(TwoClosureOrder(method, 4, 2, klein) == (takes_all ? 4 : 0));
        CHECK(TwoClosureOrder(method, 4, 2, with_fixed_point) == (takes_all ? 6 : 0));

        closures_options options = { .size = sizeof options, .method = method };
        for (size_t k = 2; k <= 4; k++) {
            closures_status status =
                closures_k_closure(&options, 10, 3, wreath, 2, order, k, &group);
            CHECK(status == (is_valid ? CLOSURES_OK : CLOSURES_INVALID_INPUT));
            if (method == CLOSURES_METHOD_SEARCH)
                CHECK(!strcmp(group->route, "backtrack search"));
            CHECK(!is_valid || TakeOrder(group) == 3840);
        }

        int inside;
        uint32_t edge[] = { 0, 1, 1, 0 };
        size_t count;
        CHECK(closures_in_two_closure(&options, 6, 2, flips, 2, flips, &inside) == CLOSURES_OK);
        CHECK(inside == 1);
        CHECK(closures_wl_refine(&options, 2, edge, 1, &count) == CLOSURES_OK && count == 2);
        /* The centralizer of one flip is C2 x (C2 wr S4). */
        CHECK(closures_ecentralizer(&options, 10, 3, wreath, 2, order, wreath, &group)
              == CLOSURES_OK);
        CHECK(TakeOrder(group) == 768);
        const uint8_t ten = 10;
        CHECK(closures_invert(&options, 5, 2, pentagon, 1, &ten, pentagon, 0, NULL, &count)
              == CLOSURES_OK);
        CHECK(count == 1);
    }
}

static void TestRefinement(void)
{
    /* The path 0 - 1 - 2. */
    uint32_t m[] = { 0, 1, 0, 1, 0, 1, 0, 1, 0 };
    size_t rank;
    CHECK(closures_wl_refine(NULL, 3, m, 1, &rank) == CLOSURES_OK && rank == 5);
    CHECK(m[0] == m[8] && m[0] != m[4] && m[1] == m[7] && m[1] != m[3] && m[2] == 2);
    CHECK(closures_wl_refine(NULL, 3, NULL, 1, &rank) == CLOSURES_INVALID_INPUT);
}

static void TestInvolutions(void)
{
    /* A 3-cycle and a transposition; the three transpositions invert the former. */
    const uint32_t s3[] = { 1, 2, 0, 1, 0, 2 };
    const uint8_t order = 6;
    uint32_t rows[9];
    size_t count;
    closures_group *group;
    CHECK(closures_ecentralizer(NULL, 3, 2, s3, 1, &order, s3, &group) == CLOSURES_OK);
    CHECK(group->prime_count == 2 && group->base_length == 2);
    closures_group_free(group);
    CHECK(closures_invert(NULL, 3, 2, s3, 1, &order, s3, 0, NULL, &count) == CLOSURES_OK);
    CHECK(count == 3);
    CHECK(closures_invert(NULL, 3, 2, s3, 1, &order, s3 + 3, 3, rows, &count) == CLOSURES_OK);
    CHECK(count == 1 && !memcmp(rows, s3 + 3, 3 * sizeof *rows));
}

/* The labels and colors of a graph on 4 vertices after its canonical labeling. */
typedef struct {
    uint32_t labels[4][4], colors[4];
} Form;

static Form CanonicalForm(const uint32_t *colors, size_t count, const uint32_t *arcs)
{
    uint32_t names[4];
    Form form = { 0 };
    CHECK(closures_graph_canonical_labeling(NULL, 4, colors, count, arcs, names) == CLOSURES_OK);
    for (size_t i = 0; i < count; i++)
        form.labels[names[arcs[3 * i]]][names[arcs[3 * i + 1]]] = arcs[3 * i + 2];
    for (size_t x = 0; colors && x < 4; x++)
        form.colors[names[x]] = colors[x];
    return form;
}

/* The order of the automorphism group, or 0 if the input is invalid. */
static uint64_t GraphOrder(size_t degree, const uint32_t *colors, size_t count, const uint32_t *arcs)
{
    closures_group *group;
    closures_status status = closures_graph_automorphisms(NULL, degree, colors, count, arcs, &group);
    CHECK(status == CLOSURES_OK || (status == CLOSURES_INVALID_INPUT && !group));
    return status == CLOSURES_OK ? TakeOrder(group) : 0;
}

static void TestGraphs(void)
{
    /* A directed square, its reverse arcs, a repeated arc, a loop, and a second label. */
    const uint32_t square[] = { 0, 1, 7, 1, 2, 7, 2, 3, 7, 3, 0, 7, 1, 0, 7, 2, 1, 7, 3, 2, 7,
                                0, 3, 7, 0, 1, 7, 2, 2, 1, 0, 1, 8 };
    const uint32_t alternating[] = { 5, 9, 5, 9 }, shifted[] = { 9, 5, 9, 5 };
    const uint32_t halves[] = { 5, 5, 9, 9 };
    CHECK(GraphOrder(4, NULL, 0, NULL) == 24 && GraphOrder(4, NULL, 4, square) == 4);
    CHECK(GraphOrder(4, NULL, 8, square) == 8 && GraphOrder(4, NULL, 9, square) == 8);
    CHECK(GraphOrder(4, alternating, 8, square) == 4 && GraphOrder(4, NULL, 10, square) == 2);
    CHECK(GraphOrder(4, NULL, 11, square) == 0);
    CHECK(!strcmp(closures_last_error(), "<arcs> gives the pair (0, 1) the labels 7 and 8"));
    CHECK(GraphOrder(3, NULL, 4, square) == 0);
    CHECK(!strcmp(closures_last_error(), "arc 2 of <arcs> has an end that is not below <degree>"));
    CHECK(GraphOrder(0, NULL, 0, NULL) == 0 && GraphOrder(4, NULL, 1, NULL) == 0);
    CHECK(GraphOrder(4, NULL, SIZE_MAX, square) == 0);
    CHECK(closures_graph_automorphisms(NULL, 4, NULL, 0, NULL, NULL) == CLOSURES_INVALID_INPUT);
    CHECK(closures_graph_canonical_labeling(NULL, 4, NULL, 0, NULL, NULL)
          == CLOSURES_INVALID_INPUT);

    const uint32_t path[] = { 0, 1, 1, 1, 2, 5 }, moved[] = { 0, 2, 5, 3, 0, 1 };
    const uint32_t swapped[] = { 0, 1, 5, 1, 2, 1 };
    const Form forms[] = { CanonicalForm(NULL, 2, path),      CanonicalForm(NULL, 2, moved),
                           CanonicalForm(NULL, 2, swapped),   CanonicalForm(alternating, 8, square),
                           CanonicalForm(shifted, 8, square), CanonicalForm(halves, 8, square) };
    for (size_t i = 0; i < 6; i += 3) {
        CHECK(!memcmp(&forms[i], &forms[i + 1], sizeof(Form)));
        CHECK(memcmp(&forms[i], &forms[i + 2], sizeof(Form)));
    }
}

/* The order of a stabilizer on six points, or 0 if the input is invalid. */
static uint64_t StabilizerOrder(const closures_given_group *group,
                                uint32_t action,
                                size_t count,
                                const size_t *starts,
                                const uint32_t *points)
{
    closures_group *found;
    closures_status status =
        closures_stabilizer(NULL, 6, group, action, count, starts, points, &found);
    CHECK(status == CLOSURES_OK || (status == CLOSURES_INVALID_INPUT && !found));
    return status == CLOSURES_OK ? TakeOrder(found) : 0;
}

static void TestStabilizers(void)
{
    const closures_given_group group = { 2, flips, 0, NULL };
    const size_t pairs[] = { 0, 2, 4, 6 }, all[] = { 0, 6, 12 }, falling[] = { 0, 4, 2 };
    const uint32_t points[] = { 1, 0, 2, 3, 5, 4 }, repeats[] = { 0, 1, 1, 0, 2, 2 };
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_TUPLES, 2, pairs, points) == 2);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 3, pairs, points) == 8);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_SETS_OF_TUPLES, 3, pairs, points) == 6);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_SETS_OF_SETS, 3, pairs, points) == 48);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_SETS_OF_SETS, 3, pairs, repeats) == 12);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_SETS_OF_SETS, 0, NULL, NULL) == 720);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_PERMUTATIONS, 1, all, flips) == 16);
    CHECK(StabilizerOrder(NULL, CLOSURES_ON_PERMUTATIONS, 2, all, flips) == 8);
    CHECK(StabilizerOrder(&group, CLOSURES_ON_TUPLES_OF_TUPLES, 1, pairs, points) == 2);

    const uint32_t beyond[] = { 0, 6 };
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 1, pairs, beyond));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 2, falling, points));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 1, pairs + 1, points));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 1, NULL, points));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_TUPLES_OF_SETS, 1, pairs, NULL));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_PERMUTATIONS, 1, pairs, points));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_PERMUTATIONS, 1, all, repeats));
    CHECK(!StabilizerOrder(NULL, CLOSURES_ON_PERMUTATIONS + 1, 1, pairs, points));
}

static void TestNormalizersAndIntersections(void)
{
    /* A 5-cycle with a transposition of its points, and with a reflection; all fix the point 0. */
    const uint32_t symmetric[] = { 0, 2, 3, 4, 5, 1, 0, 2, 1, 3, 4, 5 };
    const uint32_t dihedral[] = { 0, 2, 3, 4, 5, 1, 0, 1, 5, 4, 3, 2 };
    const uint8_t order = 120;
    const closures_given_group groups[] = { { 2, flips, 0, NULL },
                                            { 2, symmetric, 1, &order },
                                            { 2, dihedral, 0, NULL },
                                            { 0, NULL, 0, NULL } };
    closures_group *found;
    CHECK(closures_normalizer(NULL, 6, NULL, &groups[0], &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 48);
    CHECK(closures_normalizer(NULL, 6, &groups[1], &groups[0], &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 8);
    CHECK(closures_normalizer(NULL, 6, &groups[1], &groups[2], &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 20);
    CHECK(closures_normalizer(NULL, 6, NULL, &groups[3], &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 720);
    CHECK(closures_normalizer(NULL, 6, NULL, NULL, &found) == CLOSURES_INVALID_INPUT && !found);

    CHECK(closures_intersection(NULL, 6, 2, groups, &found) == CLOSURES_OK);
    CHECK(found->generator_count > 0 && found->starts[1] == 4 && found->moved[0] >= 2);
    CHECK(TakeOrder(found) == 2);
    CHECK(closures_intersection(NULL, 6, 2, groups + 1, &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 10);
    CHECK(closures_intersection(NULL, 6, 3, groups, &found) == CLOSURES_OK);
    CHECK(TakeOrder(found) == 1);
    CHECK(closures_intersection(NULL, 6, 0, groups, &found) == CLOSURES_INVALID_INPUT);
    CHECK(closures_intersection(NULL, 3, 1, groups, &found) == CLOSURES_INVALID_INPUT);
}

static void TestFailures(void)
{
    closures_group *group;
    CHECK(closures_two_closure(NULL, 3, 1, flips, 0, NULL, &group) == CLOSURES_INVALID_INPUT);
    CHECK(!group && !strcmp(closures_last_error(), "row 0 of <generators> is not a permutation"));
    CHECK(closures_two_closure(NULL, 6, 2, NULL, 0, NULL, &group) == CLOSURES_INVALID_INPUT);
    CHECK(closures_two_closure(NULL, 6, 2, flips, 0, NULL, NULL) == CLOSURES_INVALID_INPUT);
    CHECK(closures_two_closure(NULL, (size_t)CLOSURES_MAX_DEGREE + 1, 0, NULL, 0, NULL, &group)
          == CLOSURES_INVALID_INPUT);

    closures_options options = { .size = sizeof options, .memory_limit = 10 };
    CHECK(closures_memory_limit(&options) == 10);
    CHECK(closures_two_closure(&options, 6, 2, flips, 0, NULL, &group) == CLOSURES_OUT_OF_MEMORY);

    int yes = 1;
    options = (closures_options){ .size = sizeof options, .interrupted = Always, .context = &yes };
    CHECK(closures_two_closure(&options, 6, 2, flips, 0, NULL, &group) == CLOSURES_INTERRUPTED);

    /* Fields beyond `size` are not read. */
    options.size = offsetof(closures_options, interrupted);
    CHECK(closures_two_closure(&options, 6, 2, flips, 0, NULL, &group) == CLOSURES_OK);
    closures_group_free(group);
}

int main(void)
{
    TestFailures();
    size_t held = closures_memory_in_use();
    TestClosure();
    TestMethods();
    TestRefinement();
    TestInvolutions();
    TestGraphs();
    TestStabilizers();
    TestNormalizersAndIntersections();
    /* The last error's text is held too, so both counts follow the same error. */
    TestFailures();
    CHECK(closures_memory_in_use() == held);
    puts("interface.c: ok");
    return 0;
}
