# Searches inside a permutation group, and the record `Closures`.
#
# The functions of the first part take checked arguments, and serve gap/overload.gi too. Their
# groups are reliable, and their <operands> come from CLOSURES_Operands.

# With more arcs at each vertex, the automorphism group is a shorter description of a graph.
BindGlobal("CLOSURES_MostArcsPerVertex", CLOSURES_Threshold(200, 0));

# The bytes of an arc in the form of a colored graph.
BindGlobal("CLOSURES_ArcSize", 12);

BindGlobal("CLOSURES_AreColorings",
           operands -> operands.kind = "graph" or operands.kind = "configuration");

# Whether a search inside <G> does better with the automorphism group of the colored graph or the
# configuration <x> than with its arcs. The route for solvable groups always takes the arcs.
BindGlobal("CLOSURES_PrefersAutomorphisms", function(method, G, x)
  if method = "structure" then
    return false;
  elif CLOSURES_IsKnownSymmetric(G) and NrMovedPoints(G) = x!.degree then
    return true;
  elif IsCoherentConfiguration(x) or IsBound(x!.rows) then
    return x!.degree > CLOSURES_MostArcsPerVertex();
  fi;
  return Length(x!.form) > CLOSURES_ArcSize * x!.degree * CLOSURES_MostArcsPerVertex();
end);

BindGlobal("CLOSURES_AutomorphismsAsAmbient",
           x -> CLOSURES_ReliableGroup(AutomorphismGroup(x : method := fail)));

# An operand as the kernel takes it. A configuration is the graph with its relations as labels.
BindGlobal("CLOSURES_KernelObject", function(caller, x)
  if IsColoredGraph(x) then
    return CLOSURES_Form(caller, x);
  elif IsCoherentConfiguration(x) then
    return CLOSURES_Call(caller, "graphOfRows", CLOSURES_Rows(x), []);
  fi;
  return x;
end);

BindGlobal("CLOSURES_GroupIntersection", {caller, method, groups} ->
  CLOSURES_Subgroup(groups[1], CLOSURES_CallInside(caller, method, "intersection", groups)));

# The intersection of the right cosets of some <groups> with these <representatives>.
BindGlobal("CLOSURES_CosetIntersection", function(caller, method, groups, representatives)
  local common;
  common := CLOSURES_CallInside(caller, method, "commonElement", groups, representatives);
  if common = fail then
    return [];
  fi;
  return RightCoset(CLOSURES_GroupIntersection(caller, method, groups), common);
end);

BindGlobal("CLOSURES_Normalizer", {caller, method, G, H} ->
  CLOSURES_Subgroup(G, CLOSURES_CallInside(caller, method, "normalizerInside", [G, H])));

BindGlobal("CLOSURES_Centralizer", {caller, method, G, perms} ->
  CLOSURES_Subgroup(G, CLOSURES_CallInside(caller, method, "stabilizerInside", [G], "t", perms)));

BindGlobal("CLOSURES_Stabilizer", function(caller, method, G, operands)
  local x;
  x := operands.objects[1];
  if operands.kind = "group" then
    return CLOSURES_Normalizer(caller, method, G, CLOSURES_ReliableGroup(x));
  elif CLOSURES_AreColorings(operands) and CLOSURES_PrefersAutomorphisms(method, G, x) then
    return CLOSURES_GroupIntersection(caller, method, [G, CLOSURES_AutomorphismsAsAmbient(x)]);
  fi;
  return CLOSURES_Subgroup(G, CLOSURES_CallInside(caller, method, "stabilizerInside", [G],
    operands.shape, CLOSURES_KernelObject(caller, x)));
end);

# The isomorphisms from <x> to <y> are a right coset of the automorphism group of <x>.
BindGlobal("CLOSURES_IsomorphismInside", function(caller, method, G, x, y)
  local map;
  if IsColoredGraph(x) then
    map := IsomorphismOfColoredGraphs(x, y);
  else
    map := IsomorphismOfConfigurations(x, y, () : method := fail);
  fi;
  if map = fail then
    return fail;
  fi;
  return CLOSURES_CallInside(caller, method, "commonElement",
                             [G, CLOSURES_AutomorphismsAsAmbient(x)], [(), map]);
end);

