# The one way from GAP code into the kernel, and the settings that go along.

# They live here and not in the kernel, so that a saved workspace keeps them. `method` and
# `infoLevel` are set anew for each call.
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

# The kernel starts no more: see MAX_THREADS in rust/kernel/src/threads.rs.
BindGlobal("CLOSURES_MaxThreads", 1024);

InstallGlobalFunction(SetClosuresThreads, function(n)
  if not (IsInt(n) and n in [0 .. CLOSURES_MaxThreads]) then
    CLOSURES_BadArgument("SetClosuresThreads", "n",
                         StringFormatted("an integer from 0 to {}", CLOSURES_MaxThreads), n);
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
  if IsIdenticalObj(method, fail) then
    return "automatic";
  elif not CLOSURES_IsMethodOption(method) then
    CLOSURES_BadArgument(caller, "method", "\"search\" or \"structure\"", method);
  fi;
  return method;
end);

# The values of closures_method in closures.h.
BindGlobal("CLOSURES_MethodNumbers", Immutable(rec(automatic := 0, search := 1, structure := 2)));

# <request> is a list of the name of a kernel function and its arguments, which are built
# from permutations, non-negative integers, strings, booleans, `fail` and plain
# lists. Errors name <caller>.
BindGlobal("CLOSURES_CallWithMethod", function(caller, method, request)
  local result;
  # After Ctrl-C the kernel returns fail and GAP enters its break loop. If the
  # user goes on from there, so do we.
  repeat
    CLOSURES_Settings.method := CLOSURES_MethodNumbers.(method);
    CLOSURES_Settings.infoLevel := InfoLevel(InfoClosures);
    result := CLOSURES_CALL(CLOSURES_Settings, request);
  until not IsIdenticalObj(result, fail);
  if IsStringRep(result) then
    ErrorNoReturn(caller, ": ", result);
  fi;
  return result[1];
end);

BindGlobal("CLOSURES_Call", {caller, request...} ->
  CLOSURES_CallWithMethod(caller, "automatic", request));

# A kernel call for a reply that names its `route`.
BindGlobal("CLOSURES_CallRoutedBy", function(caller, method, degree, request)
  local reply;
  reply := CLOSURES_CallWithMethod(caller, method, request);
  if not IsBool(reply) then
    Info(InfoClosures, 1, caller, ": degree ", degree, ", by ", reply.route);
  fi;
  return reply;
end);

# The same by the user's `method`.
BindGlobal("CLOSURES_CallRouted", {caller, degree, request...} ->
  CLOSURES_CallRoutedBy(caller, CLOSURES_Method(caller), degree, request));

# Whether <data> is a string that this kernel packed. A saved workspace may hold one of an earlier
# kernel, which must be computed again.
BindGlobal("CLOSURES_IsCurrent", {caller, data} ->
  not IsBool(data) and CLOSURES_Call(caller, "isCurrent", data));

# The integer of which the kernel sent the <digits> of 32 bits, least significant first.
BindGlobal("CLOSURES_IntegerOfDigits", digits -> ValuePol(digits, 2 ^ 32));

# An error unless the limit and the system allow <bytes> more.
BindGlobal("CLOSURES_Claim",
           {caller, bytes} -> CLOSURES_Call(caller, "claim", bytes));
