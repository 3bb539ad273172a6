# The objects that a group acts on in a search, and their checks.
#
# The shape of an action has a letter for each level of lists, from the outside in: `s` for a set
# and `t` for a tuple. The innermost entries are points or permutations.

BindGlobal("CLOSURES_Actions", List([
  ["OnPoints", "", Concatenation("a point, a permutation, a permutation group, a colored graph ",
                                 "or a coherent configuration")],
  ["OnSets", "s", "a set of points or permutations"],
  ["OnTuples", "t", "a list of points or permutations"],
  ["OnPairs", "t", "a list of two points or permutations"],
  ["OnSetsSets", "ss", "a set of sets of points or permutations"],
  ["OnSetsDisjointSets", "ss", "a set of sets of points or permutations"],
  ["OnSetsTuples", "st", "a set of lists of points or permutations"],
  ["OnTuplesSets", "ts", "a list of sets of points or permutations"],
  ["OnTuplesTuples", "tt", "a list of lists of points or permutations"]],
  row -> Immutable(rec(name := row[1], act := ValueGlobal(row[1]), shape := row[2],
                       wanted := row[3]))));

# The entry of CLOSURES_Actions for the function <act>, or `fail`.
BindGlobal("CLOSURES_Action", function(act)
  local action;
  for action in CLOSURES_Actions do
    if IsIdenticalObj(action.act, act) then
      return action;
    fi;
  od;
  if IsIdenticalObj(act, \^) then
    return CLOSURES_Actions[1];
  fi;
  return fail;
end);

BindGlobal("CLOSURES_RequireAction", function(caller, act)
  local action, found;
  action := CLOSURES_Action(act);
  if IsBool(action) then
    found := CLOSURES_Describe(act);
    if IsFunction(act) then
      found := "another function";
    fi;
    ErrorNoReturn(caller, ": <action> must be one of ", JoinStringsWithSeparator(
      List(CLOSURES_Actions, known -> known.name), ", "), " (not ", found, ")");
  fi;
  return action;
end);

# Why <x> is no object of an <action>, in words that follow its name; or `fail` if it is one.
BindGlobal("CLOSURES_Fault", function(x, action)
  local tooLong, count, faultAt;
  tooLong := " is too long: all its lists together may have 2^28 entries";
  count := 0;
  faultAt := function(x, depth)
    local fault, i;
    if depth > Length(action.shape) and (IsPosInt(x) or IsPerm(x)) then
      return fail;
    elif depth > Length(action.shape) or not IsDenseList(x) then
      return Concatenation(" is ", CLOSURES_Describe(x));
    elif not CLOSURES_IsList(x) or count + Length(x) > CLOSURES_MaxDegree then
      return tooLong;
    elif IsIdenticalObj(action.act, OnPairs) and Length(x) <> 2 then
      return Concatenation(" has length ", String(Length(x)));
    fi;
    count := count + Length(x);
    for i in [1 .. Length(x)] do
      fault := faultAt(x[i], depth + 1);
      if fault <> fail then
        return Concatenation("[", String(i), "]", fault);
      fi;
    od;
    if action.shape[depth] = 's' and not IsSSortedList(x) then
      return " is not strictly sorted";
    fi;
    return fail;
  end;
  if CLOSURES_ENTRIES_IN_SHAPE(x, action.shape) > CLOSURES_MaxDegree then
    return tooLong;
  fi;
  return faultAt(x, 1);
end);

# A copy of <x> in plain lists, with <convert> applied to the entries at this <depth>.
DeclareGlobalName("CLOSURES_MappedEntries");
BindGlobal("CLOSURES_MappedEntries", function(x, depth, convert)
  if depth = 0 then
    return convert(x);
  fi;
  return List([1 .. Length(x)], i -> CLOSURES_MappedEntries(x[i], depth - 1, convert));
end);

