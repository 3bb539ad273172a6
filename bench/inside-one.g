# Times one case of workloads/inside.g. BENCH_TASK is "<case> <program>", and BENCH_HOME is the
# folder of this file. This may run in a GAP that cannot load the package.

Read(Concatenation(GAPInfo.SystemEnvironment.BENCH_HOME, "/tools.g"));

task := SplitString(Bench.setting("BENCH_TASK", ""), " ");

ofRecord := functions -> rec(
  normalizer := functions.Normalizer, conjugate := functions.RepresentativeAction,
  stabilizer := functions.Stabilizer, intersection := functions.Intersection,
  canonical := functions.CanonicalImage);

inGroup := G -> ValueGlobal("ConInGroup")(G);

# For each program, a function that gives its functions by the names of the tasks.
programs := rec(
  closures := {} -> ofRecord(ValueGlobal("Closures")),
  vole := {} -> ofRecord(ValueGlobal("Vole")),
  library := {} -> rec(normalizer := Normalizer, conjugate := RepresentativeAction,
                       stabilizer := Stabilizer, intersection := Intersection),
  images := {} -> rec(canonical := ValueGlobal("CanonicalImage")),
  ferret := {} -> rec(
    stabilizer := {G, x, act} ->
      ValueGlobal("Solve")([inGroup(G), ValueGlobal("ConStabilize")(x, act)]),
    intersection := {G, H} -> ValueGlobal("Solve")([inGroup(G), inGroup(H)])));

if task[2] <> "library" and LoadPackage(task[2], false) <> true then
  Print("absent\n");
  QuitGap(0);
fi;

case := First(ReadAsFunction(Concatenation(Bench.setting("BENCH_HOME", ""),
                                           "/workloads/inside.g"))().cases,
              case -> case.name = task[1]);
solve := programs.(task[2])().(case.task);

# A copy that has learned nothing from an earlier run.
fresh := function(x)
  if not IsGroup(x) then
    return x;
  elif HasIsNaturalSymmetricGroup(x) and IsNaturalSymmetricGroup(x) then
    return SymmetricGroup(MovedPoints(x));
  fi;
  return Group(GeneratorsOfGroup(x));
end;

# The `answer` is the order of the group that was `found`, or a verdict.
run := function(input)
  local found;
  if case.task = "canonical" then
    return rec(answer := solve(input[1], input[2], input[4]) = solve(input[1], input[3], input[4]));
  fi;
  found := CallFuncList(solve, input);
  if case.task = "conjugate" then
    return rec(found := found, answer := found <> fail);
  fi;
  return rec(found := found, answer := Size(found));
end;

# Whether the elements that were found do what they should. That none is missing is left to the
# comparison with the peers.
isSound := function(input, result)
  local solves;
  if case.task = "canonical" then
    return result.answer;
  elif case.task = "conjugate" then
    return result.found = fail or (result.found in input[1] and input[2] ^ result.found = input[3]);
  fi;
  solves := rec(
    normalizer := g -> IsSubset(input[2], OnTuples(GeneratorsOfGroup(input[2]), g)),
    stabilizer := g -> input[3](input[2], g) = input[2],
    intersection := g -> g in input[2]).(case.task);
  return ForAll(GeneratorsOfGroup(result.found), g -> solves(g) and g in input[1]);
end;

given := case.make();
timing := Bench.median(function()
  local input;
  input := List(given, fresh);
  return Bench.once({} -> run(input));
end, 21);
SetPrintFormattingStatus("*stdout*", false);
Bench.report(rec(seconds := timing.seconds, value := true));
Print("degree ", LargestMovedPoint(given[1]), " answer ", timing.value.answer, "\n");
QuitGap(task[2] <> "closures" or isSound(given, timing.value));
