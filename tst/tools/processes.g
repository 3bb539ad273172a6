# Interrupts, and other GAP processes.

CLOSURES_Processes := rec();

# Whether <func>, which runs for minutes, is ended by Ctrl-C. The message is
# kept from Test, which would take it for a wish to stop. Needs the package IO.
CLOSURES_Processes.isInterruptible := function(func)
  local io, parent, child, message, usual;
  io := name -> ValueGlobal(Concatenation("IO", name));
  parent := io("_getpid")();
  child := io("_fork")();
  if child = 0 then
    Sleep(2);
    io("_kill")(parent, io("").SIGINT);
    io("_exit")(0);
  fi;
  message := "";
  usual := ERROR_OUTPUT;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ASS_GVAR("ERROR_OUTPUT", OutputTextString(message, true));
  CALL_WITH_CATCH(func, []);
  ASS_GVAR("ERROR_OUTPUT", usual);
  io("_WaitPid")(child, true);
  return StartsWith(message, "Error, user interrupt");
end;

# What a new GAP prints for <input>, with the package in the folder <path> and
# at most <kilobytes> of address space.
CLOSURES_Processes.output := function(path, kilobytes, input)
  local output;
  output := "";
  Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
    InputTextString(input), OutputTextString(output, true),
    ["-c", "ulimit -v $1; export CLOSURES_DIR=\"$2\"; shift 2; \"$@\" 2>&1",
     "sh", String(kilobytes), path, GAPInfo.KernelInfo.COMMAND_LINE[1],
     "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";"),
     "-A", "-q", "-r", "-T", "-x", "200", "-s", "500m", "-c",
     "SetPackagePath(\"closures\", GAPInfo.SystemEnvironment.CLOSURES_DIR);"]);
  return output;
end;
