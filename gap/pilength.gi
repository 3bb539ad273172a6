# The derived pi-length.

# The largest divisor of <n> whose primes lie in <pi>.
BindGlobal("CLOSURES_PiPart", {n, pi} -> Product(pi, p -> p ^ PValuation(n, p)));

# The random elements that a round adds to a residual: few at `first`, since few mostly generate
# it, and then doubled up to `most`. A derived subgroup starts with so many random `commutators`.
BindGlobal("CLOSURES_PiSamples", rec(first := CLOSURES_Threshold(8, 1), most := 128,
                                     commutators := CLOSURES_Threshold(4, 0)));

# Below, K is a normal subgroup of a <model> from support/normal.gi. All terms of our series are
# characteristic, so the few generators of the whole group serve for every normal closure.

# The subgroup that the <pi>-elements of <K> generate. It is the least normal one whose index is
# prime to <pi>, so random elements cannot mislead.
BindGlobal("CLOSURES_PiResidual", function(model, K, pi)
  local part, random, N, count, elements;
  part := CLOSURES_PiPart(K.size, pi);
  if part = K.size then
    return K;
  fi;
  random := CLOSURES_Products(K.generators);
  N := rec(generators := [], seeds := [], size := 1);
  count := CLOSURES_PiSamples.first();
  while CLOSURES_PiPart(N.size, pi) < part do
    elements := Filtered(List([1 .. count], _ -> random() ^ (K.size / part)), g -> not IsOne(g));
    if not IsEmpty(elements) then
      N := model.closure(Concatenation(N.seeds, elements), [], []);
    fi;
    count := Minimum(2 * count, CLOSURES_PiSamples.most);
  od;
  return N;
end);

# <K> is abelian once its seeds are central in it. Random commutators keep the new seeds few.
BindGlobal("CLOSURES_DerivedTerm", function(model, K)
  local random;
  random := CLOSURES_Products(K.generators);
  return model.closure(List([1 .. CLOSURES_PiSamples.commutators()], _ -> Comm(random(), random())),
                       K.seeds, K.generators);
end);

# The series that takes the <pi>-residual and a <step> in turn: a record with the `terms` and the
# number of `steps`, or `fail` if a step makes no progress.
BindGlobal("CLOSURES_PiSeries", function(model, top, pi, step)
  local series, K;
  series := rec(terms := [top], steps := 0);
  while Last(series.terms).size > 1 do
    K := CLOSURES_PiResidual(model, Last(series.terms), pi);
    if K.size < Last(series.terms).size then
      Add(series.terms, K);
    fi;
    if K.size > 1 then
      Add(series.terms, step(model, K));
      series.steps := series.steps + 1;
      if Last(series.terms).size = K.size then
        return fail;
      fi;
    fi;
  od;
  return series;
end);

# Checks the arguments, and calls <func> on a model of <G>, the primes and the derived pi-series.
# Gives `fail` if there is no series.
BindGlobal("CLOSURES_WithPiSeries", function(caller, G, pi, func)
  local primes;
  G := CLOSURES_RequireFiniteGroup(caller, G);
  primes := pi;
  if IsInt(pi) then
    primes := [pi];
  fi;
  if not (CLOSURES_IsList(primes)
          and ForAll(primes, p -> IsPosInt(p) and IsPrimeInt(p))) then
    CLOSURES_BadArgument(caller, "pi", "a prime or a list of primes", pi);
  fi;
  return CLOSURES_Exactly(function()
    local model, series;
    model := CLOSURES_Model(caller, G);
    # Every non-abelian simple group has even order (Feit and Thompson).
    if 2 in primes and model.isSolvable() = false then
      return fail;
    fi;
    series := CLOSURES_PiSeries(model,
      rec(generators := model.generators, seeds := model.generators, size := model.size()),
      Set(primes), CLOSURES_DerivedTerm);
    if series = fail then
      return fail;
    fi;
    return func(model, Set(primes), series);
  end);
end);

InstallGlobalFunction(ProizPiLength, {G, pi} ->
  CLOSURES_WithPiSeries("ProizPiLength", G, pi, {model, pi, series} -> series.steps));

InstallGlobalFunction(IsPiSolvable,
  {G, pi} -> CLOSURES_WithPiSeries("IsPiSolvable", G, pi, ReturnTrue) <> fail);

InstallGlobalFunction(DerivedPiSeries, function(G, pi)
  G := CLOSURES_RequireFiniteGroup("DerivedPiSeries", G);
  return CLOSURES_WithPiSeries("DerivedPiSeries", G, pi, {model, pi, series} ->
    List(series.terms, function(K)
      local H;
      H := G;
      if not IsIdenticalObj(K, series.terms[1]) then
        H := SubgroupNC(G, List(K.generators, model.back));
      fi;
      SetSize(H, K.size);
      return H;
    end));
end);

InstallGlobalFunction(PiLength, {G, pi} ->
  CLOSURES_WithPiSeries("PiLength", G, pi, {model, pi, series} ->
    CLOSURES_PiSeries(model, series.terms[1], pi,
      {model, K} -> CLOSURES_PiResidual(model, K, Difference(PrimeDivisors(K.size), pi))).steps));
