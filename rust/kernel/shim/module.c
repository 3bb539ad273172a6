/* The kernel functions that GAP sees. All are internal to the package. */

#include <stdio.h>

#include "shim.h"

static bridge_functions bridge;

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

static closures_options OptionsOfSettings(Obj settings)
{
    return (closures_options){
        .size = sizeof(closures_options),
        .memory_limit = Setting(settings, "memoryLimit"),
        .threads = Setting(settings, "threads"),
        .method = Setting(settings, "method"),
        .interrupted = IsInterruptPending,
        .progress = Setting(settings, "infoLevel") > 0 ? PrintProgress : NULL,
    };
}

/* The bytes of copies for which it is not worth asking the system for the default memory limit. */
enum { SMALL_REQUEST = 1 << 16 };

static int Describe(Obj request, bridge_value *described, size_t room)
{
    ForgetDescriptions();
    return DescribeObject(request, described, &room);
}

/* Returns a list that holds the reply, a string that says why there is none, or `fail`
 * after Ctrl-C, which GAP then handles at its next statement. */
static Obj FuncCLOSURES_CALL(Obj self, Obj settings, Obj request)
{
    closures_options options = OptionsOfSettings(settings);
    bridge_value described;
    const bridge_value *reply;
    bridge.release();
    if (!Describe(request, &described, options.memory_limit ? 0 : SMALL_REQUEST) &&
        !Describe(request, &described, closures_memory_limit(&options))) {
        ForgetDescriptions();
        return MakeImmString("the input does not fit in memory");
    }
    closures_status status = bridge.call(&options, &described, &reply);
    ForgetDescriptions();
    if (status != CLOSURES_OK)
        return status == CLOSURES_INTERRUPTED ? Fail : MakeImmString(closures_last_error());
    Obj result = NEW_PLIST(T_PLIST, 1);
    PushPlist(result, ObjectOfValue(reply));
    bridge.release();
    return result;
}

static Obj FuncCLOSURES_IS_LIST_OF_NUMBERS(Obj self, Obj list)
{
    return IsListOfNumbers(list) ? True : False;
}

static Obj FuncCLOSURES_ENTRIES_IN_SHAPE(Obj self, Obj object, Obj shape)
{
    RequireStringRep("closures", shape);
    return INTOBJ_INT(EntriesInShape(object, shape, 0));
}

static Obj FuncCLOSURES_MEMORY_LIMIT(Obj self, Obj settings)
{
    closures_options options = OptionsOfSettings(settings);
    return ObjInt_UInt(closures_memory_limit(&options));
}

static Obj FuncCLOSURES_MEMORY_IN_USE(Obj self)
{
    return ObjInt_UInt(closures_memory_in_use());
}

static StructGVarFunc functions[] = {
    GVAR_FUNC_2ARGS(CLOSURES_CALL, settings, request),
    GVAR_FUNC_1ARGS(CLOSURES_IS_LIST_OF_NUMBERS, list),
    GVAR_FUNC_2ARGS(CLOSURES_ENTRIES_IN_SHAPE, object, shape),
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

const void *bridge_module(bridge_functions given)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "closures",
        .initKernel = InitKernel,
        .initLibrary = InitLibrary,
    };
    bridge = given;
    return &module;
}
