# Permutation groups on their way to and from the kernel.

BindGlobal("CLOSURES_Generators",
           G -> CLOSURES_PlainPerms(GeneratorsOfGroup(G)));

BindGlobal("CLOSURES_MovedPoints", function(caller, gens)
  if LargestMovedPoint(gens) > CLOSURES_MaxDegree then
    ErrorNoReturn(caller, ": <G> must move no point beyond 2^28");
  fi;
  return MovedPoints(gens);
end);

BindGlobal("CLOSURES_KnownSize", function(G)
  G := CLOSURES_ReliableGroup(G);
  if HasSize(G) or HasStabChainMutable(G) then
    return Size(G);
  fi;
  return fail;
end);

BindGlobal("CLOSURES_IsKnownSymmetric",
           G -> HasIsNaturalSymmetricGroup(G) and IsNaturalSymmetricGroup(G));

# The groups that the package made. They know their size and a base.
DeclareFilter("CLOSURES_IsFromKernel");

# What holds for every group from CLOSURES_NewGroup.
BindGlobal("CLOSURES_IsNewGroup", IsPermGroup and IsAttributeStoringRep and IsFinite
  and IsFinitelyGeneratedGroup and HasIsEmpty and HasGeneratorsOfGroup and HasOne and HasMovedPoints
  and HasSize and HasBaseOfGroup and CLOSURES_IsFromKernel);

# Whether a <description> is that of the symmetric group on <points>. The test of the base spares
# most groups a huge factorial.
BindGlobal("CLOSURES_DescribesSymmetric", {description, points} ->
  Length(description.base) >= Length(points) - 1 and Length(points) > 0
  and description.size = Factorial(Length(points)));

# The group in <filter> with the `generators`, `size` and `base` of a <description> and these moved
# <points>. The record <stored> holds the other attributes that <filter> promises, and becomes the
# group. So it gets its type once: with setters, a small group would cost more than its closure.
BindGlobal("CLOSURES_NewGroup", function(description, points, filter, stored)
  if description.size = 1 then
    filter := filter and IsTrivial;
  elif Length(description.generators) = 1 then
    filter := filter and IsNonTrivial and IsCyclic;
  else
    filter := filter and IsNonTrivial;
  fi;
  stored.GeneratorsOfMagmaWithInverses := Immutable(description.generators);
  stored.OneImmutable := ();
  stored.MovedPoints := MakeImmutable(points);
  stored.Size := description.size;
  stored.BaseOfGroup := Immutable(description.base);
  return Objectify(NewType(CollectionsFamily(PermutationsFamily), filter), stored);
end);

# The group that a kernel function described.
BindGlobal("CLOSURES_Group", function(description)
  local points, G;
  points := MovedPoints(description.generators);
  if not CLOSURES_DescribesSymmetric(description, points) then
    return CLOSURES_NewGroup(description, points, CLOSURES_IsNewGroup, rec());
  fi;
  G := SymmetricGroup(points);
  SetFilterObj(G, CLOSURES_IsFromKernel);
  SetSize(G, description.size);
  SetBaseOfGroup(G, description.base);
  return G;
end);

BindGlobal("CLOSURES_IsNewSubgroup", CLOSURES_IsNewGroup and HasParent);

# The same for a subgroup of <parent>. That of a transposition prints as GAP's searches give it.
BindGlobal("CLOSURES_Subgroup", function(parent, description)
  local points, H;
  points := MovedPoints(description.generators);
  if description.size = 2 or not CLOSURES_DescribesSymmetric(description, points) then
    return CLOSURES_NewGroup(description, points, CLOSURES_IsNewSubgroup,
                             rec(ParentAttr := parent));
  fi;
  H := CLOSURES_Group(description);
  SetParent(H, parent);
  return H;
end);

# A record with the `tree` that the kernel has found for a group: a string that only it reads.
DeclareAttribute("CLOSURES_Found", IsPermGroup, "mutable");

# The moved points, the generators, and the size and the tree if they are known, as the kernel
# takes them.
BindGlobal("CLOSURES_GivenGroup", function(caller, G)
  local gens, tree;
  gens := CLOSURES_Generators(G);
  tree := fail;
  if HasCLOSURES_Found(G) then
    tree := CLOSURES_Found(G).tree;
  fi;
  return [CLOSURES_MovedPoints(caller, gens), gens, CLOSURES_KnownSize(G), tree];
end);

# Keeps with <G> the `size` and the `tree` in a <reply> of the kernel.
BindGlobal("CLOSURES_Learn", function(G, reply)
  if not IsBool(reply.size) then
    SetSize(CLOSURES_ReliableGroup(G), reply.size);
  fi;
  if not IsBool(reply.tree) then
    SetCLOSURES_Found(G, rec());
    CLOSURES_Found(G).tree := reply.tree;
  fi;
end);

# The size of <G>, which learns it. <overgroup> is `fail`, or a group that contains <G> and knows
# its size and a base.
BindGlobal("CLOSURES_SizeWithin", function(caller, G, overgroup)
  G := CLOSURES_ReliableGroup(G);
  if not (HasSize(G) or HasStabChainMutable(G)) then
    if not IsBool(overgroup) then
      overgroup := [Size(overgroup), BaseOfGroup(overgroup)];
    fi;
    CLOSURES_Learn(G, CLOSURES_Call(caller, "provedOrder", CLOSURES_GivenGroup(caller, G),
                                    overgroup));
  fi;
  return Size(G);
end);

