# Schemes on the elements of a finite group: class schemes and Schur rings.
#
# The pair (x, y) has the color of y / x, so multiplication from the right keeps all colors.

# A record with the set of the `elements` and the position of the `identity`. It also holds
# permutations of the positions: multiplication from the `right` by the generators, and the `shift`
# from the right by the first element.
DeclareAttribute("CLOSURES_RegularAction", IsGroup);

InstallMethod(CLOSURES_RegularAction, [IsGroup], G -> CLOSURES_Exactly(function()
  local elements, times;
  elements := AsSet(G);
  if not IsPlistRep(elements) then
    elements := List([1 .. Length(elements)], i -> elements[i]);
  fi;
  times := function(g)
    if IsOne(g) then
      return ();
    fi;
    return CLOSURES_PermutationOfSet(elements, OnRight, g);
  end;
  return rec(elements := elements, identity := PositionSorted(elements, One(G)),
             right := List(GeneratorsOfGroup(G), times), shift := times(elements[1]));
end));

# About the memory of an element. A permutation or a matrix may be large; others count as small.
BindGlobal("CLOSURES_BytesOfElement", function(g)
  if IsPerm(g) or IsMatrix(g) then
    return MemoryUsage(g);
  fi;
  return 64;
end);

# The regular action of the reliable group <G>, unless its elements are too many to list.
BindGlobal("CLOSURES_RequireRegularAction", function(caller, G)
  local size;
  if not HasCLOSURES_RegularAction(G) then
    if IsPermGroup(G) then
      size := CLOSURES_Size(caller, G);
    else
      size := CLOSURES_Exactly({} -> Size(G));
    fi;
    # Each point has its row of colors, its images under the generators, and three elements.
    CLOSURES_ClaimPoints(caller, size, 200 + 16 * Length(GeneratorsOfGroup(G))
      + 3 * MaximumList(List(GeneratorsOfGroup(G), CLOSURES_BytesOfElement), 0));
  fi;
  return CLOSURES_RegularAction(G);
end);

# The colors of the pairs that start at the point 1, from the <colors> of the elements.
BindGlobal("CLOSURES_FirstCayleyRow", {action, colors} -> Permuted(colors, action.shift));

# The place of each of the <keys> in the set of all of them, counting from 0.
BindGlobal("CLOSURES_PlacesOfKeys", function(keys)
  local all;
  all := Set(keys);
  return List(keys, key -> PositionSorted(all, key) - 1);
end);

# Lets <X> print as a call of <caller>. <sets> is `fail`, or holds lists of positions of elements.
# A group whose elements GAP cannot read back is replaced by its regular action. That sorts the
# elements alike if the identity is the first.
BindGlobal("CLOSURES_PrintedAsCallOnGroup", function(X, caller, G, action, sets)
  local gens, one;
  if IsPermGroup(G) or IsFFEMatrixGroup(G) or IsCyclotomicMatrixGroup(G) then
    gens := GeneratorsOfGroup(G);
    one := One(G);
  elif action.identity = 1 then
    gens := action.right;
    one := ();
  else
    return X;
  fi;
  X!.recipe := function()
    local group;
    group := Concatenation("Group( ", String(gens), ", ", String(one), " )");
    if sets = fail then
      return Concatenation(caller, "( ", group, " )");
    fi;
    return Concatenation("CallFuncList( G -> ", caller, "( G, List( ", String(sets),
                         ", set -> AsSet( G ){ set } ) ), [ ", group, " ] )");
  end;
  return X;
end);

InstallGlobalFunction(ClassConfiguration, function(G)
  local caller, action, n, inversion, left, leaders, sizeOfCenter, X;
  caller := "ClassConfiguration";
  G := CLOSURES_RequireFiniteGroup(caller, G);
  action := CLOSURES_RequireRegularAction(caller, G);
  n := Length(action.elements);
  inversion := CLOSURES_Exactly({} -> CLOSURES_PermutationOfSet(action.elements, POW, -1));
  # These multiply from the left by the inverses of the generators.
  left := List(action.right, g -> g ^ inversion);
  leaders := CLOSURES_OrbitLeaders(ListN(left, action.right, \*), n);
  sizeOfCenter := Number(Collected(leaders), class -> class[2] = 1);
  leaders[action.identity] := 0;
  X := CLOSURES_SchemeOfGroup(caller, Concatenation(action.right, left), n ^ 2 / sizeOfCenter,
                              CLOSURES_FirstCayleyRow(action, CLOSURES_PlacesOfKeys(leaders)));
  SetIsCommutative(X, true);
  return CLOSURES_PrintedAsCallOnGroup(X, caller, G, action, fail);
end);

# The argument <sets> of CayleyConfiguration, with each element replaced by its position.
BindGlobal("CLOSURES_PositionsOfElements", function(caller, elements, sets)
  local family, position;
  if not (CLOSURES_IsList(sets) and ForAll(sets, CLOSURES_IsList)) then
    CLOSURES_BadArgument(caller, "sets", "a list of lists of elements of <G>", sets);
  fi;
  family := FamilyObj(elements[1]);
  position := function(i, g)
    local at;
    g := CLOSURES_PlainElement(g);
    if IsIdenticalObj(FamilyObj(g), family) then
      at := PositionSorted(elements, g);
      if at <= Length(elements) and elements[at] = g then
        return at;
      fi;
    fi;
    ErrorNoReturn(caller, ": <sets>[", i, "] must hold only elements of <G>, but holds ",
                  CLOSURES_Describe(g), " that is none");
  end;
  return List([1 .. Length(sets)], i -> Set(sets[i], g -> position(i, g)));
end);

InstallGlobalFunction(CayleyConfiguration, function(G, rest...)
  local caller, sets, action, n, keys, i, at, X;
  caller := "CayleyConfiguration";
  sets := CLOSURES_Optional(caller, rest, fail);
  G := CLOSURES_RequireFiniteGroup(caller, G);
  action := CLOSURES_RequireRegularAction(caller, G);
  n := Length(action.elements);
  if IsEmpty(rest) then
    keys := Concatenation([1 .. action.identity - 1], [0], [action.identity .. n - 1]);
    X := CLOSURES_SchemeOfGroup(caller, action.right, n, CLOSURES_FirstCayleyRow(action, keys));
    return CLOSURES_PrintedAsCallOnGroup(X, caller, G, action, fail);
  fi;
  sets := CLOSURES_PositionsOfElements(caller, action.elements, sets);
  keys := List([1 .. n], x -> []);
  for i in [1 .. Length(sets)] do
    for at in sets[i] do
      Add(keys[at], i);
    od;
  od;
  for at in [1 .. n] do
    if at <> action.identity and IsEmpty(keys[at]) then
      keys[at] := [Length(sets) + 1];
    fi;
  od;
  # The closure orders the relations by their labels, and so keeps the order of a Schur ring.
  X := CLOSURES_Configuration(CLOSURES_Call(caller, "coherentClosure",
    [n, action.right, [CLOSURES_FirstCayleyRow(action, CLOSURES_PlacesOfKeys(keys))]],
    ListWithIdenticalEntries(n, 0), true));
  SetIsHomogeneousConfiguration(X, true);
  return CLOSURES_PrintedAsCallOnGroup(X, caller, G, action, sets);
end);
