/* The kernel functions that GAP sees. All are internal to the package. */

#include "shim.h"

/* `size` is the order of the group, or `fail`. */
static Obj FuncCLOSURES_TWO_CLOSURE(Obj self, Obj settings, Obj perms, Obj points, Obj size)
{
    closures_options options = BeginCall(settings);
    size_t order_length = 0;
    uint8_t *order = size == Fail ? NULL : BytesOfInt(&options, size, &order_length);
    uint32_t *images = ImagesOfPerms(&options, perms, points);
    if (!images || (order_length && !order))
        return FailCallForMemory(&options);

    closures_status status = closures_two_closure(&options, LEN_LIST(points), LEN_LIST(perms),
                                                  images, order_length, order, CallGroup());
    if (status != CLOSURES_OK)
        return FailCall(status);
    Obj record = RecordOfGroup(&options, *CallGroup(), points);
    return record ? EndCall(record) : FailCallForMemory(&options);
}

static Obj FuncCLOSURES_IN_TWO_CLOSURE(Obj self, Obj settings, Obj perms, Obj points, Obj others)
{
    closures_options options = BeginCall(settings);
    uint32_t *images = ImagesOfPerms(&options, perms, points);
    uint32_t *candidates = ImagesOfPerms(&options, others, points);
    if (!images || !candidates)
        return FailCallForMemory(&options);

    int inside;
    closures_status status = closures_in_two_closure(&options, LEN_LIST(points), LEN_LIST(perms),
                                                     images, LEN_LIST(others), candidates, &inside);
    return status == CLOSURES_OK ? EndCall(inside ? True : False) : FailCall(status);
}

static Obj FuncCLOSURES_MEMORY_LIMIT(Obj self, Obj settings)
{
    closures_options options = BeginCall(settings);
    return ObjInt_UInt(closures_memory_limit(&options));
}

static Obj FuncCLOSURES_MEMORY_IN_USE(Obj self)
{
    return ObjInt_UInt(closures_memory_in_use());
}

static StructGVarFunc functions[] = {
    GVAR_FUNC_4ARGS(CLOSURES_TWO_CLOSURE, settings, perms, points, size),
    GVAR_FUNC_4ARGS(CLOSURES_IN_TWO_CLOSURE, settings, perms, points, others),
    GVAR_FUNC_1ARGS(CLOSURES_MEMORY_LIMIT, settings),
    GVAR_FUNC_0ARGS(CLOSURES_MEMORY_IN_USE),
    { 0 },
};

static Int InitKernel(StructInitInfo *module)
{
    InitHdlrFuncsFromTable(functions);
    return 0;
}

static Int InitLibrary(StructInitInfo *module)
{
    InitGVarFuncsFromTable(functions);
    return 0;
}

StructInitInfo *closures_gap_module(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "closures",
        .initKernel = InitKernel,
        .initLibrary = InitLibrary,
    };
    return &module;
}
