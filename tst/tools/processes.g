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

# Drops the options that an error left behind. Test does so itself only after GAP 4.12.
CLOSURES_Processes.dropOptions := function()
  while not IsEmpty(OptionsStack) do
    PopOptions();
  od;
end;

# The global IO<name>. The package IO need not be loaded when this file is read.
CLOSURES_Processes.io := name -> ValueGlobal(Concatenation("IO", name));

# Whether <func> ends in Ctrl-C. The message is kept from Test, which would take it
# for a wish to stop.
CLOSURES_Processes.endsInInterrupt := function(func)
  local message;
  message := CLOSURES_Processes.errorOf(func);
  CLOSURES_Processes.dropOptions();
  return StartsWith(message, "Error, user interrupt");
end;

# Runs <func> in a silent child process, and gives its id.
CLOSURES_Processes.inBackground := function(func)
  local io, child;
  io := CLOSURES_Processes.io;
  child := io("_fork")();
  if child = 0 then
    io("_dup2")(io("_open")("/dev/null", io("").O_WRONLY, 0), 1);
    CALL_WITH_CATCH(func, []);
    io("_exit")(0);
  fi;
  return child;
end;

CLOSURES_Processes.stop := function(child)
  CLOSURES_Processes.io("_kill")(child, CLOSURES_Processes.io("").SIGKILL);
  CLOSURES_Processes.io("_WaitPid")(child, true);
end;

# Whether <func>, which runs for minutes, is ended by a Ctrl-C that comes after a second.
CLOSURES_Processes.isInterruptible := function(func)
  local io, parent, child, result;
  io := CLOSURES_Processes.io;
  parent := io("_getpid")();
  child := CLOSURES_Processes.inBackground(function()
    Sleep(1);
    io("_kill")(parent, io("").SIGINT);
  end);
  result := CLOSURES_Processes.endsInInterrupt(func);
  CLOSURES_Processes.stop(child);
  return result;
end;

# Calls <func> with Ctrl-C pending as its <count>-th kernel call starts. Gives the name
# of that kernel function, or `fail` if there are fewer calls.
CLOSURES_Processes.interruptKernelCall := function(func, count)
  local io, usual, name;
  io := CLOSURES_Processes.io;
  usual := CLOSURES_CALL;
  name := fail;
  MakeReadWriteGlobal("CLOSURES_CALL");
  ASS_GVAR("CLOSURES_CALL", function(settings, request)
    local kill, pid;
    count := count - 1;
    if count <> 0 then
      return usual(settings, request);
    fi;
    name := request[1];
    kill := io("_kill");
    pid := io("_getpid")();
    # GAP looks for Ctrl-C only between statements.
    return usual(settings, [kill(pid, 2), request][2]);
  end);
  if CLOSURES_Processes.endsInInterrupt(func) <> (name <> fail) then
    name := "lost";
  fi;
  ASS_GVAR("CLOSURES_CALL", usual);
  MakeReadOnlyGlobal("CLOSURES_CALL");
  return name;
end;

# What a new GAP with <options> prints for <input>, with the package in the folder <path>,
# after the shell commands <limits>.
CLOSURES_Processes.output := function(path, limits, input, options...)
  local output;
  output := "";
  Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
    InputTextString(input), OutputTextString(output, true), Concatenation(
    ["-c", "eval \"$1\"; export CLOSURES_DIR=\"$2\"; shift 2; \"$@\" 2>&1",
     "sh", limits, path, GAPInfo.KernelInfo.COMMAND_LINE[1],
     "-l", JoinStringsWithSeparator(GAPInfo.RootPaths, ";"),
     "-A", "-q", "-r", "-T", "-x", "200", "-s", "500m"], options,
    # A workspace has the package loaded, and GAP refuses to set its path again.
    ["-c", Concatenation("if not IsPackageLoaded(\"closures\") then ",
       "SetPackagePath(\"closures\", GAPInfo.SystemEnvironment.CLOSURES_DIR); fi;")]));
  return output;
end;

# Ports of the loopback address that the system hands out as unused.
CLOSURES_Processes.freePorts := function(count)
  local io, sockets, ports;
  io := CLOSURES_Processes.io;
  sockets := List([1 .. count], i -> io("_socket")(io("").PF_INET, io("").SOCK_STREAM, 0));
  ports := List(sockets, function(socket)
    io("_bind")(socket, io("_MakeIPAddressPort")("127.0.0.1", 0));
    return List(io("_getsockname")(socket){[3, 4]}, IntChar) * [256, 1];
  end);
  Perform(sockets, io("_close"));
  return ports;
end;

# Whether an SCSCP worker of the test answers on that loopback port within a minute.
CLOSURES_Processes.comesUp := port -> ForAny([1 .. 600], function(_)
  MicroSleep(10 ^ 5);
  return ValueGlobal("PingSCSCPservice")("127.0.0.1", port) = true;
end);
