# Searches inside a group beside GAP's library, ferret, images and Vole: see bench/README.md.

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");

home := GAPInfo.PackagesLoaded.closures[1];

# A GAP gets so many seconds beyond the limit, to start and to make the input.
secondsToStart := 5;

# The peers that can do each task, in the order of the columns.
peersOf := rec(
  normalizer := ["library", fail, "vole"], conjugate := ["library", fail, "vole"],
  stabilizer := ["library", "ferret", "vole"], intersection := ["library", "ferret", "vole"],
  canonical := [fail, "images", "vole"]);

absent := [fail];

# The timing of a <case>, with the `degree` and the `answer`. It is `fail` if the <program> was
# stopped, "x" if it is not installed, and "error" if it failed.
timeProgram := function(case, program, seconds)
  local command, output, timing;
  if program in absent then
    return "x";
  fi;
  command := "\"$1/etc/gap\"";
  if program <> "closures" then
    command := Bench.setting("PEER_GAP", command);
  fi;
  output := Bench.run(seconds + secondsToStart, Concatenation(
    "export BENCH_HOME=\"$1/bench\" BENCH_TASK=\"$2 $3\"; ", command,
    " -A -q --quitonbreak \"$1/bench/inside-one.g\" || echo failed"), [home, case.name, program]);
  if output = fail then
    return fail;
  elif PositionSublist(output, "absent") <> fail then
    Add(absent, program);
    return "x";
  elif PositionSublist(output, "failed") <> fail then
    return "error";
  fi;
  timing := Bench.timingIn(output);
  timing.degree := Bench.after(output, "degree");
  timing.answer := Bench.after(output, "answer");
  if timing.seconds > Float(seconds) then
    return fail;
  fi;
  return timing;
end;

# Prints a row, and returns the ratio to the best peer or `fail`. A stopped peer took the limit.
timeCase := function(case)
  local ours, peers, best, peer;
  ours := timeProgram(case, "closures", 600);
  if not Bench.check(case.name, ours) then
    return fail;
  fi;
  peers := List(peersOf.(case.task), program -> timeProgram(case, program, Bench.limit));
  for peer in Filtered(peers, IsRecord) do
    peer.value := peer.answer = ours.answer;
    Bench.check(Concatenation(case.name, ": a peer answers ", peer.answer), peer);
  od;
  best := Bench.best(peers);
  if best = "x" and fail in peers then
    best := fail;
  fi;
  Bench.row(Concatenation([String(case.name, -36), ours.degree, Bench.cell(ours), ours.megabytes],
                          List(peers, Bench.cell), [Bench.ratio(best, ours)]));
  if best = fail then
    return Bench.limit / ours.seconds;
  elif best = "x" then
    return fail;
  fi;
  return best.seconds / ours.seconds;
end;

# A row for the normalizers in the symmetric group of all groups of a library up to a degree.
sweep := function(name, group, count, lastDegree)
  local rs, times, slowest, n, i, G, H, timing;
  rs := RandomSource(IsMersenneTwister, 1);
  lastDegree := Minimum(lastDegree, Int(Bench.setting("SWEEP_DEGREE", lastDegree)));
  times := [];
  slowest := rec(seconds := 0.);
  for n in [2 .. lastDegree] do
    for i in [1 .. count(n)] do
      G := group(n, i);
      H := Group(OnTuples(GeneratorsOfGroup(G), CLOSURES_Groups.perm(rs, n)));
      timing := Bench.once({} -> Size(Closures.Normalizer(SymmetricGroup(n), H)));
      Bench.check(StringFormatted("{} {}, {}", name, n, i),
                  rec(value := timing.value mod Size(G) = 0));
      Add(times, timing.seconds);
      if timing.seconds > slowest.seconds then
        slowest := rec(seconds := timing.seconds, value := StringFormatted("{}, {}", n, i));
      fi;
    od;
  od;
  Bench.row([name, lastDegree, Length(times), Bench.cell(rec(seconds := Sum(times), value := true)),
             Bench.cell(slowest), slowest.value]);
end;

Bench.header([String("case", -36), "degree", "closures", "MB", "library", "fer/im", "Vole",
              "best/"]);
ratios := List(Filtered(Bench.workload("inside.g").cases, case -> Bench.isSelected(case.name)),
               timeCase);
ratios := Filtered(ratios, IsFloat);
if not IsEmpty(ratios) then
  Print("\nGeometric mean of best/: ", Bench.rounded(Exp(Sum(ratios, Log) / Length(ratios))),
        ". Least: ", Bench.rounded(Minimum(ratios)), ".\n");
fi;

Bench.header(["normalizers", "degree", "groups", "total", "slowest", "which"]);
if Bench.isSelected("all-transitive") then
  sweep("all-transitive", TransitiveGroup, NrTransitiveGroups, 30);
fi;
if Bench.isSelected("all-primitive") then
  sweep("all-primitive", PrimitiveGroup, NrPrimitiveGroups, 1000);
fi;
ReadPackage("closures", "bench/inside-overload.g");
QuitGap(Bench.failures = 0);
