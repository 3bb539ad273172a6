# COCO's files, and its action on structures.

BindGlobal("CLOSURES_ReadCoco",
  {caller, name, file} -> CLOSURES_Call(caller, name, CLOSURES_FileName(caller, file)));

BindGlobal("CLOSURES_WriteLines", function(caller, file, lines)
  CLOSURES_Call(caller, "writeLines", CLOSURES_FileName(caller, file),
                List(lines, CopyToStringRep));
end);

BindGlobal("CLOSURES_Commas", list -> JoinStringsWithSeparator(List(list, String), ","));

BindGlobal("CLOSURES_Parenthesized",
  lists -> Concatenation(List(lists, list -> Concatenation("(", CLOSURES_Commas(list), ")"))));

BindGlobal("CLOSURES_GroupOfDegree", function(gens, n)
  local G;
  G := GroupWithGenerators(gens, ());
  SetCLOSURES_Degree(G, n);
  return G;
end);

InstallGlobalFunction(ReadCocoGroup, function(file)
  local data;
  data := CLOSURES_ReadCoco("ReadCocoGroup", "readGroup", file);
  return CLOSURES_GroupOfDegree(data.generators, data.degree);
end);

InstallGlobalFunction(WriteCocoGroup, function(file, G, rest...)
  local caller, n, gens, lines;
  caller := "WriteCocoGroup";
  CLOSURES_RequirePermGroup(caller, "G", G);
  n := CLOSURES_Optional(caller, rest, CLOSURES_Degree(G));
  CLOSURES_RequireDegree(caller, n, Maximum(1, LargestMovedPoint(G)));
  gens := CLOSURES_Generators(G);
  # COCO refuses a file without generators.
  if IsEmpty(gens) then
    gens := [()];
  fi;
  lines := List(gens, function(g)
    if g = () then
      return "(0)";
    fi;
    return CLOSURES_Parenthesized(Cycles(g, MovedPoints(g)) - 1);
  end);
  CLOSURES_WriteLines(caller, file, Concatenation([String(n), String(Length(lines))], lines));
end);

InstallGlobalFunction(ReadCocoFusions,
                      file -> CLOSURES_ReadCoco("ReadCocoFusions", "readFusions", file));

# A relation in a file of fusions is at most this, which is about the range of COCO's integers.
BindGlobal("CLOSURES_MaxWrittenRelation", 2 ^ 31);

InstallGlobalFunction(WriteCocoFusions, function(file, fusions)
  local isFusion;
  isFusion := f -> CLOSURES_IsList(f)
                   and ForAll(f, c -> CLOSURES_Numbers(c, 0, CLOSURES_MaxWrittenRelation) <> fail)
                   and IsDuplicateFreeList(Concatenation(f));
  if not (CLOSURES_IsList(fusions) and ForAll(fusions, isFusion)) then
    CLOSURES_BadArgument("WriteCocoFusions", "fusions", "a list of partitions", fusions);
  fi;
  CLOSURES_WriteLines("WriteCocoFusions", file,
    List(fusions, f -> CLOSURES_Parenthesized(Filtered(f, c -> Length(c) > 1))));
end);

InstallGlobalFunction(ReadCocoIntersectionNumbers,
  file -> CLOSURES_ReadCoco("ReadCocoIntersectionNumbers", "readNumbers", file));

InstallGlobalFunction(WriteCocoIntersectionNumbers, function(file, X)
  local caller, tensor, back, isUnit, sources, blocks, lines, entries, entry;
  caller := "WriteCocoIntersectionNumbers";
  tensor := CLOSURES_Tensor(caller, X);
  back := tensor.transposed;
  # Only a diagonal relation leaves each relation as it is.
  isUnit := List(back, ReturnTrue);
  sources := [];
  for entry in tensor.numbers do
    isUnit[entry[1] + 1] := isUnit[entry[1] + 1] and entry[2] = entry[3];
  od;
  for entry in Filtered(tensor.numbers, entry -> isUnit[entry[1] + 1]) do
    sources[entry[2] + 1] := entry[1];
  od;
  if Number(sources) = Length(back) then
    blocks := List([1 .. Length(back)], i -> [sources[i], sources[back[i] + 1]]);
  fi;
  if Number(sources) < Length(back) or not IsSortedList(blocks)
      or ForAny(Set(sources), e -> Position(blocks, [e, e]) <> e + 1) then
    ErrorNoReturn(caller, ": the relations of <X> must be ordered by their fibers, ",
                  "with each diagonal first in its block");
  fi;
  lines := [String(Length(Set(sources))), CLOSURES_Commas(List(Collected(blocks), b -> b[2])),
    CLOSURES_Parenthesized(List(Filtered([0 .. Length(back) - 1], i -> i < back[i + 1]),
                                i -> [i, back[i + 1]]))];
  for entries in List(Set(blocks), b -> Filtered(tensor.numbers, e -> blocks[e[1] + 1] = b)) do
    Append(lines, [String(Length(entries)), Concatenation(List(entries,
      e -> Concatenation("(", CLOSURES_Commas(e{[1 .. 3]}), "-", String(e[4]), ")")))]);
  od;
  CLOSURES_WriteLines(caller, file, lines);
end);

