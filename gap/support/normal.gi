# Normal subgroups of a finite group, computed in whatever form of the group is fastest.
#
# A model of a group has its `generators`, a function `back` to the elements of the group, and a
# function `closure(elements, left, right)`. That gives the normal closure of the elements and of
# the commutators of the two lists: a record with its `generators`, its `size`, and `seeds` whose
# conjugates generate it. `isSolvable()` may answer `fail`.

BindGlobal("CLOSURES_Commutators",
           {left, right} -> Concatenation(List(left, x -> List(right, y -> Comm(x, y)))));

BindGlobal("CLOSURES_PermutationModel", function(caller, gens, back, size)
  local points;
  points := CLOSURES_MovedPoints(caller, gens);
  return rec(generators := gens, back := back, size := size,
    isSolvable := {} -> CLOSURES_Call(caller, "isSolvable", points, gens),
    closure := {elements, left, right} ->
      CLOSURES_Call(caller, "normalClosure", points, gens, elements, left, right));
end);

BindGlobal("CLOSURES_PcModel", G -> rec(generators := GeneratorsOfGroup(G), back := IdFunc,
  size := {} -> Size(G), isSolvable := ReturnTrue,
  closure := function(elements, left, right)
    local N;
    N := NormalClosure(G,
      SubgroupNC(G, Set(Concatenation(elements, CLOSURES_Commutators(left, right)))));
    return rec(generators := AsList(Pcgs(N)), seeds := AsList(Pcgs(N)), size := Size(N));
  end));

BindGlobal("CLOSURES_TriangularModel", function(form, back)
  local closure;
  closure := function(elements, left, right)
    local chain, gens, seeds, done, x, g;
    chain := CLOSURES_TriangularChain(form);
    gens := chain[1].generators;
    seeds := [];
    done := 0;
    for x in Concatenation(elements, CLOSURES_Commutators(left, right)) do
      if CLOSURES_ExtendTriangularChain(chain, 1, x) then
        Add(seeds, x);
      fi;
      while done < Length(gens) do
        done := done + 1;
        for g in form.matrices do
          CLOSURES_ExtendTriangularChain(chain, 1, gens[done] ^ g);
        od;
      od;
    od;
    return rec(generators := gens, seeds := seeds,
               size := Product(chain, level -> Length(level.transversal)));
  end;
  return rec(generators := form.matrices, back := back, closure := closure,
             isSolvable := ReturnFail, size := {} -> closure(form.matrices, [], []).size);
end);

# About the memory for a vector of an orbit, with its place in the dictionary and in a chain.
BindGlobal("CLOSURES_BytesPerVector", 1000);

BindGlobal("CLOSURES_MatrixModel", function(caller, G)
  local form, back, most, action;
  form := CLOSURES_Triangulated(G);
  back := g -> form.basis ^ -1 * g * form.basis;
  most := CLOSURES_MostVectors();
  if Length(form.blocks) = 1 then
    most := QuoInt(ClosuresMemoryLimit(), CLOSURES_BytesPerVector);
  fi;
  action := CLOSURES_ActionOnVectors(form, most);
  if action <> fail then
    return CLOSURES_PermutationModel(caller, action.generators, g -> back(action.back(g)),
                                     {} -> CLOSURES_Size(caller, Group(action.generators)));
  elif Length(form.blocks) = 1 then
    ErrorNoReturn(caller, ": <G> has too long orbits on vectors for the memory limit");
  fi;
  return CLOSURES_TriangularModel(form, back);
end);

# A model of the finite group <G>. `size()` gives its order.
BindGlobal("CLOSURES_Model", function(caller, G)
  local image;
  if IsPcGroup(G) then
    return CLOSURES_PcModel(G);
  elif IsFFEMatrixGroup(G) and not IsEmpty(GeneratorsOfGroup(G))
      and ForAll(GeneratorsOfGroup(G), IsMatrix) then
    return CLOSURES_MatrixModel(caller, G);
  fi;
  image := CLOSURES_PermutationImage(G);
  return CLOSURES_PermutationModel(caller, CLOSURES_Generators(image.group), image.back,
                                   {} -> CLOSURES_Size(caller, image.group));
end);

# A function that gives the next of a fixed sequence of elements of the group of <gens>, by product
# replacement. Every element comes up at some time.
BindGlobal("CLOSURES_Products", function(gens)
  local rs, slots, last, next;
  rs := RandomSource(IsMersenneTwister, 1);
  slots := Concatenation(gens, gens{[1, 1]});
  last := [gens[1]];
  next := function()
    local i, j;
    i := Random(rs, 1, Length(slots));
    j := (i + Random(rs, 0, Length(slots) - 2)) mod Length(slots) + 1;
    slots[i] := slots[i] * slots[j];
    last[1] := last[1] * slots[i] * Random(rs, gens);
    return last[1];
  end;
  # The first elements are short words, so they are skipped.
  Perform([1 .. 20 + 2 * Length(gens)], _ -> next());
  return next;
end);
