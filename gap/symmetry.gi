# Automorphisms and isomorphisms of coherent configurations.

# The option `method` of a caller is not meant for this step.
BindGlobal("CLOSURES_Automorphisms",
           X -> GeneratorsOfGroup(AutomorphismGroup(X : method := fail)));

# The same for a call that may take the route of circulant schemes, which needs a full cycle. A
# circulant scheme with one valency above 1 needs none: its group is 3/2-transitive.
BindGlobal("CLOSURES_RoutedAutomorphisms", function(caller, X)
  if CLOSURES_Method(caller) = "structure"
      and not (Number(Valencies(X), k -> k = 1) = 1 and Length(Set(Valencies(X))) = 2)
      and IsCirculant(X) then
    return Concatenation(GeneratorsOfGroup(RegularCyclicSubgroup(X)), CLOSURES_Automorphisms(X));
  fi;
  return CLOSURES_Automorphisms(X);
end);

InstallOtherMethod(AutomorphismGroup, [IsCoherentConfiguration], function(X)
  local caller, description, G;
  caller := "AutomorphismGroup";
  # `TwoClosure` would only warn of a wrong option.
  CLOSURES_Method(caller);
  if IsBound(X!.group) then
    G := TwoClosure(X!.group);
  else
    description := CLOSURES_CallRouted(caller, X!.degree, "automorphisms", CLOSURES_Rows(X)).group;
    G := CLOSURES_TwoClosedGroup(CLOSURES_Group(description), [], fail);
  fi;
  CLOSURES_NoteSolvability(X, G);
  return G;
end);

InstallMethod(IsSchurian, [IsCoherentConfiguration],
  X -> X!.rank = CLOSURES_Call("IsSchurian", "nrTwoOrbits", X!.degree,
    CLOSURES_Automorphisms(X), Size(AutomorphismGroup(X))));

InstallMethod(ColorAutomorphismGroup, [IsCoherentConfiguration],
  X -> CLOSURES_Group(CLOSURES_CallRouted("ColorAutomorphismGroup", X!.degree,
    "colorAutomorphisms", CLOSURES_Rows(X),
    CLOSURES_RoutedAutomorphisms("ColorAutomorphismGroup", X)).group));

InstallMethod(AlgebraicAutomorphismGroup, [IsCoherentConfiguration],
  X -> CLOSURES_Group(CLOSURES_Call("AlgebraicAutomorphismGroup",
    "algebraicAutomorphisms", CLOSURES_Rows(X))));

InstallMethod(CanonicalLabelingOfConfiguration, [IsCoherentConfiguration],
  X -> CLOSURES_Call("CanonicalLabelingOfConfiguration", "canonicalLabeling",
                     CLOSURES_Rows(X), CLOSURES_Automorphisms(X)));

InstallMethod(CanonicalFormOfConfiguration, [IsCoherentConfiguration],
  X -> CLOSURES_Configuration(CLOSURES_Call("CanonicalFormOfConfiguration", "canonicalForm",
                                            CLOSURES_Rows(X), CLOSURES_Automorphisms(X))));

# Checks the arguments of an isomorphism test. Returns the list of the images
# that <psi> gives, with holes, or `fail` if the parameters already differ.
BindGlobal("CLOSURES_Matching", function(caller, X, Y, psi)
  local r;
  CLOSURES_RequireConfiguration(caller, "X", X);
  CLOSURES_RequireConfiguration(caller, "Y", Y);
  r := Maximum(X!.rank, Y!.rank);
  psi := CLOSURES_PlainElement(psi);
  if IsPerm(psi) and LargestMovedPoint(psi) <= r then
    psi := OnTuples([1 .. X!.rank], psi) - 1;
  elif not (IsList(psi) and Length(psi) <= X!.rank
            and CLOSURES_Numbers(Compacted(psi), 0, r - 1) <> fail
            and IsDuplicateFreeList(Compacted(psi))) then
    CLOSURES_BadArgument(caller, "psi",
      "a permutation of the relations, or a list of distinct relations", psi);
  fi;
  if X!.degree <> Y!.degree or X!.rank <> Y!.rank
      or Collected(Valencies(X)) <> Collected(Valencies(Y)) then
    return fail;
  fi;
  return psi;
end);

InstallGlobalFunction(IsomorphismOfConfigurations, function(X, Y, rest...)
  local caller, psi, groups;
  caller := "IsomorphismOfConfigurations";
  psi := CLOSURES_Matching(caller, X, Y, CLOSURES_Optional(caller, rest, []));
  if psi = fail then
    return fail;
  elif IsEmpty(rest) then
    psi := fail;
  elif Number(psi) = X!.rank then
    psi := PermList(psi + 1);
  else
    ErrorNoReturn(caller, ": <psi> must give an image to each of the ", X!.rank,
                  " relations");
  fi;
  groups := List([X, Y], C -> CLOSURES_RoutedAutomorphisms(caller, C));
  if Size(AutomorphismGroup(X)) <> Size(AutomorphismGroup(Y)) then
    return fail;
  fi;
  return CLOSURES_CallRouted(caller, X!.degree, "isomorphism", CLOSURES_Rows(X),
                             groups[1], CLOSURES_Rows(Y), groups[2], psi).map;
end);

InstallGlobalFunction(AlgebraicIsomorphismOfConfigurations,
function(X, Y, rest...)
  local caller, psi;
  caller := "AlgebraicIsomorphismOfConfigurations";
  psi := CLOSURES_Matching(caller, X, Y, CLOSURES_Optional(caller, rest, []));
  if psi = fail then
    return fail;
  fi;
  return CLOSURES_Call(caller, "algebraicIsomorphism", CLOSURES_Rows(X),
    CLOSURES_Rows(Y), List(PositionsBound(psi), i -> i - 1),
    List(PositionsBound(psi), i -> psi[i]));
end);
