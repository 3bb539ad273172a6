# The programs that TwoClosure is timed beside. Each function returns a timing,
# `fail` if the program was stopped, or "x" if it is missing or unfit.

Peers := rec();

# Times encoding the 2-orbits and running <solver> on the graph.
Peers.graphSolver := function(G, order, format, solver, marker)
  local n, timing;
  if solver = fail then
    return "x";
  fi;
  n := LargestMovedPoint(G);
  FileString(Bench.file("images"), JoinStringsWithSeparator(List(Concatenation(
    [n], Concatenation(List(GeneratorsOfGroup(G), g -> ListPerm(g, n) - 1))),
    String), " "));
  timing := Bench.timeScript(
    "\"$1\" \"$2\" < images > graph; \"$3\" $4 < graph",
    Bench.setting("CLOSURES_ENCODE", ""), format, solver,
    rec(traces := "", dimacs := "graph").(format));
  if timing <> fail then
    timing.value := CLOSURES_Oracles.isAbout(Bench.after(timing.value, marker), order);
  fi;
  return timing;
end;

Peers.traces := {G, order} -> Peers.graphSolver(G, order, "traces",
  Filename(DirectoriesSystemPrograms(), "dreadnaut"), "grpsize=");

Peers.dejavu := {G, order} -> Peers.graphSolver(G, order, "dimacs",
  Bench.setting("DEJAVU", fail), "symmetries=");

# COCO prints the last 40 digits of an order, and fails beyond its limits.
Peers.coco := function(G, order)
  local n, cycle, lines, timing, digits;
  n := LargestMovedPoint(G);
  if Bench.setting("COCO_BIN", fail) = fail or not IsTransitive(G) then
    return "x";
  fi;
  cycle := c -> Concatenation("(",
    JoinStringsWithSeparator(List(c - 1, String), ",*\n"), ")");
  lines := List(GeneratorsOfGroup(G), g -> JoinStringsWithSeparator(
    List(Cycles(g, MovedPoints(g)), cycle), "*\n"));
  FileString(Bench.file("group.gen"), JoinStringsWithSeparator(Concatenation(
    [String(n), String(Length(lines))], lines, [""]), "\n"));
  FileString(Bench.file("none.sub"), "\n.\n");
  timing := Bench.timeScript(Concatenation(
    "rm -f group.cgr;",
    "echo | \"$1/cgr\" log group.gen '*' group 2>&1 || exit 0;",
    "echo | \"$1/aut\" log group none.sub 2>&1 || exit 0"),
    Bench.setting("COCO_BIN", fail));
  if timing = fail then
    return fail;
  fi;
  digits := Bench.after(timing.value, "group of order");
  if digits = fail then
    return "x";
  fi;
  timing.value := Int(digits) = order mod 10 ^ 40;
  return timing;
end;
