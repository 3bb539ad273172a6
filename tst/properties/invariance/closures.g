# The rows for closures of permutation groups: see table.g.

CLOSURES_Invariance.subject("closures", function(I, add)
  add("group", "IsTwoClosed ClosureArity IsQuasiregular IsThreeHalvesTransitive",
      {f, v} -> f(v.group()));
  add("group", "TwoClosure", {f, v} -> List([f(v.group()), f(v.group() : method := "search")],
                                            v.groupBack));
  add("group", "KClosure", {f, v} -> List([1, 3], k -> v.groupBack(f(v.group(), k))));
  add("group", "IsKClosed NrKOrbits", {f, v} -> List([1 .. 4], k -> f(v.group(), k)));
  add("group", "IsKEquivalent", {f, v} -> List([1 .. 3],
    k -> [f(v.group(), Group(v.x, v.y), k), f(TwoClosure(v.group()), v.group(), k)]));

  add("group", "KOrbitRepresentatives", function(f, v)
    local G, pairs;
    G := v.group();
    pairs := f(G, 2);
    I.require(IsSet(pairs) and ForAll(pairs, pair -> pair = Minimum(Orbit(G, pair, OnTuples))));
    return SortedList(List(pairs,
                           pair -> Minimum(Orbit(v.original, List(pair, v.back), OnTuples))));
  end);

  add("group", "ZelikovskyGroup", function(f, v)
    if not IsQuasiregular(v.group()) then
      return I.unfit;
    fi;
    return v.groupBack(f(v.group()));
  end);

  # The choice in each class is free, so a class answers with its least member.
  add("transitive", "RegularSubgroupsUpToConjugacy", {f, v} -> SortedList(List(f(v.group()),
    R -> Minimum(List(ConjugateSubgroups(v.original, v.groupBack(R)), AsSet)))));

  # The generators of a view are matched with their conjugates by the element y.
  add("transitive", "ConjugatorOfGenerators", function(f, v)
    local gens;
    gens := GeneratorsOfGroup(v.group());
    return List(v.images, function(b)
      local x;
      x := f(gens, OnTuples(gens, v.y), v.images[1], b);
      if x = fail then
        return fail;
      fi;
      return v.back(x);
    end);
  end);

  add("tiny", "TotalClosureNumber", {f, v} -> f(v.group()));
  add("tiny", "IsTotallyKClosed", {f, v} -> List([2, 3], k -> f(v.group(), k)));
  add("tiny", "NonKClosedAction", function(f, v)
    local action;
    action := f(v.group(), 2);
    I.require(action = fail or (Size(Image(action)) = Size(v.original)
                                and not IsTwoClosed(CLOSURES_Groups.bare(Image(action)))));
    return action = fail;
  end);
end);
