# The checks of arguments and options that several subjects share.

# The stated limit on the number of points: see MAX_DEGREE in rust/core/src/lib.rs.
BindGlobal("CLOSURES_MaxDegree", 2 ^ 28);

# The kernel holds each number of a list in 32 bits.
BindGlobal("CLOSURES_MaxNumber", 2 ^ 32 - 1);

# A list without holes that can be run through; a range or an enumerator may be endless.
BindGlobal("CLOSURES_IsList",
           obj -> IsDenseList(obj) and IsSmallList(obj) and Length(obj) <= CLOSURES_MaxDegree);

# <list> as the kernel takes it, if it holds only integers from <low> to
# <high>, which are from 0 to CLOSURES_MaxNumber. Otherwise `fail`.
BindGlobal("CLOSURES_Numbers", function(list, low, high)
  if not CLOSURES_IsList(list) then
    return fail;
  elif not (IsPlistRep(list) or IsRangeRep(list)) then
    list := PlainListCopy(list);
  fi;
  if not CLOSURES_IS_LIST_OF_NUMBERS(list) then
    return fail;
  elif IsEmpty(list) or ((low = 0 or Minimum(list) >= low)
                         and (high = CLOSURES_MaxNumber or Maximum(list) <= high)) then
    return list;
  fi;
  return fail;
end);

# The value of an option that is true or false.
BindGlobal("CLOSURES_Flag", function(caller, name, default)
  local value;
  value := ValueOption(name);
  if value = fail then
    return default;
  elif not IsBool(value) then
    CLOSURES_BadArgument(caller, name, "true or false", value);
  fi;
  return value;
end);

# The one optional argument in <rest>, or <default>.
BindGlobal("CLOSURES_Optional", function(caller, rest, default)
  if Length(rest) > 1 then
    ErrorNoReturn(caller, ": too many arguments");
  fi;
  return Concatenation(rest, [default])[1];
end);

# The reliable form of the argument <G>, which must be a permutation group.
BindGlobal("CLOSURES_RequirePermGroup", function(caller, name, G)
  if not IsPermGroup(G) then
    ErrorNoReturn(caller, ": <", name, "> must be a permutation group (not ",
                  CLOSURES_Describe(G), ")", CLOSURES_WayToPermGroup(name, G));
  fi;
  return CLOSURES_ReliableGroup(G);
end);

# The reliable form of the argument <G>, which must be a finite group.
BindGlobal("CLOSURES_RequireFiniteGroup", function(caller, G)
  if not IsGroup(G) then
    CLOSURES_BadArgument(caller, "G", "a finite group", G);
  fi;
  G := CLOSURES_ReliableGroup(G);
  if not (IsPermGroup(G) or CLOSURES_Exactly({} -> IsFinite(G))) then
    ErrorNoReturn(caller, ": <G> must be a finite group (not an infinite one)");
  fi;
  return G;
end);

BindGlobal("CLOSURES_RequireArity", function(caller, k)
  if not IsPosInt(k) then
    CLOSURES_BadArgument(caller, "k", "a positive integer", k);
  fi;
end);

BindGlobal("CLOSURES_RequireConfiguration", function(caller, name, X)
  if not IsCoherentConfiguration(X) then
    CLOSURES_BadArgument(caller, name, "a coherent configuration", X);
  fi;
end);

BindGlobal("CLOSURES_RequireColoredGraph", function(caller, name, A)
  if not IsColoredGraph(A) then
    CLOSURES_BadArgument(caller, name, "a colored graph", A);
  fi;
end);

BindGlobal("CLOSURES_RequireRelation", function(caller, name, X, i)
  if not (IsInt(i) and 0 <= i and i < X!.rank) then
    CLOSURES_BadArgument(caller, name,
      Concatenation("a relation from 0 to ", String(X!.rank - 1)), i);
  fi;
end);

BindGlobal("CLOSURES_RequirePoints", function(caller, X, points)
  local numbers;
  numbers := CLOSURES_Numbers(points, 1, X!.degree);
  if numbers = fail then
    CLOSURES_BadArgument(caller, "points",
      Concatenation("a list of points from 1 to ", String(X!.degree)), points);
  fi;
  return numbers;
end);

BindGlobal("CLOSURES_RequireDegree", function(caller, n, least)
  if not (IsInt(n) and least <= n and n <= CLOSURES_MaxDegree) then
    CLOSURES_BadArgument(caller, "n",
      Concatenation("an integer from ", String(least), " to 2^28"), n);
  fi;
end);

# The rows of a square matrix with entries of any kind.
BindGlobal("CLOSURES_SquareMatrix", function(caller, name, mat)
  local n, x;
  if IsMatrixObj(mat) and not IsList(mat) then
    mat := Unpack(mat);
  fi;
  if not CLOSURES_IsList(mat) or IsEmpty(mat) then
    CLOSURES_BadArgument(caller, name, "a square matrix with at least one row",
                         mat);
  fi;
  n := Length(mat);
  CLOSURES_Claim(caller, 8 * n ^ 2);
  for x in [1 .. n] do
    if not (CLOSURES_IsList(mat[x]) and Length(mat[x]) = n) then
      ErrorNoReturn(caller, ": <", name, "> must be square, but row ", x,
                    " is not a list of ", n, " entries");
    fi;
  od;
  return List([1 .. n], x -> mat[x]);
end);

# The rows of a square matrix of relation numbers, as the kernel takes them.
BindGlobal("CLOSURES_NumberMatrix", function(caller, name, mat)
  local rows, x, y;
  mat := CLOSURES_SquareMatrix(caller, name, mat);
  rows := List(mat, row -> CLOSURES_Numbers(row, 0, CLOSURES_MaxNumber));
  x := PositionProperty(rows, IsBool);
  if x <> fail then
    y := PositionProperty(mat[x], i -> not (IsInt(i) and i >= 0 and i <= CLOSURES_MaxNumber));
    ErrorNoReturn(caller, ": <", name, ">[", x, "][", y, "] must be a relation ",
                  "number from 0 (not ", CLOSURES_Describe(mat[x][y]), ")");
  fi;
  return rows;
end);

# The set of the relations in <list>.
BindGlobal("CLOSURES_RequireRelationSet", function(caller, name, X, list)
  local numbers;
  numbers := CLOSURES_Numbers(list, 0, X!.rank - 1);
  if numbers = fail then
    CLOSURES_BadArgument(caller, name,
      Concatenation("a list of relations from 0 to ", String(X!.rank - 1)), list);
  fi;
  return Set(numbers);
end);

# <points> of <X> as the kernel takes them, if there are any and none is repeated.
BindGlobal("CLOSURES_RequireDistinctPoints", function(caller, X, points)
  points := CLOSURES_RequirePoints(caller, X, points);
  if IsEmpty(points) or not IsDuplicateFreeList(points) then
    CLOSURES_BadArgument(caller, "points", "non-empty and without repeats", points);
  fi;
  return points;
end);
