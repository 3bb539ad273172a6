/* From plain values to GAP's objects. No pointer into a bag is kept across an allocation. */

#include <string.h>

#include "shim.h"

static inline void SetImage(Obj perm, UInt point, UInt image)
{
    if (TNUM_OBJ(perm) == T_PERM2)
        ADDR_PERM2(perm)[point] = image;
    else
        ADDR_PERM4(perm)[point] = image;
}

static Obj PermOfMoves(const uint32_t *moves, size_t count)
{
    size_t extent = count ? (size_t)moves[0] + 1 : 0;
    Obj perm = extent <= 65536 ? NEW_PERM2(extent) : NEW_PERM4(extent);
    for (size_t point = 0; point < extent; point++)
        SetImage(perm, point, point);
    for (size_t i = 0; i < count; i++)
        SetImage(perm, moves[2 * i], moves[2 * i + 1]);
    return perm;
}

/* Halving keeps the factors of equal length, which fast multiplication needs. */
static Obj ProductOfPowers(const uint64_t *powers, size_t count)
{
    if (count == 0)
        return INTOBJ_INT(1);
    if (count == 1)
        return PowInt(ObjInt_UInt8(powers[0]), ObjInt_UInt8(powers[1]));
    Obj left = ProductOfPowers(powers, count / 2);
    return ProdInt(left, ProductOfPowers(powers + 2 * (count / 2), count - count / 2));
}

Obj ObjectOfValue(const bridge_value *value)
{
    const bridge_value *entries = value->data;
    const uint32_t *numbers = value->data;
    Obj object;
    switch (value->kind) {
    case BRIDGE_BOOLEAN:
        return value->length ? True : False;
    case BRIDGE_INTEGER:
        return ObjInt_UInt(value->length);
    case BRIDGE_BYTES:
        object = NEW_STRING(value->length);
        memcpy(CHARS_STRING(object), value->data, value->length);
        return object;
    case BRIDGE_MOVES:
        return PermOfMoves(value->data, value->length);
    case BRIDGE_POWERS:
        return ProductOfPowers(value->data, value->length);
    case BRIDGE_NUMBERS:
        object = NEW_PLIST(T_PLIST, value->length);
        for (size_t i = 0; i < value->length; i++)
            PushPlist(object, ObjInt_UInt(numbers[i]));
        return object;
    case BRIDGE_LIST:
        object = NEW_PLIST(T_PLIST, value->length);
        for (size_t i = 0; i < value->length; i++)
            PushPlist(object, ObjectOfValue(&entries[i]));
        return object;
    case BRIDGE_RECORD:
        object = NEW_PREC(value->length);
        for (size_t i = 0; i < value->length; i++) {
            Obj entry = ObjectOfValue(&entries[i]);
            AssPRec(object, RNamName(entries[i].name), entry);
        }
        return object;
    default:
        return Fail;
    }
}
