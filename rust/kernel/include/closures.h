/* The C interface of the closures package.
 *
 * Points count from 0. A function reads its arguments only during the call.
 * Different threads may call at the same time, and so may a child after fork().
 * No function exits, prints unasked or installs a signal handler.
 *
 * SPDX-License-Identifier: GPL-2.0-or-later
 */
#ifndef CLOSURES_H
#define CLOSURES_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The largest degree. */
#define CLOSURES_MAX_DEGREE 268435456

/* How a call ended. closures_last_error() describes a failure. */
typedef enum {
    CLOSURES_OK = 0,
    CLOSURES_INVALID_INPUT = 1,
    CLOSURES_OUT_OF_MEMORY = 2,
    CLOSURES_INTERRUPTED = 3,
    CLOSURES_INTERNAL_ERROR = 4
} closures_status;

/* Which routes closures_two_closure(), closures_k_closure() and closures_stabilizer() may take.
 * The group is the same on all of them, but its generators and base may differ. Any other value
 * is invalid input to these. The other functions ignore the method. */
typedef enum {
    /* Any route. */
    CLOSURES_METHOD_AUTOMATIC = 0,
    /* The backtrack search, without shortcuts. */
    CLOSURES_METHOD_SEARCH = 1,
    /* closures_two_closure() answers if the group is trivial, if it is 3/2-transitive on all
     * the points and not regular, or if the degree is at most 2^25 and a generator is a cycle
     * through all the points. It may answer if another element is such a cycle. Any other
     * group is invalid input.
     * closures_k_closure() refuses no group: it works as with CLOSURES_METHOD_AUTOMATIC.
     * closures_stabilizer() answers if the group is solvable and the lists color only points and
     * pairs: in a set of lists, those of more than two points must be disjoint. */
    CLOSURES_METHOD_STRUCTURE = 2
} closures_method;

/* Settings for one call. A null pointer, or a zero field, asks for the default.
 * Later versions may add fields at the end; `size` tells them which you have. */
typedef struct {
    /* sizeof(closures_options) */
    size_t size;
    /* Bytes that the library may hold. Default: 3/4 of the machine's memory. */
    size_t memory_limit;
    /* Threads to use, the calling one included. Default: one per core. */
    uint32_t threads;
    /* A closures_method. */
    uint32_t method;
    /* Polled very often on the calling thread; non-zero ends the call. */
    int (*interrupted)(void *context);
    /* Called on the calling thread, about once a second, with a line of text. */
    void (*progress)(void *context, const char *message);
    /* Passed to both. They must return, never longjmp or throw. */
    void *context;
} closures_options;

/* A group that the library returns. Later versions may add fields at the end. */
typedef struct {
    /* Generator i maps moved[j] to images[j] for starts[i] <= j < starts[i + 1],
     * and fixes every other point. */
    size_t generator_count;
    const size_t *starts;
    const uint32_t *moved;
    const uint32_t *images;
    /* Points that only the identity fixes. The stabilizer of the earlier ones moves each. */
    size_t base_length;
    const uint32_t *base;
    /* The order is the product of primes[i] ^ exponents[i]. */
    size_t prime_count;
    const uint32_t *primes;
    const uint64_t *exponents;
    /* Non-zero if the group was seen to equal the given one. Zero proves nothing. */
    int proved_equal;
    /* How the group was found, in words for people. */
    const char *route;
} closures_group;

/* The 2-closure of a permutation group on the points 0 .. degree - 1.
 *
 * Generator i maps x to generators[i * degree + x]. If the order of the group is
 * known, `order` may hold it in `order_length` bytes, least significant first;
 * that can save time. It is trusted. Otherwise pass NULL and 0.
 *
 * On success *result is a group to pass to closures_group_free(), else NULL. */
closures_status closures_two_closure(const closures_options *options,
                                     size_t degree,
                                     size_t generator_count,
                                     const uint32_t *generators,
                                     size_t order_length,
                                     const uint8_t *order,
                                     closures_group **result);

/* The same for the k-closure, with k >= 2. Here the order must be given. */
closures_status closures_k_closure(const closures_options *options,
                                   size_t degree,
                                   size_t generator_count,
                                   const uint32_t *generators,
                                   size_t order_length,
                                   const uint8_t *order,
                                   size_t k,
                                   closures_group **result);

/* Sets *result to 1 if all `candidates` lie in the 2-closure, else to 0. They are
 * laid out like the generators. The closure itself is not computed. */
closures_status closures_in_two_closure(const closures_options *options,
                                        size_t degree,
                                        size_t generator_count,
                                        const uint32_t *generators,
                                        size_t candidate_count,
                                        const uint32_t *candidates,
                                        int *result);

/* Replaces the labels in `matrix`, which has degree * degree entries row by row, by the
 * relations of their coherent closure, and sets *rank. Relations count from 0 and are
 * ordered by label; their numbers do not depend on the names of the points. If `certify`
 * is 0, the final exact check is skipped. On failure the matrix is unchanged. */
closures_status closures_wl_refine(const closures_options *options,
                                   size_t degree,
                                   uint32_t *matrix,
                                   int certify,
                                   size_t *rank);