BindGlobal("CLOSURES_Transporter", function(caller, method, G, operands)
  local x, y;
  x := operands.objects[1];
  y := operands.objects[2];
  if operands.kind = "group" then
    return CLOSURES_CallInside(caller, method, "conjugatorInside",
                               [G, CLOSURES_ReliableGroup(x), CLOSURES_ReliableGroup(y)]);
  elif CLOSURES_AreColorings(operands) then
    if x!.degree <> y!.degree
        or (IsColoredGraph(x) and CLOSURES_Legend(x) <> CLOSURES_Legend(y)) then
      return fail;
    elif CLOSURES_PrefersAutomorphisms(method, G, x) then
      return CLOSURES_IsomorphismInside(caller, method, G, x, y);
    fi;
  fi;
  return CLOSURES_CallInside(caller, method, "transporterInside", [G], operands.shape,
                             CLOSURES_KernelObject(caller, x), CLOSURES_KernelObject(caller, y));
end);

# Whether `^` lets all of <G> act on the first of the <operands>.
BindGlobal("CLOSURES_ActsOn", {G, operands} ->
  not CLOSURES_AreColorings(operands) or LargestMovedPoint(G) <= operands.objects[1]!.degree);

# The second part checks the arguments of users.

# A record with the `group`, the `action`, the `operands` and the `method` of a call, and `x` as it
# was given. The <arguments> after <G> are <count> objects and perhaps an action. As in GAP's
# library, a domain may come before them, and has no effect.
BindGlobal("CLOSURES_ActionCall", function(caller, G, arguments, count)
  local action, operands;
  G := CLOSURES_RequirePermGroup(caller, "G", G);
  if Length(arguments) > count and IsCollsElms(FamilyObj(arguments[1]), FamilyObj(arguments[2]))
      and not IsFunction(arguments[count + 1]) then
    Remove(arguments, 1);
  fi;
  if Length(arguments) < count then
    ErrorNoReturn(caller, ": too few arguments");
  elif Length(arguments) > count + 1 then
    ErrorNoReturn(caller, ": too many arguments");
  elif Length(arguments) = count then
    Add(arguments, OnPoints);
  fi;
  action := CLOSURES_RequireAction(caller, Remove(arguments));
  operands := CLOSURES_RequireOperands(caller, arguments, action);
  if not CLOSURES_ActsOn(G, operands) then
    ErrorNoReturn(caller, ": <G> must move only the points of <x>, which are 1 to ",
                  arguments[1]!.degree);
  fi;
  return rec(group := G, action := action, operands := operands, x := arguments[1],
             method := CLOSURES_Method(caller));
end);

BindGlobal("CLOSURES_CanonicalPerm", function(caller, call)
  if call.operands.kind = "group" then
    CLOSURES_BadArgument(caller, "x",
      "a point, a permutation, a colored graph or a coherent configuration", call.x);
  fi;
  return CLOSURES_CallInside(caller, call.method, "canonicalPermInside", [call.group],
    call.operands.shape, CLOSURES_KernelObject(caller, call.operands.objects[1]));
end);

BindGlobal("CLOSURES_RequirePermOrGroup", function(caller, name, x)
  if not (IsPerm(x) or IsPermGroup(x)) then
    CLOSURES_BadArgument(caller, name, "a permutation or a permutation group", x);
  fi;
end);

BindGlobal("CLOSURES_IsPermCoset", x -> IsRightCoset(x) and IsPermGroup(ActingDomain(x)));

# The intersection of a list of permutation groups and right cosets of them, which is not empty.
BindGlobal("CLOSURES_Intersection", function(caller, method, list)
  local groups, representatives, x;
  if ForAll(list, IsPermGroup) then
    return CLOSURES_GroupIntersection(caller, method, List(list, CLOSURES_ReliableGroup));
  fi;
  groups := [];
  representatives := [];
  for x in list do
    if IsPermGroup(x) then
      Add(groups, CLOSURES_ReliableGroup(x));
      Add(representatives, ());
    else
      Add(groups, CLOSURES_ReliableGroup(ActingDomain(x)));
      Add(representatives, CLOSURES_PlainElement(Representative(x)));
    fi;
  od;
  return CLOSURES_CosetIntersection(caller, method, groups, representatives);
end);

