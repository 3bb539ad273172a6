/* From GAP's objects to plain values. Nothing here allocates in GAP or runs GAP code. */

#include <stdlib.h>

#include "shim.h"

typedef struct Block {
    struct Block *next;
    max_align_t data[];
} Block;

static Block *blocks;

static void *Allocate(size_t count, size_t size, size_t *room)
{
    Block *block = count <= *room / size ? malloc(sizeof(Block) + count * size) : NULL;
    if (!block)
        return NULL;
    *room -= count * size;
    block->next = blocks;
    blocks = block;
    return block->data;
}

void ForgetDescriptions(void)
{
    while (blocks) {
        Block *next = blocks->next;
        free(blocks);
        blocks = next;
    }
}

static inline int IsNumber(Obj entry)
{
    return IS_INTOBJ(entry) && INT_INTOBJ(entry) >= 0 && (UInt8)INT_INTOBJ(entry) <= UINT32_MAX;
}

int IsListOfNumbers(Obj list)
{
    if (IS_RANGE(list))
        return IsNumber(GET_ELM_RANGE(list, 1)) &&
               IsNumber(GET_ELM_RANGE(list, GET_LEN_RANGE(list)));
    if (!IS_PLIST(list))
        return 0;
    for (Int i = 1; i <= LEN_PLIST(list); i++)
        if (!IsNumber(ELM_PLIST(list, i)))
            return 0;
    return 1;
}

static inline int IsPoint(Obj entry)
{
    return IsNumber(entry) && entry != INTOBJ_INT(0);
}

Int EntriesInShape(Obj object, Obj shape, UInt depth)
{
    if (!object)
        return -1;
    if (depth == GET_LEN_STRING(shape))
        return IsPoint(object) || IS_PERM(object) ? 0 : -1;
    if (!IS_PLIST(object) && !IS_RANGE(object))
        return -1;
    Int length = LEN_LIST(object), count = length;
    if (IS_RANGE(object)) {
        if (depth + 1 < GET_LEN_STRING(shape) || !IsPoint(GET_ELM_RANGE(object, 1)) ||
            !IsPoint(GET_ELM_RANGE(object, length)))
            return -1;
    } else {
        for (Int i = 1; i <= length; i++) {
            Int inner = EntriesInShape(ELM_PLIST(object, i), shape, depth + 1);
            if (inner < 0)
                return -1;
            count += inner;
            if (count > CLOSURES_MAX_DEGREE)
                return count;
        }
    }
    /* GAP's kernel compares points, permutations and lists of them by itself. */
    return CONST_CHARS_STRING(shape)[depth] == 't' || IS_SSORT_LIST(object) ? count : -1;
}

static int DescribeList(Obj list, bridge_value *value, size_t *room)
{
    size_t length = LEN_LIST(list);
    if (IsListOfNumbers(list)) {
        uint32_t *numbers = Allocate(length, sizeof *numbers, room);
        int plain = IS_PLIST(list);
        for (size_t i = 0; numbers && i < length; i++)
            numbers[i] = INT_INTOBJ(plain ? ELM_PLIST(list, i + 1) : GET_ELM_RANGE(list, i + 1));
        *value = (bridge_value){ BRIDGE_NUMBERS, length, numbers };
        return numbers != NULL;
    }
    bridge_value *entries = Allocate(length, sizeof *entries, room);
    for (size_t i = 0; entries && i < length; i++)
        if (!DescribeObject(ELM0_LIST(list, i + 1), &entries[i], room))
            return 0;
    *value = (bridge_value){ BRIDGE_LIST, length, entries };
    return entries != NULL;
}

/* Only the package's own code builds requests, so they nest a few levels at most. */
int DescribeObject(Obj object, bridge_value *value, size_t *room)
{
    if (!object)
        ErrorMayQuit("closures: the kernel takes no list with holes", 0, 0);
    if (object == Fail)
        *value = (bridge_value){ BRIDGE_FAIL };
    else if (object == True || object == False)
        *value = (bridge_value){ BRIDGE_BOOLEAN, object == True };
    else if (IS_NONNEG_INTOBJ(object))
        *value = (bridge_value){ BRIDGE_INTEGER, INT_INTOBJ(object) };
    else if (TNUM_OBJ(object) == T_INTPOS)
        *value = (bridge_value){ BRIDGE_LIMBS, SIZE_INT(object), CONST_ADDR_INT(object) };
    else if (TNUM_OBJ(object) == T_PERM2)
        *value = (bridge_value){ BRIDGE_PERM2, DEG_PERM2(object), CONST_ADDR_PERM2(object) };
    else if (TNUM_OBJ(object) == T_PERM4)
        *value = (bridge_value){ BRIDGE_PERM4, DEG_PERM4(object), CONST_ADDR_PERM4(object) };
    else if (IS_STRING_REP(object))
        *value = (bridge_value){ BRIDGE_BYTES, GET_LEN_STRING(object), CONST_CHARS_STRING(object) };
    else if (IS_PLIST(object) || IS_RANGE(object))
        return DescribeList(object, value, room);
    else
        ErrorMayQuit("closures: the kernel takes no %s", (Int)TNAM_OBJ(object), 0);
    return 1;
}