/* The elements of a group that conjugate `element`, one row of images, to itself or its
 * inverse. The group holds the element, and is given with its order as above. */
closures_status closures_ecentralizer(const closures_options *options,
                                      size_t degree,
                                      size_t generator_count,
                                      const uint32_t *generators,
                                      size_t order_length,
                                      const uint8_t *order,
                                      const uint32_t *element,
                                      closures_group **result);

/* Sets *count to the number of involutions in the group that conjugate `element` to its
 * inverse, or to SIZE_MAX if there are more. If that is at most `capacity`, it writes them
 * to `involutions` as rows of images. */
closures_status closures_invert(const closures_options *options,
                                size_t degree,
                                size_t generator_count,
                                const uint32_t *generators,
                                size_t order_length,
                                const uint8_t *order,
                                const uint32_t *element,
                                size_t capacity,
                                uint32_t *involutions,
                                size_t *count);

/* The automorphism group of a colored graph on the vertices 0 .. degree - 1, with degree >= 1.
 *
 * Vertex x has the color colors[x]; if `colors` is NULL, all have the color 0. Arc i leads from
 * arcs[3 * i] to arcs[3 * i + 1] and has the label arcs[3 * i + 2]. Loops are allowed, and an
 * undirected edge is two arcs. A pair that is not listed has the label 0. To list a pair with
 * two different labels is invalid input. Automorphisms keep each color and each label.
 *
 * On success *result is a group to pass to closures_group_free(), else NULL. */
closures_status closures_graph_automorphisms(const closures_options *options,
                                             size_t degree,
                                             const uint32_t *colors,
                                             size_t arc_count,
                                             const uint32_t *arcs,
                                             closures_group **result);

/* Writes a permutation to `labeling`, which has `degree` entries. The graph is given as above.
 * Two graphs are isomorphic just if they are equal once each vertex x is renamed to labeling[x].
 * Compare only graphs that one release has labeled. On failure `labeling` is unchanged. */
closures_status closures_graph_canonical_labeling(const closures_options *options,
                                                  size_t degree,
                                                  const uint32_t *colors,
                                                  size_t arc_count,
                                                  const uint32_t *arcs,
                                                  uint32_t *labeling);

/* A group that is given to a search. Generator i maps x to generators[i * degree + x]. If the
 * order is known, `order` may hold it as for closures_two_closure(). Otherwise it is NULL, and
 * `order_length` is 0. */
typedef struct {
    size_t generator_count;
    const uint32_t *generators;
    size_t order_length;
    const uint8_t *order;
} closures_given_group;

/* How a permutation acts on some lists of points. */
typedef enum {
    /* It must keep each list as it is, so it fixes all their points. */
    CLOSURES_ON_TUPLES_OF_TUPLES = 0,
    /* It must keep each list as a set. With one list, this is the stabilizer of a set. */
    CLOSURES_ON_TUPLES_OF_SETS = 1,
    /* It may permute the lists, but keeps the order in each, as for the arcs of a digraph. */
    CLOSURES_ON_SETS_OF_TUPLES = 2,
    /* It may permute the lists and the points in each, as for the blocks of a design. */
    CLOSURES_ON_SETS_OF_SETS = 3,
    /* Each list is a row of `degree` images, and it must commute with those permutations. */
    CLOSURES_ON_PERMUTATIONS = 4
} closures_action;

/* The stabilizer of some lists of points in a group on the points 0 .. degree - 1. If `group` is
 * NULL, that is the symmetric group.
 *
 * List i holds points[j] for starts[i] <= j < starts[i + 1], and starts[0] is 0. `action` is a
 * closures_action. The members of a set may come in any order, and repeats count once.
 *
 * On success *result is a group to pass to closures_group_free(), else NULL. */
closures_status closures_stabilizer(const closures_options *options,
                                    size_t degree,
                                    const closures_given_group *group,
                                    uint32_t action,
                                    size_t list_count,
                                    const size_t *starts,
                                    const uint32_t *points,
                                    closures_group **result);

/* The intersection of an array of groups, with group_count >= 1. *result is as above. */
closures_status closures_intersection(const closures_options *options,
                                      size_t degree,
                                      size_t group_count,
                                      const closures_given_group *groups,
                                      closures_group **result);

/* The elements of `group` that conjugate `subgroup` to itself, which need not lie in `group`.
 * If `group` is NULL, that is the symmetric group. *result is as above. */
closures_status closures_normalizer(const closures_options *options,
                                    size_t degree,
                                    const closures_given_group *group,
                                    const closures_given_group *subgroup,
                                    closures_group **result);

/* Frees a group that the library returned. NULL is ignored. */
void closures_group_free(closures_group *group);

/* Why the last failed call on this thread failed. Valid until the next failure. */
const char *closures_last_error(void);

/* The memory limit in bytes that `options` amounts to. */
size_t closures_memory_limit(const closures_options *options);

/* The bytes that the library holds now. */
size_t closures_memory_in_use(void);

#ifdef __cplusplus
}
#endif

#endif