DeclareGlobalName("CLOSURES_SetOverload");

BindGlobal("Closures", Immutable(rec(
  Stabilizer := function(G, arguments...)
    local caller, call;
    caller := "Closures.Stabilizer";
    call := CLOSURES_ActionCall(caller, G, arguments, 1);
    return CLOSURES_Stabilizer(caller, call.method, call.group, call.operands);
  end,

  RepresentativeAction := function(G, arguments...)
    local caller, call;
    caller := "Closures.RepresentativeAction";
    call := CLOSURES_ActionCall(caller, G, arguments, 2);
    return CLOSURES_Transporter(caller, call.method, call.group, call.operands);
  end,

  CanonicalPerm := function(G, arguments...)
    local caller;
    caller := "Closures.CanonicalPerm";
    return CLOSURES_CanonicalPerm(caller, CLOSURES_ActionCall(caller, G, arguments, 1));
  end,

  CanonicalImage := function(G, arguments...)
    local caller, call;
    caller := "Closures.CanonicalImage";
    call := CLOSURES_ActionCall(caller, G, arguments, 1);
    return CLOSURES_Image(call.x, CLOSURES_CanonicalPerm(caller, call), call.action);
  end,

  Intersection := function(list...)
    local caller, i;
    caller := "Closures.Intersection";
    if Length(list) = 1 and CLOSURES_IsList(list[1]) then
      list := list[1];
    fi;
    for i in [1 .. Length(list)] do
      if not (IsPermGroup(list[i]) or CLOSURES_IsPermCoset(list[i])) then
        ErrorNoReturn(caller, ": operand ", i, " must be a permutation group or a right coset of ",
                      "one (not ", CLOSURES_Describe(list[i]), ")");
      fi;
    od;
    if IsEmpty(list) then
      return [];
    fi;
    return CLOSURES_Intersection(caller, CLOSURES_Method(caller), list);
  end,

  Centralizer := function(G, x)
    local caller, perms;
    caller := "Closures.Centralizer";
    G := CLOSURES_RequirePermGroup(caller, "G", G);
    CLOSURES_RequirePermOrGroup(caller, "x", x);
    if IsPerm(x) then
      perms := [CLOSURES_PlainElement(x)];
    else
      perms := CLOSURES_Generators(x);
    fi;
    return CLOSURES_Centralizer(caller, CLOSURES_Method(caller), G, perms);
  end,

  Normalizer := function(G, H)
    local caller;
    caller := "Closures.Normalizer";
    G := CLOSURES_RequirePermGroup(caller, "G", G);
    CLOSURES_RequirePermOrGroup(caller, "H", H);
    if IsPerm(H) then
      H := Group(CLOSURES_PlainElement(H));
    fi;
    return CLOSURES_Normalizer(caller, CLOSURES_Method(caller), G, CLOSURES_ReliableGroup(H));
  end,

  IsConjugate := function(G, x, y)
    local caller;
    caller := "Closures.IsConjugate";
    G := CLOSURES_RequirePermGroup(caller, "G", G);
    CLOSURES_RequirePermOrGroup(caller, "x", x);
    CLOSURES_RequirePermOrGroup(caller, "y", y);
    return CLOSURES_Transporter(caller, CLOSURES_Method(caller), G,
      CLOSURES_RequireOperands(caller, [x, y], CLOSURES_Action(OnPoints))) <> fail;
  end,

  Overload := function(isOn)
    if not (IsIdenticalObj(isOn, true) or IsIdenticalObj(isOn, false)) then
      CLOSURES_BadArgument("Closures.Overload", "bool", "true or false", isOn);
    fi;
    CLOSURES_SetOverload(isOn);
  end)));
