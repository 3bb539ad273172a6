# Interrupts, and other GAP processes.

CLOSURES_Processes := rec();

# The first line of the error that <func> ends in.
CLOSURES_Processes.errorOf := function(func)
  local message, usual, stream;
  message := "";
  stream := OutputTextString(message, true);
  SetPrintFormattingStatus(stream, false);
  usual := ERROR_OUTPUT;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ASS_GVAR("ERROR_OUTPUT", stream);
  CALL_WITH_CATCH(func, []);
  ASS_GVAR("ERROR_OUTPUT", usual);
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  return Concatenation(SplitString(message, "\n"), [""])[1];
end;

# Whether <func>, which runs for minutes, is ended by Ctrl-C. The message is
# kept from Test, which would take it for a wish to stop. Needs the package IO.
CLOSURES_Processes.isInterruptible := function(func)
  local io, parent, child, message;
  io := name -> ValueGlobal(Concatenation("IO", name));
  parent := io("_getpid")();
  child := io("_fork")();
  if child = 0 then
    Sleep(2);
    io("_kill")(parent, io("").SIGINT);
    io("_exit")(0);
  fi;
  message := CLOSURES_Processes.errorOf(func);
  io("_WaitPid")(child, true);
  return StartsWith(message, "Error, user interrupt");
end;

# What a new GAP prints for <input>, with the package in the folder <path>,
# after the shell commands <limits>.
CLOSURES_Processes.output := function(path, limits, input)
  local output;
  output := "";
  Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
    InputTextString(input), OutputTextString(output, true),
    ["-c", "eval \"$1\"; export CLOSURES_DIR=\"$2\"; shift 2; \"$@\" 2>&1",
     "sh", limits, path, GAPInfo.KernelInfo.COMMAND_LINE[1],
     "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";"),
     "-A", "-q", "-r", "-T", "-x", "200", "-s", "500m", "-c",
     "SetPackagePath(\"closures\", GAPInfo.SystemEnvironment.CLOSURES_DIR);"]);
  return output;
end;
