# Extended centralizers and inverting involutions.

# The moved points of a permutation group and its stabilizer chain, which the kernel has packed
# into a string.
DeclareAttribute("CLOSURES_StoredChain", IsPermGroup, "mutable");

InstallMethod(CLOSURES_StoredChain, [IsPermGroup], _ -> [[], fail]);

BindGlobal("CLOSURES_KeptChain", function(caller, P)
  local sized, kept;
  kept := CLOSURES_StoredChain(P);
  if not CLOSURES_IsCurrent(caller, kept[2]) then
    sized := CLOSURES_SizedGroup(caller, P);
    kept{[1, 2]} := [sized[1], CLOSURES_Call(caller, "keptChain", sized)];
  fi;
  return kept;
end);

# The permutation image of <G>, with the image `x` of an element. The kernel
# checks that a permutation lies in the group.
BindGlobal("CLOSURES_WithElement", function(caller, G, x)
  local image, isInside;
  G := CLOSURES_RequireFiniteGroup(caller, G);
  x := CLOSURES_PlainElement(x);
  if IsPermGroup(G) then
    isInside := IsPerm(x) and LargestMovedPoint(x) <= LargestMovedPoint(G)
      and (NrMovedPoints(G) = LargestMovedPoint(G) or IsSubset(MovedPoints(G), MovedPoints(x)));
  else
    isInside := IsElmsColls(FamilyObj(x), FamilyObj(G))
                and CLOSURES_Exactly({} -> x in G);
  fi;
  if not isInside then
    ErrorNoReturn(caller, ": <x> must be an element of <G>");
  fi;
  image := ShallowCopy(CLOSURES_PermutationImage(G));
  image.x := CLOSURES_PlainElement(image.there(x));
  image.size := CLOSURES_Size(caller, image.group);
  image.call := {name, rest...} -> CallFuncList(CLOSURES_Call,
    Concatenation([caller, name, CLOSURES_KeptChain(caller, image.group), image.x], rest));
  return image;
end);

# The kernel's reply for the symmetric group on <points>. The cycles of each length give a
# wreath product, and reversing every cycle inverts.
BindGlobal("CLOSURES_ExtendedInSymmetric", function(points, x)
  local cycles, lengths, gens, size, rotation, length, same, inverter;
  cycles := Cycles(x, points);
  lengths := List(cycles, Length);
  gens := [];
  size := 1;
  rotation := blocks -> MappingPermListList(Concatenation(blocks),
    Concatenation(Concatenation(blocks{[2 .. Length(blocks)]}), blocks[1]));
  for length in Set(lengths) do
    same := cycles{Positions(lengths, length)};
    size := size * length ^ Length(same) * Factorial(Length(same));
    AddSet(gens, RestrictedPermNC(x, same[1]));
    if Length(same) > 1 then
      UniteSet(gens, [rotation(same{[1, 2]}), rotation(same)]);
    fi;
  od;
  RemoveSet(gens, ());
  inverter := fail;
  if Maximum(lengths) > 2 then
    inverter := MappingPermListList(Concatenation(cycles), Concatenation(List(cycles, Reversed)));
  fi;
  return rec(centralizer := rec(generators := gens, size := size), inverter := inverter,
             base := points);
end);

InstallGlobalFunction(ExtendedCentralizer, function(G, x)
  local image, reply, gens, size, E;
  G := CLOSURES_RequireFiniteGroup("ExtendedCentralizer", G);
  image := CLOSURES_WithElement("ExtendedCentralizer", G, x);
  if image.x = () then
    return G;
  elif CLOSURES_IsKnownSymmetric(G) then
    reply := CLOSURES_ExtendedInSymmetric(MovedPoints(G), image.x);
  else
    reply := image.call("extendedCentralizer");
  fi;
  gens := reply.centralizer.generators;
  size := reply.centralizer.size;
  if reply.inverter <> fail then
    gens := Concatenation(gens, [reply.inverter]);
    size := 2 * size;
  fi;
  E := SubgroupNC(G, List(gens, image.back));
  SetSize(E, size);
  if IsPermGroup(G) then
    SetBaseOfGroup(E, reply.base);
  fi;
  return E;
end);

# The kernel counts the identity too, where it inverts.
BindGlobal("CLOSURES_CountOfInvolutions",
  {digits, x} -> CLOSURES_IntegerOfDigits(digits) - Number([x], x -> x ^ 2 = ()));

