# The classes of subgroups that have only one minimal overgroup, for the search in total.gi.
#
# The kernel takes them as [classes, the number of minimal normal subgroups, permutations of the
# classes]. A class of subgroups H with the minimal overgroup M is [generators of H, the index of H,
# the positions of the minimal normal subgroups in H, and of those in M but not in H].

# Up to this order the kernel lists all subgroups from a multiplication table.
BindGlobal("CLOSURES_LargestTabled", CLOSURES_Threshold(4096, 1));

# With fewer classes, the automorphisms of a large group cost more than they save.
BindGlobal("CLOSURES_ClassesForSymmetries", CLOSURES_Threshold(40, 1));

# What is known so far of the subgroups of a permutation group. It serves every k.
DeclareAttribute("CLOSURES_KnownSubgroups", IsPermGroup, "mutable");

InstallMethod(CLOSURES_KnownSubgroups, [IsPermGroup],
              P -> rec(nodes := [rec(group := P, shape := [], baseSize := infinity)]));

BindGlobal("CLOSURES_TabledClasses", function(caller, P)
  local known;
  known := CLOSURES_KnownSubgroups(P);
  if not IsBound(known.classes) then
    known.classes := CLOSURES_Call(caller, "irreducibleClasses", CLOSURES_SizedGroup(caller, P));
  fi;
  return known.classes;
end);

# The random conjugates among which each next one is the best. More would rarely shorten the count.
BindGlobal("CLOSURES_ConjugatesTried", 12);

# The number of random conjugates of <H> that are seen to meet trivially, or `infinity`.
BindGlobal("CLOSURES_SeenBaseSize", function(P, H)
  local rs, meet, count, best, try, next;
  rs := RandomSource(IsMersenneTwister, 1);
  meet := H;
  count := 1;
  while not IsTrivial(meet) do
    best := meet;
    for try in [1 .. CLOSURES_ConjugatesTried] do
      next := Intersection(meet, H ^ Random(rs, P));
      if Size(next) < Size(best) then
        best := next;
      fi;
      if IsTrivial(best) then
        break;
      fi;
    od;
    if Size(best) = Size(meet) then
      return infinity;
    fi;
    meet := best;
    count := count + 1;
  od;
  return count;
end);

# The position of the class of <H> among the known ones, to which it is added if it is new.
BindGlobal("CLOSURES_SubgroupNode", function(P, H)
  local nodes, shape, at;
  nodes := CLOSURES_KnownSubgroups(P).nodes;
  shape := [Size(H), Collected(OrbitLengths(H, MovedPoints(P))), AbelianInvariants(H)];
  at := PositionProperty(nodes, node -> node.shape = shape and IsConjugate(P, node.group, H));
  if at = fail then
    Add(nodes, rec(group := H, shape := shape, baseSize := CLOSURES_SeenBaseSize(P, H)));
    at := Length(nodes);
  fi;
  return at;
end);

# For each class of maximal subgroups of the group at a node: one of them, and its node.
BindGlobal("CLOSURES_MaximalBelow", function(P, node)
  local level, maximal;
  if not IsBound(node.below) then
    # GAP's remarks on its own speed mean nothing to our caller.
    level := InfoLevel(InfoPerformance);
    SetInfoLevel(InfoPerformance, 0);
    maximal := MaximalSubgroupClassReps(node.group);
    SetInfoLevel(InfoPerformance, level);
    node.below := List(maximal, H -> [H, CLOSURES_SubgroupNode(P, H)]);
  fi;
  return node.below;
end);

# The classes of a large group, down to <depth> steps from the top. A subgroup is left out, with all
# its subgroups, if its action has a base of <k> - 1 points.
BindGlobal("CLOSURES_ClassesFromAbove", function(caller, P, k, depth)
  local nodes, above, layer, kept, normals, class, symmetries, at, pair;
  nodes := CLOSURES_KnownSubgroups(P).nodes;
  above := [];
  layer := [1];
  while depth > 0 and not IsEmpty(layer) do
    kept := PositionsBound(above);
    for at in layer do
      for pair in Filtered(CLOSURES_MaximalBelow(P, nodes[at]), p -> nodes[p[2]].baseSize >= k) do
        if not IsBound(above[pair[2]]) then
          above[pair[2]] := [pair[1], nodes[at].group];
        elif above[pair[2]] <> fail and not IsIdenticalObj(above[pair[2]][2], nodes[at].group) then
          above[pair[2]] := fail;
        fi;
      od;
    od;
    layer := Difference(PositionsBound(above), kept);
    depth := depth - 1;
    Info(InfoClosures, 2, caller, ": ", Number(above), " classes of subgroups so far");
  od;
  # A subgroup below two classes has two minimal overgroups. So has one whose normalizer moves M.
  kept := Filtered(PositionsBound(above), at -> above[at] <> fail and ForAll(
    GeneratorsOfGroup(Normalizer(P, above[at][1])), g -> above[at][2] ^ g = above[at][2]));
  normals := MinimalNormalSubgroups(P);
  class := function(H, M)
    local kernel;
    if Size(P) / Size(H) > CLOSURES_MaxDegree then
      ErrorNoReturn(caller, ": an action of <G> would have more than 2^28 points");
    fi;
    kernel := PositionsProperty(normals, N -> IsSubset(H, N));
    return [GeneratorsOfGroup(H), Size(P) / Size(H), kernel,
            Difference(PositionsProperty(normals, N -> IsSubset(M, N)), kernel)];
  end;
  symmetries := [];
  if Length(kept) >= CLOSURES_ClassesForSymmetries() then
    symmetries := List(GeneratorsOfGroup(AutomorphismGroup(P)), map -> List(kept,
      at -> Position(kept, CLOSURES_SubgroupNode(P, Image(map, nodes[at].group)))));
    # Chance decides which bases are seen, so an automorphism may lead out of the kept classes.
    symmetries := List(Filtered(symmetries, images -> not fail in images), PermList);
  fi;
  return [List(kept, at -> CallFuncList(class, above[at])), Length(normals), symmetries];
end);
