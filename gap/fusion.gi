# Fusions of coherent configurations.

# The same as Algebra::MAX_RANK in the kernel.
BindGlobal("CLOSURES_MaxAlgebraRank", 4096);

# The `transposed` relations and the `numbers` of a configuration, or of a record
# that holds them.
BindGlobal("CLOSURES_Tensor", function(caller, X)
  local rank, isColumn;
  if IsCoherentConfiguration(X) and X!.rank > CLOSURES_MaxAlgebraRank then
    ErrorNoReturn(caller, ": <X> must have rank at most ", CLOSURES_MaxAlgebraRank, " (not ",
                  X!.rank, ")");
  elif IsCoherentConfiguration(X) then
    return rec(transposed := CLOSURES_Relations(X).transposed,
               numbers := CLOSURES_Call(caller, "tensor", CLOSURES_Rows(X)));
  elif IsRecord(X) and IsBound(X.transposed) and IsBound(X.numbers)
      and IsPlistRep(X.numbers) and CLOSURES_IsList(X.numbers) and IsList(X.transposed) then
    rank := Length(X.transposed);
    isColumn := {i, high} ->
      CLOSURES_Numbers(X.numbers{[1 .. Length(X.numbers)]}[i], 0, high) <> fail;
    if CLOSURES_Numbers(X.transposed, 0, rank - 1) <> fail
        and ForAll(X.numbers, CLOSURES_IS_LIST_OF_NUMBERS) and IsSubset([4], Set(X.numbers, Length))
        and ForAll([1 .. 3], i -> isColumn(i, rank - 1)) and isColumn(4, CLOSURES_MaxDegree) then
      return rec(transposed := CLOSURES_Numbers(X.transposed, 0, rank - 1), numbers := X.numbers);
    fi;
  fi;
  CLOSURES_BadArgument(caller, "X", "a configuration or its intersection numbers", X);
end);

# The permutations of the relations that the option `upTo` asks for, or `fail`.
BindGlobal("CLOSURES_FusionSymmetries", function(caller, X, tensor)
  local upTo;
  upTo := ValueOption("upTo");
  if upTo = fail then
    return fail;
  elif upTo = "algebraic" then
    return CLOSURES_Call(caller, "tensorAutomorphisms", Length(tensor.transposed),
                         tensor.numbers).generators;
  elif upTo <> "color" or IsRecord(X) then
    CLOSURES_BadArgument(caller, "upTo", "\"algebraic\", or for a configuration \"color\"", upTo);
  fi;
  return CLOSURES_Call(caller, "onRelations", CLOSURES_Rows(X),
                       GeneratorsOfGroup(ColorAutomorphismGroup(X)));
end);

# The fusions that the user's options ask for. <symmetries> gives the group to work up to.
BindGlobal("CLOSURES_Fusions", function(caller, X, symmetries)
  local tensor, symmetric, ranks;
  tensor := CLOSURES_Tensor(caller, X);
  symmetric := Filtered([[true, "symmetric"], [false, "antisymmetric"]],
                        pair -> CLOSURES_Flag(caller, pair[2], false));
  ranks := ValueOption("rank");
  if IsPosInt(ranks) then
    ranks := [ranks];
  elif ranks = fail then
    ranks := [1 .. Length(tensor.transposed)];
  elif not (CLOSURES_IsList(ranks) and ForAll(ranks, IsPosInt)) then
    CLOSURES_BadArgument(caller, "rank", "a positive integer or a list of them", ranks);
  fi;
  if Length(symmetric) = 2 then
    ErrorNoReturn(caller, ": <symmetric> and <antisymmetric> exclude each other");
  fi;
  return CLOSURES_Call(caller, "fusions", tensor.transposed, tensor.numbers, not IsRecord(X),
    Concatenation(symmetric, [[fail]])[1][1], CLOSURES_Flag(caller, "primitive", false),
    Filtered([1 .. Length(tensor.transposed)], rank -> rank in ranks),
    symmetries(caller, X, tensor));
end);

InstallGlobalFunction(FusionsOfConfiguration,
  X -> CLOSURES_Fusions("FusionsOfConfiguration", X, CLOSURES_FusionSymmetries));

# <partition> with the missing relations, of which there are <rank> in all.
BindGlobal("CLOSURES_FullPartition", function(caller, name, partition, rank)
  local missing;
  if not (CLOSURES_IsList(partition)
          and ForAll(partition, c -> not CLOSURES_Numbers(c, 0, rank - 1) in [fail, []])
          and IsDuplicateFreeList(Concatenation(partition))) then
    CLOSURES_BadArgument(caller, name, Concatenation(
      "a list of disjoint, non-empty lists of relations from 0 to ", String(rank - 1)), partition);
  fi;
  missing := Difference([0 .. rank - 1], Concatenation(partition));
  if IsEmpty(missing) then
    return partition;
  fi;
  return Union(List(partition, Set), List(missing, i -> [i]));
end);

BindGlobal("CLOSURES_ClassesOfRelations", function(partition)
  local classes, i;
  classes := [];
  for i in [1 .. Length(partition)] do
    classes{partition[i] + 1} := ListWithIdenticalEntries(Length(partition[i]), i - 1);
  od;
  return classes;
end);

InstallGlobalFunction(FusedConfiguration, function(X, partition)
  local caller, Y;
  caller := "FusedConfiguration";
  CLOSURES_RequireConfiguration(caller, "X", X);
  partition := Immutable(CLOSURES_FullPartition(caller, "partition", partition, X!.rank));
  Y := CLOSURES_Configuration(
    CLOSURES_Call(caller, "fused", CLOSURES_Rows(X), CLOSURES_ClassesOfRelations(partition)));
  if IsBound(X!.recipe) then
    Y!.recipe := {} -> Concatenation(caller, "( ", X!.recipe(), ", ", String(partition), " )");
  fi;
  return Y;
end);

InstallOtherMethod(DotString, [IsCoherentConfiguration, IsDenseList], function(X, fusions)
  local classes, coarser, text, i, j;
  if not CLOSURES_IsList(fusions) then
    CLOSURES_BadArgument("DotString", "fusions", "a list of partitions", fusions);
  fi;
  fusions := List(fusions, f -> CLOSURES_FullPartition("DotString", "fusions", f, X!.rank));
  classes := List(fusions, CLOSURES_ClassesOfRelations);
  coarser := List(fusions, f -> Filtered([1 .. Length(fusions)],
    j -> Length(fusions[j]) < Length(f) and ForAll(f, c -> Length(Set(classes[j]{c + 1})) = 1)));
  text := "digraph {\n";
  for i in [1 .. Length(fusions)] do
    Append(text, StringFormatted("  {} [label = \"{}: rank {}\"];\n", i, i, Length(fusions[i])));
    for j in Difference(coarser[i], Union(coarser{coarser[i]})) do
      Append(text, StringFormatted("  {} -> {};\n", i, j));
    od;
  od;
  return Concatenation(text, "}\n");
end);
