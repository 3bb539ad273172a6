/* The state of one call. It is static, so that a GAP error loses no memory for good. */

#include <stdio.h>
#include <stdlib.h>

#include "shim.h"

typedef struct Block {
    struct Block *next;
    max_align_t data[];
} Block;

static Block *blocks;
static closures_group *group;

/* Unlike SyIsIntr this also works under Sage, and it clears nothing. */
static int IsInterruptPending(void *context)
{
    return *(ExecStatFunc *volatile *)&STATE(CurrExecStatFuncs) == IntrExecStatFuncs;
}

/* GAP's own output may run GAP code, which must not happen inside the library. */
static void PrintProgress(void *context, const char *message)
{
    fprintf(stderr, "#I  closures: %s\n", message);
}

static size_t Setting(Obj settings, const char *name)
{
    Obj value = ELM_REC(settings, RNamName(name));
    RequireNonnegativeSmallInt("closures", value);
    return INT_INTOBJ(value);
}

closures_options BeginCall(Obj settings)
{
    EndCall(0);
    return (closures_options){
        .size = sizeof(closures_options),
        .memory_limit = Setting(settings, "memoryLimit"),
        .threads = Setting(settings, "threads"),
        .method = Setting(settings, "method"),
        .interrupted = IsInterruptPending,
        .progress = Setting(settings, "infoLevel") > 0 ? PrintProgress : NULL,
    };
}

void *CallMemory(const closures_options *options, size_t count, size_t size)
{
    if (size != 0 && count > closures_memory_limit(options) / size)
        return NULL;
    Block *block = calloc(1, sizeof(Block) + count * size);
    if (!block)
        return NULL;
    block->next = blocks;
    blocks = block;
    return block->data;
}

closures_group **CallGroup(void)
{
    return &group;
}

Obj EndCall(Obj result)
{
    while (blocks) {
        Block *next = blocks->next;
        free(blocks);
        blocks = next;
    }
    closures_group_free(group);
    group = NULL;
    return result;
}

Obj FailCall(closures_status status)
{
    EndCall(0);
    return status == CLOSURES_INTERRUPTED ? Fail : MakeImmString(closures_last_error());
}

Obj FailCallForMemory(const closures_options *options)
{
    char message[128];
    snprintf(message, sizeof message,
             "the input or the result does not fit in memory (the limit is %zu bytes)",
             closures_memory_limit(options));
    EndCall(0);
    return MakeImmString(message);
}