# No permutation that the kernel takes moves a point beyond this one, and 32 bits leave room for
# new names of as many points as it takes.
BindGlobal("CLOSURES_LastNamedPoint", 2 ^ 31);

# The <objects> in plain lists and permutations, and with small names, in the same order, for their
# huge points. Every group fixes those, so no answer shows their names.
BindGlobal("CLOSURES_PlainObjects", function(objects, depth)
  local isHuge, huge;
  isHuge := x -> IsInt(x) and x > CLOSURES_LastNamedPoint;
  huge := [];
  objects := List(objects, x -> CLOSURES_MappedEntries(x, depth, function(entry)
    if isHuge(entry) then
      Add(huge, entry);
    fi;
    return CLOSURES_PlainElement(entry);
  end));
  if IsEmpty(huge) then
    return objects;
  fi;
  huge := Set(huge);
  return List(objects, x -> CLOSURES_MappedEntries(x, depth, function(entry)
    if isHuge(entry) then
      return CLOSURES_LastNamedPoint + PositionSorted(huge, entry);
    fi;
    return entry;
  end));
end);

# Whether the kernel reads all <objects> of an <action> as they are.
BindGlobal("CLOSURES_AreReadable", function(objects, action)
  local x, count;
  for x in objects do
    count := CLOSURES_ENTRIES_IN_SHAPE(x, action.shape);
    if count < 0 or count > CLOSURES_MaxDegree
        or (IsIdenticalObj(action.act, OnPairs) and Length(x) <> 2) then
      return false;
    fi;
  od;
  return true;
end);

# The filters of the objects of OnPoints that have no shape, by the name of their kind.
BindGlobal("CLOSURES_ObjectKinds", Immutable(rec(
  group := IsPermGroup, graph := IsColoredGraph, configuration := IsCoherentConfiguration)));

# A record with some `objects` of an <action> as the searches take them, their `kind` and their
# `shape`. It is `fail` unless all are objects of the action, and of one kind.
BindGlobal("CLOSURES_Operands", function(objects, action)
  local kind;
  if not CLOSURES_AreReadable(objects, action) then
    if IsEmpty(action.shape) then
      for kind in RecNames(CLOSURES_ObjectKinds) do
        if ForAll(objects, CLOSURES_ObjectKinds.(kind)) then
          return rec(kind := kind, shape := "", objects := objects);
        fi;
      od;
    fi;
    if ForAny(objects, x -> CLOSURES_Fault(x, action) <> fail) then
      return fail;
    fi;
    objects := CLOSURES_PlainObjects(objects, Length(action.shape));
  fi;
  return rec(kind := "entries", shape := action.shape, objects := objects);
end);

# The same as CLOSURES_Operands for the arguments <x> and perhaps <y>, with an error for `fail`.
BindGlobal("CLOSURES_RequireOperands", function(caller, objects, action)
  local operands, name, i;
  operands := CLOSURES_Operands(objects, action);
  if not IsBool(operands) then
    return operands;
  fi;
  for i in [1 .. Length(objects)] do
    name := ["x", "y"][i];
    if IsBool(CLOSURES_Operands([objects[i]], action)) then
      if IsEmpty(action.shape) then
        CLOSURES_BadArgument(caller, name, action.wanted, objects[i]);
      fi;
      ErrorNoReturn(caller, ": <", name, "> must be ", action.wanted, ", but <", name, ">",
                    CLOSURES_Fault(objects[i], action));
    fi;
  od;
  CLOSURES_BadArgument(caller, "y", "of the same kind as <x>", objects[2]);
end);

# The image under <g> of an object <x> of an <action>. GAP's actions refuse some of the lists and
# permutations that the searches take.
BindGlobal("CLOSURES_Image", function(x, g, action)
  if not CLOSURES_AreReadable([x], action) then
    x := CLOSURES_MappedEntries(x, Length(action.shape), CLOSURES_PlainElement);
  fi;
  return action.act(x, g);
end);
