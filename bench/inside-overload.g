# The cost of Closures.Overload on small, easy calls of GAP's own functions. inside.g reads this.

CallFuncList(function()
  local sized, calls, add, addCalls, meanTime, leastTimes, call, before, after;

  # A group that knows its size and a stabilizer chain.
  sized := function(G)
    G := CLOSURES_Groups.bare(G);
    Size(G);
    return G;
  end;

  calls := [];
  add := function(name, func)
    name := Concatenation("overload-", name);
    if Bench.isSelected(name) then
      Add(calls, rec(name := name, func := func));
    fi;
  end;

  addCalls := function(name, G)
    local n, x, y, set, H, K, other, each;
    n := NrMovedPoints(G);
    x := G.2;
    y := x ^ G.1;
    set := [1, 3 .. 2 * QuoInt(n + 2, 3) - 1];
    H := sized(Group(x));
    K := sized(Group(y));
    other := sized(G ^ (1, n));
    each := function(task, func)
      add(Concatenation(name, "-", task), func);
    end;
    each("point", {} -> Size(Stabilizer(G, 2)));
    each("point-to", {} -> RepresentativeAction(G, 1, 2));
    each("set", {} -> Size(Stabilizer(G, set, OnSets)));
    each("set-to", {} -> RepresentativeAction(G, set, OnSets(set, G.1), OnSets));
    each("centralizer", {} -> Size(Centralizer(G, x)));
    each("element-to", {} -> IsConjugate(G, x, y));
    each("normalizer", {} -> Size(Normalizer(G, H)));
    each("subgroup-to", {} -> IsConjugate(G, H, K));
    each("meet", {} -> Size(Intersection(G, other)));
    each("meet-subgroup", {} -> Size(Intersection(G, H)));
  end;

  addCalls("d8", sized(Group((1, 2, 3, 4), (1, 3))));
  addCalls("s8", SymmetricGroup(8));
  addCalls("m11", sized(MathieuGroup(11)));
  addCalls("m24", sized(MathieuGroup(24)));
  addCalls("sylow2-s16", sized(Group(Reversed(GeneratorsOfGroup(
    SylowSubgroup(SymmetricGroup(16), 2))))));

  # Algorithms of the library that make many such calls, in groups that they have just made.
  add("classes-m12", {} -> NrConjugacyClasses(CLOSURES_Groups.bare(MathieuGroup(12))));
  add("subgroups-s5", {} -> Length(ConjugacyClassesSubgroups(SymmetricGroup(5))));
  add("subgroups-psl-2-11", {} -> Length(ConjugacyClassesSubgroups(sized(PSL(2, 11)))));
  add("sylow-m24", {} -> Size(SylowSubgroup(sized(MathieuGroup(24)), 2)));
  add("table-m11", {} -> Length(Irr(sized(MathieuGroup(11)))));

  # The mean over a millisecond, since a single call may be too short for the clock.
  meanTime := function(call)
    Reset(GlobalMersenneTwister, 1);
    return Bench.once(function()
      local i;
      for i in [1 .. call.count] do
        call.func();
      od;
      return true;
    end).seconds / call.count;
  end;

  # The least such times of all calls. They take turns, so a busy moment spoils only one round.
  leastTimes := {} -> List(TransposedMat(List([1 .. 25], _ -> List(calls, meanTime))), Minimum);

  for call in calls do
    call.func();
    call.count := 1 + Int(0.001 / Bench.once(call.func).seconds);
  od;
  # The first Overload(true) installs the methods, so all plain times come before it.
  before := leastTimes();
  Closures.Overload(true);
  after := leastTimes();
  Closures.Overload(false);
  Bench.header([String("microseconds", -36), "library", "Overload", "ratio"]);
  Perform([1 .. Length(calls)], function(i)
    Bench.row(Concatenation([String(calls[i].name, -36)],
      List([1.e6 * before[i], 1.e6 * after[i], after[i] / before[i]], Bench.rounded)));
  end);
end, []);