InstallGlobalFunction(ReadCocoPresentation, function(file)
  local data, F, word, G;
  data := CLOSURES_ReadCoco("ReadCocoPresentation", "readPresentation", file);
  F := FreeGroup(data.count);
  word := function(letters)
    local reduced, letter;
    reduced := [];
    for letter in List(letters, x -> (QuoInt(x, 2) + 1) * (1 - 2 * (x mod 2))) do
      if Last(reduced) = -letter then
        Remove(reduced);
      else
        Add(reduced, letter);
      fi;
    od;
    return AssocWordByLetterRep(FamilyObj(One(F)), reduced);
  end;
  G := F / List(data.relators, word);
  return rec(group := G, subgroup := Subgroup(G,
    List(data.subgroup, letters -> ElementOfFpGroup(FamilyObj(One(G)), word(letters)))));
end);

InstallGlobalFunction(ReadCocoStructures,
                      file -> CLOSURES_ReadCoco("ReadCocoStructures", "readStructures", file));

# A file may nest 64 brackets, and the structure that holds them is one level more.
BindGlobal("CLOSURES_MaxStructureDepth", 65);

# A structure in a form that compares quickly: a point, or its members with `true`
# for a set. `fail` if <s> is none.
DeclareGlobalFunction("CLOSURES_NormalStructure");
InstallGlobalFunction(CLOSURES_NormalStructure, function(s, depth)
  local isSet, members;
  if IsPosInt(s) and s <= CLOSURES_MaxDegree then
    return s;
  elif not IsRecord(s) or depth > CLOSURES_MaxStructureDepth
      or not RecNames(s) in [["set"], ["tuple"]] or not CLOSURES_IsList(s.(RecNames(s)[1])) then
    return fail;
  fi;
  isSet := IsBound(s.set);
  members := List(s.(RecNames(s)[1]), m -> CLOSURES_NormalStructure(m, depth + 1));
  if fail in members then
    return fail;
  elif isSet then
    members := Set(members);
  fi;
  return [members, isSet];
end);

DeclareGlobalFunction("CLOSURES_OnStructures");
InstallGlobalFunction(CLOSURES_OnStructures, function(s, g)
  local members;
  if IsInt(s) then
    return s ^ g;
  elif IsCyclotomicCollection(s[1]) then
    members := OnTuples(s[1], g);
  else
    members := List(s[1], member -> CLOSURES_OnStructures(member, g));
  fi;
  if s[2] then
    Sort(members);
  fi;
  return [members, s[2]];
end);

# The images of <gens> on the orbit of the structure <s>, and its length.
BindGlobal("CLOSURES_OrbitOfStructure", function(gens, s, bound)
  local orbit, positions, images, i, image;
  orbit := [s];
  positions := DictionaryBySort(true);
  AddDictionary(positions, s, 1);
  images := List(gens, g -> []);
  for s in orbit do
    for i in [1 .. Length(gens)] do
      image := MakeImmutable(CLOSURES_OnStructures(s, gens[i]));
      if not KnowsDictionary(positions, image) then
        Add(orbit, image);
        AddDictionary(positions, image, Length(orbit));
      fi;
      Add(images[i], LookupDictionary(positions, image));
    od;
    if Length(orbit) > bound then
      return fail;
    fi;
  od;
  return rec(images := images, length := Length(orbit));
end);