# About the memory of a listed involution: five copies of its images, and their headers.
BindGlobal("CLOSURES_BytesOfInvolution", degree -> 20 * degree + 400);

BindGlobal("CLOSURES_InvertingInvolutions", function(caller, G, x)
  local image, room, reply;
  image := CLOSURES_WithElement(caller, G, x);
  if IsOddInt(image.size) and image.x = () then
    return [];
  fi;
  room := QuoInt(ClosuresMemoryLimit(),
                 CLOSURES_BytesOfInvolution(LargestMovedPoint(image.group)));
  reply := image.call("allInverting", room);
  if IsRecord(reply) then
    ErrorNoReturn(caller, ": the ", CLOSURES_CountOfInvolutions(reply.count, image.x),
      " involutions do not fit in memory; NrInvertingInvolutions counts them, ",
      "and InvertingInvolution finds one");
  fi;
  return Set(reply, image.back);
end);

InstallGlobalFunction(InvertingInvolutions,
  {G, x} -> CLOSURES_InvertingInvolutions("InvertingInvolutions", G, x));

InstallGlobalFunction(AllInvolutions, function(G)
  G := CLOSURES_RequireFiniteGroup("AllInvolutions", G);
  return CLOSURES_InvertingInvolutions("AllInvolutions", G, One(G));
end);

InstallGlobalFunction(NrInvertingInvolutions, function(G, x)
  local image;
  image := CLOSURES_WithElement("NrInvertingInvolutions", G, x);
  if image.size = 1 then
    return 0;
  fi;
  return CLOSURES_CountOfInvolutions(image.call("nrInverting"), image.x);
end);

# A random involution of a permutation group of even order.
BindGlobal("CLOSURES_RandomInvolution", function(caller, P)
  local next, g;
  next := CLOSURES_RandomElements(caller, P);
  repeat
    g := next();
  until IsEvenInt(Order(g));
  return g ^ (Order(g) / 2);
end);

BindGlobal("CLOSURES_InvertingInvolution", function(caller, G, x)
  local image, found;
  image := CLOSURES_WithElement(caller, G, x);
  if image.x <> () then
    found := image.call("oneInverting");
    if image.x ^ 2 = () then
      return x;
    fi;
  elif IsOddInt(image.size) then
    found := fail;
  else
    found := CLOSURES_RandomInvolution(caller, image.group);
  fi;
  if found = fail then
    return fail;
  fi;
  return image.back(found);
end);

InstallGlobalFunction(InvertingInvolution,
  {G, x} -> CLOSURES_InvertingInvolution("InvertingInvolution", G, x));

InstallGlobalFunction(IsStronglyRealElement, function(G, x)
  local caller, count;
  caller := "IsStronglyRealElement";
  if not IsOrdinaryTable(G) then
    return CLOSURES_InvertingInvolution(caller, CLOSURES_RequireGroupOrTable(caller, G), x) <> fail;
  fi;
  count := Length(CLOSURES_IrreducibleValues(G));
  if not (IsInt(x) and 1 <= x and x <= count) then
    CLOSURES_BadArgument(caller, "x", Concatenation("a class position from 1 to ", String(count)),
                         x);
  fi;
  return CLOSURES_StronglyRealClasses(G, [x]) = [x];
end);

InstallMethod(InvolutionClassRepresentatives, [IsGroup], function(G)
  local caller, image;
  caller := "InvolutionClassRepresentatives";
  image := CLOSURES_WithElement(caller, G, One(G));
  if IsOddInt(image.size) then
    return [];
  fi;
  return List(CLOSURES_Call(caller, "involutionClasses", CLOSURES_SizedGroup(caller, image.group)),
              image.back);
end);

# So many random elements are tested before the classes are computed. They often show that the
# group is not strongly real, and can show nothing else.
BindGlobal("CLOSURES_RealitySamples", CLOSURES_Threshold(20, 0));

InstallMethod(IsStronglyRealGroup, [IsGroup], function(G)
  local caller, P, next;
  caller := "IsStronglyRealGroup";
  P := CLOSURES_WithElement(caller, G, One(G)).group;
  next := CLOSURES_RandomElements(caller, P);
  if not ForAll([1 .. CLOSURES_RealitySamples()], i -> IsStronglyRealElement(P, next())) then
    return false;
  fi;
  CLOSURES_GiveChain(caller, P);
  return CLOSURES_Exactly(
    {} -> ForAll(ConjugacyClasses(P), c -> IsStronglyRealElement(P, Representative(c))));
end);
