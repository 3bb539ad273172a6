# Timing, running other programs, and printing tables. Times are wall seconds.

# The GAP of a peer need not have the package.
if IsPackageLoaded("closures") then
  ReadPackage("closures", "tst/tools/load.g");
fi;

Bench := rec(directory := DirectoryTemporary(), failures := 0);

Bench.setting := function(name, default)
  if IsBound(GAPInfo.SystemEnvironment.(name)) then
    return GAPInfo.SystemEnvironment.(name);
  fi;
  return default;
end;

# The seconds after which a peer is stopped.
Bench.usualLimit := Int(Bench.setting("BENCH_LIMIT", "10"));
Bench.limit := Bench.usualLimit;

Bench.isSelected := name ->
  PositionSublist(name, Bench.setting("BENCH_ONLY", "")) <> fail;

Bench.workload := name -> ReadAsFunction(Filename(
  DirectoriesPackageLibrary("closures", "bench/workloads"), name))();

Bench.file := name -> Filename(Bench.directory, name);

# The median `seconds` of up to <most> calls of <measure>, or of one second's
# worth, with the last `value`. It is `fail` if a call is.
Bench.median := function(measure, most)
  local times, timing;
  times := [];
  repeat
    timing := measure();
    if timing = fail then
      return fail;
    fi;
    Add(times, timing.seconds);
  until Length(times) = most or Sum(times) > 1.;
  return rec(seconds := Median(times), value := timing.value);
end;

Bench.once := function(func)
  local start, value;
  start := NanosecondsSinceEpoch();
  value := func();
  return rec(seconds := (NanosecondsSinceEpoch() - start) / 1.e9,
             value := value);
end;

Bench.time := func -> Bench.median({} -> Bench.once(func), 21);

# The output of a shell script, or `fail` if it fails or takes too long. The
# script sees <arguments> as $1, $2, ... and runs in the scratch directory.
Bench.run := function(seconds, script, arguments)
  local output, status;
  output := "";
  status := Process(Bench.directory,
    Filename(DirectoriesSystemPrograms(), "timeout"),
    InputTextNone(), OutputTextString(output, true),
    Concatenation([String(seconds), "sh", "-ec", script, "sh"], arguments));
  if status <> 0 then
    return fail;
  fi;
  return output;
end;

# The word that follows <marker> in <text>, or `fail`.
Bench.after := function(text, marker)
  local at;
  at := PositionSublist(text, marker);
  if at = fail then
    return fail;
  fi;
  return SplitString(text{[at + Length(marker) .. Length(text)]}, "",
                     " \t\n;,")[1];
end;

# Times a peer's script, whose output is the value. The shell holds the watch,
# since GAP is slow to start a process.
Bench.timeScript := {script, arguments...} -> Bench.median(function()
  local output;
  output := Bench.run(Bench.limit, Concatenation("start=$(date +%s%N); (",
    script, "); echo nanoseconds $(($(date +%s%N) - start))"), arguments);
  if output = fail then
    return fail;
  fi;
  return rec(seconds := Int(Bench.after(output, "nanoseconds")) / 1.e9,
             value := output);
end, 21);

# The most memory that this process has held, in MB. Only Linux tells.
Bench.peakMemory := function()
  local status;
  status := InputTextFile("/proc/self/status");
  if status = fail then
    return 0;
  fi;
  return QuoInt(Int(Bench.after(ReadAll(status), "VmHWM:")), 1024);
end;

# Prints what Bench.inFreshGap reads.
Bench.report := function(timing)
  Print("nanoseconds ", Int(timing.seconds * 1.e9), " right ", timing.value,
        " megabytes ", Bench.peakMemory(), "\n");
end;

# What bench/<script> prints in a new GAP, with `BENCH_TASK` set to <task>.
Bench.outputOfFreshGap := {seconds, script, task} -> Bench.run(seconds,
  "BENCH_TASK=$3 exec \"$1/etc/gap\" -A -q -r --quitonbreak \"$1/bench/$2\"",
  [GAPInfo.PackagesLoaded.closures[1], script, task]);

# The timing that Bench.report printed into <output>.
Bench.timingIn := output -> rec(seconds := Int(Bench.after(output, "nanoseconds")) / 1.e9,
                                value := Bench.after(output, "right") = "true",
                                megabytes := Int(Bench.after(output, "megabytes")));

# The timing that such a script reports.
Bench.inFreshGap := function(seconds, script, task)
  local output;
  output := Bench.outputOfFreshGap(seconds, script, task);
  if output = fail then
    return fail;
  fi;
  return Bench.timingIn(output);
end;

# <x> to two significant digits, without an exponent.
Bench.rounded := function(x)
  local shift, digits;
  shift := 1 - Int(Floor(Log10(x)));
  digits := String(Int(Round(x * 10. ^ shift) * 10. ^ Maximum(0, -shift)));
  if shift <= 0 then
    return digits;
  fi;
  digits := Concatenation(ListWithIdenticalEntries(
    Maximum(0, shift + 1 - Length(digits)), '0'), digits);
  Add(digits, '.', Length(digits) - shift + 1);
  return digits;
end;

# A timing in milliseconds; `value` tells whether the answer was right.
Bench.cell := function(timing)
  if timing = fail then
    return "-";
  elif IsString(timing) then
    return timing;
  elif timing.value = false then
    return "wrong";
  fi;
  return Bench.rounded(1000. * timing.seconds);
end;

Bench.isRight := timing -> IsRecord(timing) and timing.value <> false;

# The fastest right one of some timings, or "x".
Bench.best := function(timings)
  timings := Filtered(timings, Bench.isRight);
  SortBy(timings, timing -> timing.seconds);
  return Concatenation(timings, ["x"])[1];
end;

# How many times longer <peer> took; a peer that was stopped took the limit.
Bench.ratio := function(peer, ours)
  if peer = fail then
    return Concatenation(">", Bench.rounded(Bench.limit / ours.seconds));
  elif not Bench.isRight(peer) then
    return "";
  fi;
  return Bench.rounded(peer.seconds / ours.seconds);
end;

Bench.row := function(cells)
  Print("| ", String(cells[1], -20), " |");
  Perform(cells{[2 .. Length(cells)]}, function(cell)
    Print(String(cell, 8), " |");
  end);
  Print("\n");
end;

Bench.header := function(cells)
  SetPrintFormattingStatus("*stdout*", false);
  Print("\n");
  Bench.row(cells);
  Bench.row(List(cells, cell -> "---"));
end;

# Notes a wrong or missing answer of ours, which fails the run.
Bench.check := function(name, timing)
  if not Bench.isRight(timing) then
    Print("FAILED: ", name, "\n");
    Bench.failures := Bench.failures + 1;
  fi;
  return Bench.isRight(timing);
end;

# A row for a task without a peer. <task> takes what <make> gives, and says
# whether its answer is right.
Bench.alone := function(name, make, task)
  local input, timing;
  if Bench.isSelected(name) then
    input := make();
    timing := Bench.time({} -> task(input));
    Bench.check(name, timing);
    Bench.row([name, Bench.cell(timing)]);
  fi;
end;
