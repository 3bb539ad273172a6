# The one way from GAP code into the kernel, and the settings that go along.

# They live here and not in the kernel, so that a saved workspace keeps them.
BindGlobal("CLOSURES_Settings",
           rec(threads := 0, memoryLimit := 0, method := 0, infoLevel := 0));

# A short description of a bad argument, which may be huge.
BindGlobal("CLOSURES_Describe", function(obj)
  if IsSmallIntRep(obj) then
    return Concatenation("the integer ", String(obj));
  elif IsStringRep(obj) and Length(obj) <= 40 then
    return Concatenation("the string ", ViewString(obj));
  elif IsBool(obj) then
    return Concatenation("the value '", String(obj), "'");
  fi;
  return Concatenation("an object of type '", TNAM_OBJ(obj), "'");
end);

BindGlobal("CLOSURES_BadArgument", function(caller, name, wanted, obj)
  ErrorNoReturn(caller, ": <", name, "> must be ", wanted, " (not ",
                CLOSURES_Describe(obj), ")");
end);

InstallGlobalFunction(SetClosuresThreads, function(n)
  if not (IsInt(n) and n in [0 .. 1024]) then
    CLOSURES_BadArgument("SetClosuresThreads", "n",
                         "an integer from 0 to 1024", n);
  fi;
  CLOSURES_Settings.threads := n;
end);

InstallGlobalFunction(ClosuresThreads, {} -> CLOSURES_Settings.threads);

InstallGlobalFunction(SetClosuresMemoryLimit, function(bytes)
  if not (IsSmallIntRep(bytes) and bytes >= 0) then
    CLOSURES_BadArgument("SetClosuresMemoryLimit", "bytes",
                         "a non-negative small integer", bytes);
  fi;
  CLOSURES_Settings.memoryLimit := bytes;
end);

InstallGlobalFunction(ClosuresMemoryLimit,
                      {} -> CLOSURES_MEMORY_LIMIT(CLOSURES_Settings));

# The option `method`, as a closures_method of closures.h.
BindGlobal("CLOSURES_Method", function(caller)
  local method;
  method := ValueOption("method");
  if method = fail then
    return 0;
  elif method = "search" then
    return 1;
  fi;
  CLOSURES_BadArgument(caller, "method", "\"search\"", method);
end);

# Calls a kernel function for the public function named <caller>.
BindGlobal("CLOSURES_Call", function(caller, kernelFunction, arguments...)
  local settings, result;
  settings := ShallowCopy(CLOSURES_Settings);
  settings.method := CLOSURES_Method(caller);
  settings.infoLevel := InfoLevel(InfoClosures);
  Add(arguments, settings, 1);
  # After Ctrl-C the kernel returns fail and GAP enters its break loop. If the
  # user goes on from there, so do we.
  repeat
    result := CallFuncList(kernelFunction, arguments);
  until not IsIdenticalObj(result, fail);
  if IsStringRep(result) then
    ErrorNoReturn(caller, ": ", result);
  fi;
  return result;
end);
