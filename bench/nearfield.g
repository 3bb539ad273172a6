# The closures of the affine groups of near-fields: see bench/README.md.

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");
ReadPackage("closures", "bench/closure-peers.g");

# Bare groups on shuffled points, and the orders of their closures in any order.
workload := function(isComplete)
  local rs, records;
  rs := RandomSource(IsMersenneTwister, 1);
  records := Filtered(CLOSURES_Groups.read("nearfields.g"), r -> r.isComplete = isComplete);
  return rec(
    gens := List(Concatenation(List(records, CLOSURES_Groups.ofNearField)), G ->
      OnTuples(GeneratorsOfGroup(G), CLOSURES_Groups.perm(rs, NrMovedPoints(G)))),
    orders := SortedList(Concatenation(
      List(records, r -> Size(r.field) * List(r.orders, pair -> pair[2])))));
end;

timeAll := {work, closure} -> Bench.time(
  {} -> SortedList(List(work.gens, gens -> Size(closure(Group(gens))))) = work.orders);

show := function(name, work, ours, peerName, peer)
  Bench.check(name, ours);
  Bench.row([name, Length(work.gens), Bench.cell(ours), peerName, Bench.cell(peer),
             Bench.ratio(peer, ours)]);
end;

Bench.header(["near-fields", "groups", "closures", "peer", "time", "ratio"]);
if Bench.isSelected("classes-to-59^2") then
  work := workload(true);
  ours := timeAll(work, TwoClosure);
  peer := "x";
  if TestPackageAvailability("coco2p") <> fail and LoadPackage("coco2p", false) then
    peer := timeAll(work, G -> AutomorphismGroup(ValueGlobal("ColorGraph")(G)));
  fi;
  show("classes-to-59^2", work, ours, "COCO2P", peer);
fi;
if Bench.isSelected("maximal-13^4") then
  work := workload(false);
  Bench.limit := 6 * Bench.usualLimit;
  G := Group(work.gens[1]);
  show("maximal-13^4", work, timeAll(work, TwoClosure), "COCO, 1",
       Peers.coco(G, Size(TwoClosure(G))));
fi;
QuitGap(Bench.failures = 0);
