# 2-closures of random expressions of degree 10^3 to 10^5: see bench/README.md.
#
# A forked child draws and times the groups. If one takes too long, the child is killed, and a new
# one goes on with the next seed.

LoadPackage("closures", false);
LoadPackage("io", false);
ReadPackage("closures", "bench/tools.g");
ReadPackage("closures", "tst/tools/expressions.g");

firstSeed := Int(Bench.setting("HUNT_SEED", "1"));
lastSeed := firstSeed + Int(Bench.setting("HUNT_COUNT", "500")) - 1;

timeClosure := G -> Bench.once({} -> Size(TwoClosure(G)));

# For each seed the child sends the expression, the seconds, and whether the closure has the same
# order after another shuffle of the points.
serve := function(seeds, pipe)
  local send, seed, found, timing, again;
  send := function(message)
    IO_Pickle(pipe, message);
    IO_Flush(pipe);
  end;
  for seed in seeds do
    found := CLOSURES_Expressions.draw(seed, 1000, 100000);
    again := CLOSURES_Groups.shuffled(RandomSource(IsMersenneTwister, seed), found.group);
    send(rec(seed := seed, name := found.name, degree := NrMovedPoints(found.gens)));
    timing := timeClosure(found.group);
    send(Int(timing.seconds * 1.e9));
    send(timeClosure(again).value = timing.value);
  od;
end;

# The next message, `fail` if none comes within the limit, and IO_Nothing if the child has died.
receive := function(pipe)
  if IO_Select([pipe], [], [], [], Bench.limit, 0) = 0 then
    return fail;
  fi;
  return IO_Unpickle(pipe);
end;

# The runs of one child, up to the first that is stopped. That one counts as taking the limit.
runChild := function(seeds)
  local ends, child, pipe, runs, run, nanoseconds;
  ends := IO_pipe();
  child := IO_fork();
  if child = 0 then
    serve(seeds, IO_WrapFD(ends.towrite, false, IO.DefaultBufSize));
    IO_exit(0);
  fi;
  IO_close(ends.towrite);
  pipe := IO_WrapFD(ends.toread, IO.DefaultBufSize, false);
  runs := [];
  repeat
    run := IO_Unpickle(pipe);
    nanoseconds := receive(pipe);
    run.value := nanoseconds;
    if IsInt(nanoseconds) then
      run.value := receive(pipe);
    fi;
    run.isStopped := not run.value in [true, false];
    run.seconds := Float(Bench.limit);
    if not run.isStopped then
      run.seconds := nanoseconds / 1.e9;
    fi;
    Bench.check(StringFormatted("seed {}", run.seed), rec(value := run.value in [true, fail]));
    Add(runs, run);
  until run.isStopped or run.seed = Last(seeds);
  IO_kill(child, IO.SIGKILL);
  IO_WaitPid(child, true);
  IO_Close(pipe);
  return runs;
end;

# The seconds of a Paley group of a degree, scaled from the nearest of 20 primes in each decade.
paleyTimes := [];
paleySeconds := function(degree)
  local step, p, G;
  step := Int(Round(20 * Log10(Float(degree))));
  if not IsBound(paleyTimes[step]) then
    p := Int(10. ^ (step / 20.));
    repeat
      p := NextPrimeInt(p);
    until p mod 4 = 1;
    G := CLOSURES_Groups.shuffled(RandomSource(IsMersenneTwister, 1), CLOSURES_Groups.paley(p));
    paleyTimes[step] := Bench.median({} -> timeClosure(CLOSURES_Groups.bare(G)), 7).seconds / p;
  fi;
  return paleyTimes[step] * degree;
end;

runs := [];
while firstSeed + Length(runs) <= lastSeed do
  Append(runs, runChild([firstSeed + Length(runs) .. lastSeed]));
od;
for run in runs do
  run.milliseconds := 1000 * run.seconds;
  run.units := run.seconds / paleySeconds(run.degree);
od;

cell := function(run, field)
  if run.isStopped then
    return Concatenation(">", Bench.rounded(run.(field)));
  fi;
  return Bench.rounded(run.(field));
end;

# The cell of the least run that is not below <percent> of all runs, by the <field>.
percentile := function(percent, field)
  SortBy(runs, run -> run.(field));
  return cell(runs[QuoInt(percent * Length(runs) + 99, 100)], field);
end;

Bench.header(["hunt", "degree", "closure", "Paleys", "expression"]);
for row in [["median", 50], ["99th percentile", 99]] do
  Bench.row([row[1], "", percentile(row[2], "milliseconds"), percentile(row[2], "units"), ""]);
od;
SortBy(runs, run -> -run.seconds);
for run in runs{[1 .. Minimum(5, Length(runs))]} do
  Bench.row([StringFormatted("seed {}", run.seed), run.degree, cell(run, "milliseconds"),
             cell(run, "units"), run.name]);
od;
Print("\n", Number(runs, run -> run.isStopped), " of ", Length(runs), " groups were stopped after ",
      Bench.limit, " s\n");
QuitGap(Bench.failures = 0);
