# TwoClosure beside GAP's library, COCO, Traces and dejavu: see bench/README.md.

LoadPackage("closures", false);
LoadPackage("transgrp", false);
ReadPackage("closures", "bench/tools.g");
ReadPackage("closures", "bench/closure-peers.g");

# Beyond these degrees the peers' files take gigabytes.
graphDegrees := [1 .. 12000];
cocoDegrees := [1 .. 30000];

# Prints a row, and returns the ratio to the best peer or `fail`.
timeCase := function(case)
  local G, n, ours, library, peers, best;
  G := case.make();
  n := LargestMovedPoint(G);
  ours := Bench.inFreshGap(600, "closure-one.g",
                           Concatenation(case.name, " closures"));
  if not Bench.check(case.name, ours) then
    return fail;
  fi;
  Bench.limit := Bench.usualLimit * rec(peer := 1, large := 6).(case.tier);
  library := "x";
  peers := ["x", "x", "x"];
  if case.tier = "peer" and IsTransitive(G) then
    library := Bench.inFreshGap(Bench.limit + 2, "closure-one.g",
                                Concatenation(case.name, " library"));
  fi;
  if n in cocoDegrees then
    peers[1] := Peers.coco(G, case.order);
  fi;
  if n in graphDegrees then
    peers{[2, 3]} := [Peers.traces(G, case.order), Peers.dejavu(G, case.order)];
  fi;
  best := Bench.best(peers);
  Bench.row(Concatenation([case.name, n, Bench.cell(ours), ours.megabytes],
    List(Concatenation([library], peers), Bench.cell),
    [Bench.ratio(library, ours), Bench.ratio(best, ours)]));
  if case.tier <> "peer" or best = "x" then
    return fail;
  fi;
  return best.seconds / ours.seconds;
end;

timeDegree16 := function()
  local gens, loop, ours, library;
  gens := List(AllTransitiveGroups(NrMovedPoints, 16), GeneratorsOfGroup);
  loop := closure -> Bench.time(
    {} -> Sum(gens, x -> Size(closure(Group(x)))) = 272062186134640);
  ours := loop(TwoClosure);
  library := loop(TwoClosurePermGroup);
  Bench.check("transitive-16", ours);
  Bench.row(["transitive-16", 16, Bench.cell(ours), "", Bench.cell(library),
             "x", "x", "x", Bench.ratio(library, ours), ""]);
end;

Bench.header(["case", "degree", "closures", "MB", "library", "COCO", "Traces",
              "dejavu", "library/", "best/"]);
ratios := List(Filtered(Bench.workload("closure.g"),
                        case -> Bench.isSelected(case.name)), timeCase);
ratios := Filtered(ratios, IsFloat);
if Bench.isSelected("transitive-16") then
  timeDegree16();
fi;
if not IsEmpty(ratios) then
  Print("\nGeometric mean of best/ on the peer cases: ",
        Bench.rounded(Exp(Sum(ratios, Log) / Length(ratios))), "\n");
fi;
QuitGap(Bench.failures = 0);