BindGlobal("CLOSURES_Size", {caller, G} -> CLOSURES_SizeWithin(caller, G, fail));

# The library divides the sizes once the subgroup knows its own.
Perform([IndexOp, IndexNC], function(operation)
  InstallMethod(operation, "for a group from the closures kernel and a subgroup",
  IsIdenticalObj,
  [IsPermGroup and CLOSURES_IsFromKernel, IsPermGroup and HasGeneratorsOfGroup], SUM_FLAGS,
  function(G, H)
    if not HasSize(H) and IsSubset(G, H) then
      CLOSURES_SizeWithin("Index", H, G);
    fi;
    TryNextMethod();
  end);
end);

# Whether the subgroup <H> is all of <G>, which knows its size and a base.
BindGlobal("CLOSURES_IsWholeGroup", function(caller, G, H)
  local isEven;
  isEven := K -> ForAll(CLOSURES_Generators(K), g -> SignPerm(g) = 1);
  if CLOSURES_KnownSize(H) = fail and isEven(H) and not isEven(G) then
    return false;
  fi;
  return CLOSURES_SizeWithin(caller, H, G) = Size(G);
end);

# The same as CLOSURES_GivenGroup, with the size in any case.
BindGlobal("CLOSURES_SizedGroup", function(caller, G)
  CLOSURES_Size(caller, G);
  return CLOSURES_GivenGroup(caller, G);
end);

# Up to this degree the library builds chains of solvable groups by a faster method of its own.
BindGlobal("CLOSURES_LibraryChainsUpTo", CLOSURES_Threshold(100, 0));

# Gives <G>, before it goes to GAP's own algorithms, a chain from the kernel. For symmetric and
# alternating groups the library has better ways.
BindGlobal("CLOSURES_GiveChain", function(caller, G)
  local strong;
  if IsPermGroup(G) and not HasStabChainMutable(G)
      and NrMovedPoints(G) > CLOSURES_LibraryChainsUpTo() and not CLOSURES_IsKnownSymmetric(G)
      and not (HasIsNaturalAlternatingGroup(G) and IsNaturalAlternatingGroup(G)) then
    strong := CLOSURES_Call(caller, "strongGenerators", CLOSURES_SizedGroup(caller, G));
    # The library divides points by the generators. Above degree 10000 it walks a whole cycle for
    # each, unless the permutation has stored its inverse.
    Perform(strong.generators, Inverse);
    SetStabChainMutable(G, StabChainBaseStrongGenerators(strong.base, strong.generators, ()));
  fi;
end);

# The library's method then applies the options to that chain.
InstallMethod(StabChainOp, "for a group from the closures kernel",
[IsPermGroup and CLOSURES_IsFromKernel, IsRecord],
function(G, _)
  CLOSURES_GiveChain("StabChain", G);
  TryNextMethod();
end);

# A function that gives the next of a fixed sequence of nearly uniform elements of the permutation
# group <G>. Unlike `Random`, it needs no chain, and depends on none that <G> has.
BindGlobal("CLOSURES_RandomElements", function(caller, G)
  local stock, seed;
  stock := [];
  seed := 0;
  return function()
    if IsEmpty(stock) then
      seed := seed + 1;
      stock := CLOSURES_Call(caller, "randomElements", MovedPoints(G), CLOSURES_Generators(G),
                             seed);
    fi;
    return Remove(stock);
  end;
end);

# The group of commuting factors that meet trivially, from their descriptions.
BindGlobal("CLOSURES_DirectProduct", function(factors)
  local gens;
  gens := Concatenation(List(factors, f -> f.generators));
  return CLOSURES_NewGroup(
    rec(generators := gens, size := Product(factors, f -> f.size),
        base := DuplicateFreeList(Concatenation(List(factors, f -> f.base)))),
    MovedPoints(gens), CLOSURES_IsNewGroup, rec());
end);

# A permutation `group` whose generators stand for those of the finite group <G>,
# and functions that take elements `there` and `back`.
DeclareAttribute("CLOSURES_PermutationImage", IsGroup);

InstallMethod(CLOSURES_PermutationImage, [IsPermGroup],
              G -> rec(group := G, there := IdFunc, back := IdFunc));

InstallMethod(CLOSURES_PermutationImage, [IsGroup], G -> CLOSURES_Exactly(function()
  local iso, there, P;
  iso := IsomorphismPermGroup(G);
  there := g -> ImagesRepresentative(iso, g);
  # The source of `iso` may be larger than <G>.
  P := Group(List(GeneratorsOfGroup(G), there), ());
  SetSize(P, Size(G));
  return rec(group := P, there := there, back := g -> PreImagesRepresentative(iso, g));
end));

# The number of points that a file gave for a group, fixed ones included.
DeclareAttribute("CLOSURES_Degree", IsPermGroup);

InstallMethod(CLOSURES_Degree, [IsPermGroup], G -> Maximum(1, LargestMovedPoint(G)));
