/* The one way between GAP and Rust: trees of plain values. It is not exported.
 *
 * The shim describes the arguments, Rust computes and describes the reply, and the shim
 * builds that in GAP. GAP may longjmp before and after, but is never entered in between.
 */
#ifndef CLOSURES_BRIDGE_H
#define CLOSURES_BRIDGE_H

#include "closures.h"

/* What `length` and `data` of a value mean. */
typedef enum {
    BRIDGE_FAIL,
    BRIDGE_BOOLEAN,  /* length is 0 or 1 */
    BRIDGE_INTEGER,  /* length is the value */
    BRIDGE_NUMBERS,  /* uint32_t entries of a list */
    BRIDGE_BYTES,    /* the characters of a string */
    BRIDGE_LIST,     /* bridge_value entries */
    /* Only from GAP: */
    BRIDGE_LIMBS,    /* uintptr_t digits of a large integer, least significant first */
    BRIDGE_PERM2,    /* uint16_t images */
    BRIDGE_PERM4,    /* uint32_t images */
    /* Only to GAP: */
    BRIDGE_MOVES,    /* uint32_t pairs of a moved point and its image, the largest point first */
    BRIDGE_POWERS,   /* uint64_t pairs of a prime and its exponent, to be multiplied out */
    BRIDGE_RECORD    /* bridge_value entries that have a name */
} bridge_kind;

typedef struct {
    bridge_kind kind;
    size_t length;
    const void *data;
    const char *name;
} bridge_value;

typedef struct {
    /* `request` lists the name of a kernel function and its arguments. The reply stays
     * valid until `release`. */
    closures_status (*call)(const closures_options *options,
                            const bridge_value *request,
                            const bridge_value **reply);
    void (*release)(void);
} bridge_functions;

/* The descriptor of the GAP module that calls `functions`. */
const void *bridge_module(bridge_functions functions);

#endif
