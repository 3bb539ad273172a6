# Runs test files, and names the parts of them that are skipped.

ReadPackage("closures", "tst/tools/load.g");

# A text for each `#@if` of <file> whose condition is false, with its line and the reason.
CLOSURES_SkippedBlocks := function(file)
  local lines, conditionAt, reason;
  lines := SplitString(StringFile(file), "\n");
  conditionAt := at -> NormalizedWhitespace(lines[at]{[Length("#@if ") .. Length(lines[at])]});
  reason := function(condition)
    local parts;
    parts := SplitString(condition, "\"");
    if Length(parts) = 3 and parts{[1, 3]} = ["TestPackageAvailability(", ") <> fail"] then
      return Concatenation("the package ", parts[2], " is not installed");
    fi;
    return Concatenation("it needs ", condition);
  end;
  return List(Filtered(PositionsProperty(lines, line -> StartsWith(line, "#@if")),
                       at -> not EvalString(conditionAt(at))),
              at -> StringFormatted("{}:{}: {}", file, at, reason(conditionAt(at))));
end;

# Runs <file>, prints its outcome, and gives the numbers of the tests that passed, failed and were
# skipped. A file counts as one test, and so does a block of it that is skipped.
CLOSURES_TestFile := function(file)
  local say, skipped;
  # Print would break a long line, and etc/test-job reads these.
  say := function(outcome, text)
    local screen;
    screen := OutputTextUser();
    SetPrintFormattingStatus(screen, false);
    PrintTo(screen, "#I  ", outcome, " ", text, "\n");
  end;
  if EndsWith(file, "tst/manual/examples.tst") and not IsExistingFile(file) then
    say("skipped", Concatenation(file, ": the manual is not built; run 'make doc'"));
    return [0, 0, 1];
  fi;
  skipped := CLOSURES_SkippedBlocks(file);
  Perform(skipped, function(text)
    say("skipped", text);
  end);
  if Test(file, rec(compareFunction := "uptowhitespace")) then
    say("passed", file);
    return [1, 0, Length(skipped)];
  fi;
  say("failed", file);
  return [0, 1, Length(skipped)];
end;

# For etc/test-job: runs one file, if the kernel is in the test <mode>. GAP then exits.
CLOSURES_RunTestFile := function(file, mode)
  if CLOSURES_Call("etc/test", "testMode") <> mode then
    ErrorNoReturn("the test mode '", mode, "' has not reached the kernel");
  fi;
  QuitGap(CLOSURES_TestFile(file)[2] = 0);
end;

# Runs the .tst files of some <folders> of the package, and then the further <files>, all in this
# session. GAP then exits with the outcome.
CLOSURES_RunTests := function(folders, files...)
  local home, folder, names, counts;
  home := DirectoriesPackageLibrary("closures", "")[1];
  names := [];
  for folder in folders do
    Append(names, List(Filtered(Set(DirectoryContents(Filename(home, folder))),
                                name -> EndsWith(name, ".tst")),
                       name -> Concatenation(folder, "/", name)));
  od;
  counts := Sum(Concatenation(names, files), name -> CLOSURES_TestFile(Filename(home, name)));
  Print(counts[1], " passed, ", counts[2], " failed, ", counts[3], " skipped\n");
  # GAP's own tools look for these two lines.
  if counts[2] = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  QuitGap(counts[2] = 0);
end;
