/* What the files of the GAP shim share. */
#ifndef CLOSURES_SHIM_H
#define CLOSURES_SHIM_H

#include "gap_all.h"

#include "bridge.h"

/* request.c */

/* Whether `list` is a plain list or range of integers from 0 to 2^32 - 1. */
int IsListOfNumbers(Obj list);

/* The number of entries in `object`, at all depths, if the kernel can read it with the `shape`
 * that gap/support/objects.gi explains; else -1. The count stops soon after CLOSURES_MAX_DEGREE. */
Int EntriesInShape(Obj object, Obj shape, UInt depth);

/* Describes `object`, pointing into its bags: GAP must not allocate while that is in use.
 * Returns 0 if the copies would take more than *room bytes. */
int DescribeObject(Obj object, bridge_value *value, size_t *room);

/* Frees the copies, also those that a GAP error left behind. */
void ForgetDescriptions(void);

/* reply.c */

Obj ObjectOfValue(const bridge_value *value);

#endif
