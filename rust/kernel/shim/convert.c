/* Copying between GAP's objects and plain arrays. No pointer into a bag is kept across
 * an allocation. */

#include <stdlib.h>

#include "shim.h"

/* The point at a position of `points`. Both count from 0. */
static inline UInt PointAt(Obj points, size_t position)
{
    return INT_INTOBJ(ELM_LIST(points, position + 1)) - 1;
}

static inline UInt ImageOfPoint(Obj perm, UInt point)
{
    if (TNUM_OBJ(perm) == T_PERM2)
        return point < DEG_PERM2(perm) ? CONST_ADDR_PERM2(perm)[point] : point;
    return point < DEG_PERM4(perm) ? CONST_ADDR_PERM4(perm)[point] : point;
}

uint32_t *ImagesOfPerms(const closures_options *options, Obj perms, Obj points)
{
    size_t degree = LEN_LIST(points), count = LEN_LIST(perms);
    size_t extent = degree ? PointAt(points, degree - 1) + 1 : 0;
    uint32_t *names = CallMemory(options, degree, sizeof(uint32_t));
    uint32_t *positions = CallMemory(options, extent, sizeof(uint32_t));
    uint32_t *images = CallMemory(options, count, degree * sizeof(uint32_t));
    if (!names || !positions || !images)
        return NULL;

    for (size_t i = 0; i < degree; i++) {
        if (PointAt(points, i) >= extent)
            ErrorMayQuit("closures: <points> must be increasing", 0, 0);
        names[i] = PointAt(points, i);
        positions[names[i]] = i + 1;
    }
    for (size_t row = 0; row < count; row++) {
        Obj perm = ELM_LIST(perms, row + 1);
        RequirePermutation("closures", perm);
        /* An image outside `points` becomes -1, which the library refuses. */
        for (size_t i = 0; i < degree; i++) {
            UInt image = ImageOfPoint(perm, names[i]);
            images[row * degree + i] = (image < extent ? positions[image] : 0) - 1;
        }
    }
    return images;
}

uint8_t *BytesOfInt(const closures_options *options, Obj integer, size_t *length)
{
    RequireInt("closures", integer);
    UInt small = IS_INTOBJ(integer) ? INT_INTOBJ(integer) : 0;
    *length = (IS_INTOBJ(integer) ? 1 : SIZE_INT(integer)) * sizeof(UInt);
    uint8_t *bytes = CallMemory(options, *length, 1);
    const UInt *limbs = IS_INTOBJ(integer) ? &small : CONST_ADDR_INT(integer);
    for (size_t i = 0; bytes && i < *length; i++)
        bytes[i] = limbs[i / sizeof(UInt)] >> (8 * (i % sizeof(UInt)));
    return bytes;
}

/* The degree that a generator has as a GAP permutation. */
static size_t GeneratorExtent(const closures_group *group, size_t index, Obj points)
{
    uint32_t last = 0;
    for (size_t j = group->starts[index]; j < group->starts[index + 1]; j++)
        last = group->moved[j] > last ? group->moved[j] : last;
    return PointAt(points, last) + 1;
}

static inline void SetImage(Obj perm, UInt point, UInt image)
{
    if (TNUM_OBJ(perm) == T_PERM2)
        ADDR_PERM2(perm)[point] = image;
    else
        ADDR_PERM4(perm)[point] = image;
}

static Obj PermOfGenerator(const closures_group *group, size_t index, Obj points)
{
    size_t extent = GeneratorExtent(group, index, points);
    Obj perm = extent <= 65536 ? NEW_PERM2(extent) : NEW_PERM4(extent);
    for (size_t point = 0; point < extent; point++)
        SetImage(perm, point, point);
    for (size_t j = group->starts[index]; j < group->starts[index + 1]; j++)
        SetImage(perm, PointAt(points, group->moved[j]), PointAt(points, group->images[j]));
    return perm;
}

/* GAP exits when it cannot grow its workspace, so the system is asked first. */
static int GeneratorsFit(const closures_options *options, const closures_group *group, Obj points)
{
    size_t bytes = 0;
    for (size_t i = 0; i < group->generator_count; i++) {
        size_t extent = GeneratorExtent(group, i, points);
        bytes += extent * (extent <= 65536 ? sizeof(UInt2) : sizeof(UInt4));
    }
    if (bytes > closures_memory_limit(options))
        return 0;
    void *volatile trial = malloc(bytes + 1);
    int granted = trial != NULL;
    free(trial);
    return granted;
}

/* Halving keeps the factors of equal length, which fast multiplication needs. */
static Obj ProductOfPrimePowers(const closures_group *group, size_t start, size_t count)
{
    if (count == 0)
        return INTOBJ_INT(1);
    if (count == 1)
        return PowInt(ObjInt_UInt(group->primes[start]), ObjInt_UInt8(group->exponents[start]));
    Obj left = ProductOfPrimePowers(group, start, count / 2);
    return ProdInt(left, ProductOfPrimePowers(group, start + count / 2, count - count / 2));
}

Obj RecordOfGroup(const closures_options *options, const closures_group *group, Obj points)
{
    if (!GeneratorsFit(options, group, points))
        return 0;
    Obj generators = NEW_PLIST(T_PLIST, group->generator_count);
    for (size_t i = 0; i < group->generator_count; i++)
        PushPlist(generators, PermOfGenerator(group, i, points));
    Obj base = NEW_PLIST(T_PLIST, group->base_length);
    for (size_t i = 0; i < group->base_length; i++)
        PushPlist(base, ELM_LIST(points, group->base[i] + 1));

    Obj record = NEW_PREC(5);
    AssPRec(record, RNamName("generators"), generators);
    AssPRec(record, RNamName("base"), base);
    AssPRec(record, RNamName("size"), ProductOfPrimePowers(group, 0, group->prime_count));
    AssPRec(record, RNamName("provedEqual"), group->proved_equal ? True : False);
    AssPRec(record, RNamName("route"), MakeImmString(group->route));
    return record;
}
