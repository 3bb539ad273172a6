# The one way from GAP code into the kernel, and the settings that go along.

# They live here and not in the kernel, so that a saved workspace keeps them.
BindGlobal("CLOSURES_Settings",
           rec(threads := 0, memoryLimit := 0, method := 0, infoLevel := 0));

# "hashes", "thresholds" or "": see rust/core/src/runtime/test_mode.rs.
BindGlobal("CLOSURES_TestMode", function()
  if IsBound(GAPInfo.SystemEnvironment.CLOSURES_TEST_MODE) then
    return GAPInfo.SystemEnvironment.CLOSURES_TEST_MODE;
  fi;
  return "";
end);

# A size at which the code changes from one method to another that gives the same answer. The
# result is a function, since a saved workspace may be restored in another test mode.
BindGlobal("CLOSURES_Threshold", {usual, least} -> function()
  if CLOSURES_TestMode() = "thresholds" then
    return least;
  fi;
  return usual;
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

BindGlobal("CLOSURES_IsMethodOption",
           value -> IsIdenticalObj(value, fail)
                    or (IsString(value) and value in ["search", "structure"]));

# The option `method`: "search" or "structure", and "automatic" if it is not given.
BindGlobal("CLOSURES_Method", function(caller)
  local method;
  method := ValueOption("method");
  if not CLOSURES_IsMethodOption(method) then
    CLOSURES_BadArgument(caller, "method", "\"search\" or \"structure\"", method);
  elif method = fail then
    return "automatic";
  fi;
  return method;
end);

# <request> is the name of a kernel function and its arguments, which are built
# from permutations, non-negative integers, strings, booleans, `fail` and plain
# lists. Errors name <caller>.
BindGlobal("CLOSURES_CallWithMethod", function(caller, method, request...)
  local settings, result;
  settings := ShallowCopy(CLOSURES_Settings);
  # The kernel takes a closures_method of closures.h.
  settings.method := Position(["automatic", "search", "structure"], method) - 1;
  settings.infoLevel := InfoLevel(InfoClosures);
  # After Ctrl-C the kernel returns fail and GAP enters its break loop. If the
  # user goes on from there, so do we.
  repeat
    result := CLOSURES_CALL(settings, request);
  until not IsIdenticalObj(result, fail);
  if IsStringRep(result) then
    ErrorNoReturn(caller, ": ", result);
  fi;
  return result[1];
end);

BindGlobal("CLOSURES_Call", {caller, request...} ->
  CallFuncList(CLOSURES_CallWithMethod, Concatenation([caller, "automatic"], request)));

# A kernel call by the user's `method`, for a reply that names its `route`.
BindGlobal("CLOSURES_CallRouted", function(caller, degree, request...)
  local reply;
  reply := CallFuncList(CLOSURES_CallWithMethod,
                        Concatenation([caller, CLOSURES_Method(caller)], request));
  if reply <> fail then
    Info(InfoClosures, 1, caller, ": degree ", degree, ", by ", reply.route);
  fi;
  return reply;
end);

# Whether <data> is a string that this kernel packed. A saved workspace may hold one of an earlier
# kernel, which must be computed again.
BindGlobal("CLOSURES_IsCurrent", {caller, data} ->
  not IsBool(data) and CLOSURES_Call(caller, "isCurrent", data));

# An error unless the limit and the system allow <bytes> more.
BindGlobal("CLOSURES_Claim",
           {caller, bytes} -> CLOSURES_Call(caller, "claim", bytes));
