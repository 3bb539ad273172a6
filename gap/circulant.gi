# Circulant schemes.

# The stated limit on the degree of a circulant scheme: MAX_ORDER in the kernel.
BindGlobal("CLOSURES_MaxCirculant", 2 ^ 25);

BindGlobal("CLOSURES_KnownFullCycle",
           X -> First(Concatenation(X!.generators, [()]), g -> CycleLength(g, 1) = X!.degree));

# The group of a circulant scheme is solvable unless a primitive section of it is a symmetric group
# of degree at least 5 (Ponomarenko's Theorem 1.4).
BindGlobal("CLOSURES_IsSolvableFlag", flag -> flag.kind = "solvable" or flag.degree = 4);

InstallGlobalFunction(CLOSURES_NoteSolvability, function(X, G)
  if X!.degree <= CLOSURES_MaxCirculant and CLOSURES_KnownFullCycle(X) <> fail then
    SetIsSolvableGroup(G, ForAll(PrimitiveFlags(X), CLOSURES_IsSolvableFlag));
  fi;
end);

InstallGlobalFunction(CirculantScheme, function(n, sets)
  local X;
  if not (IsInt(n) and n in [1 .. CLOSURES_MaxCirculant]) then
    CLOSURES_BadArgument("CirculantScheme", "n", "an integer from 1 to 2^25", n);
  elif not (CLOSURES_IsList(sets) and ForAll(sets,
      set -> CLOSURES_IsList(set) and ForAll(set, IsInt))) then
    CLOSURES_BadArgument("CirculantScheme", "sets", "a list of lists of integers", sets);
  fi;
  sets := List([1 .. Length(sets)], i -> Set(sets[i], x -> x mod n));
  X := CLOSURES_Configuration(CLOSURES_Call("CirculantScheme", "circulant", n, sets));
  X!.recipe := {} -> Concatenation("CirculantScheme( ", String(n), ", ", String(sets), " )");
  SetRegularCyclicSubgroup(X, Group(X!.generators, ()));
  return X;
end);

InstallMethod(RegularCyclicSubgroup, [IsCoherentConfiguration], function(X)
  local cycle, gens;
  cycle := CLOSURES_KnownFullCycle(X);
  if cycle = fail and IsHomogeneousConfiguration(X) then
    gens := CLOSURES_Automorphisms(X);
    if Length(OrbitPerms(gens, 1)) = X!.degree then
      cycle := CLOSURES_Call("RegularCyclicSubgroup", "fullCycle", CLOSURES_Rows(X), gens,
                             Size(AutomorphismGroup(X)));
    fi;
  fi;
  if cycle = fail then
    return fail;
  fi;
  return Group(cycle);
end);

InstallMethod(IsCirculant, [IsCoherentConfiguration], X -> RegularCyclicSubgroup(X) <> fail);

InstallMethod(PrimitiveFlags, [IsCoherentConfiguration], function(X)
  local flags;
  if X!.degree > CLOSURES_MaxCirculant or not IsCirculant(X) then
    ErrorNoReturn("PrimitiveFlags: <X> must be circulant, of degree at most 2^25");
  fi;
  flags := CLOSURES_Call("PrimitiveFlags", "flags", CLOSURES_Rows(X),
                         Product(GeneratorsOfGroup(RegularCyclicSubgroup(X)), ()));
  if HasAutomorphismGroup(X) then
    SetIsSolvableGroup(AutomorphismGroup(X), ForAll(flags, CLOSURES_IsSolvableFlag));
  fi;
  return flags;
end);