# The moved `points` of the structure <s>, in the order in which they first occur, and a number of
# `choices` for each. The stabilizer of <s> takes the first j points to at most as many tuples as
# the product of the first j choices. <orbitOf> numbers the orbits of the moved points.
BindGlobal("CLOSURES_ChoicesInStructure", function(s, orbitOf)
  local points, choices, seen, pending, movedIn, walk;
  points := [];
  choices := [];
  seen := [];
  pending := 1;
  movedIn := t -> Filtered(Flat([t]), x -> IsInt(x) and IsBound(orbitOf[x]));
  walk := function(t)
    local kinds, distinct, left, i, kind;
    if IsInt(t) then
      if IsBound(orbitOf[t]) and not IsBound(seen[t]) then
        seen[t] := true;
        Add(points, t);
        Add(choices, pending);
        pending := 1;
      fi;
    elif not t[2] then
      Perform(t[1], walk);
    else
      # With the earlier members of a set fixed, a member goes to a later one, or stays.
      # Its image has its points in the same orbits.
      kinds := List(t[1], member -> SortedList(orbitOf{movedIn(member)}));
      distinct := Set(kinds);
      left := List(Collected(kinds), pair -> pair[2]);
      for i in [1 .. Length(kinds)] do
        kind := PositionSorted(distinct, kinds[i]);
        if ForAny(movedIn(t[1][i]), x -> not IsBound(seen[x])) then
          pending := pending * left[kind];
          walk(t[1][i]);
        fi;
        left[kind] := left[kind] - 1;
      od;
    fi;
  end;
  walk(s);
  return rec(points := points, choices := choices);
end);

# Whether a cheap argument shows that the orbit of <s> has more than <bound> points. For any tuple
# t, that orbit is at least as long as that of t, divided by the orbit of t under the stabilizer
# of <s>. Here t runs through the first points of <s>.
BindGlobal("CLOSURES_IsOrbitKnownLonger", function(caller, gens, s, bound)
  local moved, orbits, orbitOf, found, lengths, tuples, byChoices, kept, j;
  moved := CLOSURES_MovedPoints(caller, gens);
  orbits := OrbitsPerms(gens, moved);
  orbitOf := [];
  for j in [1 .. Length(orbits)] do
    orbitOf{orbits[j]} := ListWithIdenticalEntries(Length(orbits[j]), j);
  od;
  found := CLOSURES_ChoicesInStructure(s, orbitOf);
  if IsEmpty(found.points) then
    return false;
  fi;
  lengths := CLOSURES_Call(caller, "basicOrbitBounds", moved, gens,
                           List(found.points, x -> PositionSorted(moved, x)));
  tuples := 1;
  byChoices := 1;
  kept := 1;
  for j in [1 .. Length(lengths)] do
    tuples := tuples * lengths[j];
    byChoices := byChoices * found.choices[j];
    # The stabilizer also permutes the points of <s>.
    kept := Minimum(byChoices, kept * (Length(found.points) - j + 1));
    if tuples > bound * kept then
      return true;
    fi;
  od;
  return false;
end);

InstallGlobalFunction(CocoInducedGroup, function(G, structures)
  local caller, gens, images, n, i, s, bound, reason, orbit;
  caller := "CocoInducedGroup";
  CLOSURES_RequirePermGroup(caller, "G", G);
  if IsString(structures) then
    structures := CLOSURES_Call(caller, "parseStructures", CopyToStringRep(structures));
  elif not (CLOSURES_IsList(structures) and ForAll(structures, s -> IsRecord(s)
      and IsBound(s.structure) and CLOSURES_NormalStructure(s.structure, 0) <> fail)) then
    CLOSURES_BadArgument(caller, "structures", "a string or a list of structures", structures);
  fi;
  gens := CLOSURES_Generators(G);
  images := List(gens, g -> []);
  n := 0;
  for i in [1 .. Length(structures)] do
    s := CLOSURES_NormalStructure(structures[i].structure, 0);
    if MaximumList(Filtered(Flat([s]), IsInt), 1) > CLOSURES_Degree(G) then
      ErrorNoReturn(caller, ": structure ", i, " has a point beyond the ", CLOSURES_Degree(G),
                    " points of <G>");
    fi;
    # An image of the structure takes about 100 bytes for each of its entries, and 200 more.
    bound := QuoInt(ClosuresMemoryLimit(), 100 * Length(Flat([s])) + 200);
    reason := ", which is all that the memory limit allows";
    if IsBound(structures[i].bound) and IsInt(structures[i].bound)
        and structures[i].bound <= bound then
      bound := structures[i].bound;
      reason := "";
    fi;
    orbit := fail;
    if not CLOSURES_IsOrbitKnownLonger(caller, gens, s, bound) then
      orbit := CLOSURES_OrbitOfStructure(gens, MakeImmutable(s), bound);
    fi;
    if orbit = fail then
      ErrorNoReturn(caller, ": the orbit of structure ", i, " has more than ", bound, " points",
                    reason);
    fi;
    images := ListN(images, orbit.images, {old, new} -> Concatenation(old, new + n));
    n := n + orbit.length;
  od;
  return CLOSURES_GroupOfDegree(List(images, PermList), n);
end);
