/* What the files of the GAP shim share.
 *
 * A kernel function copies its input out of GAP, calls the library, and copies the
 * result back. GAP may longjmp during either copy but is never entered in between.
 * A function returns its result, a string that says why there is none, or `fail` after
 * Ctrl-C, which GAP then handles at its next statement.
 */
#ifndef CLOSURES_SHIM_H
#define CLOSURES_SHIM_H

#include "gap_all.h"

#include "closures.h"

/* call.c */

/* Frees what an earlier call left behind, and reads the settings of this one. */
closures_options BeginCall(Obj settings);

/* Zeroed memory that lasts until the call ends, or NULL beyond the memory limit. */
void *CallMemory(const closures_options *options, size_t count, size_t size);

/* Where the library puts a group that lasts until the call ends. */
closures_group **CallGroup(void);

/* Frees all of the above and returns `result`. */
Obj EndCall(Obj result);

/* Ends a call that the library failed. */
Obj FailCall(closures_status status);

/* Ends a call whose input or output does not fit in memory. */
Obj FailCallForMemory(const closures_options *options);

/* convert.c */

/* The permutations `perms` on the increasing list `points`, which they keep, with each
 * point renamed to its position from 0. NULL if memory is short. */
uint32_t *ImagesOfPerms(const closures_options *options, Obj perms, Obj points);

/* The digits of a positive integer, least significant first. NULL if memory is short. */
uint8_t *BytesOfInt(const closures_options *options, Obj integer, size_t *length);

/* A record with the generators, base, size, provedEqual and route of `group`, on `points`.
 * 0 if memory is short. */
Obj RecordOfGroup(const closures_options *options, const closures_group *group, Obj points);

#endif
