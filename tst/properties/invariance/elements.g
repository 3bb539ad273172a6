# The rows for involutions, products of classes and series: see table.g.

CLOSURES_Invariance.subject("elements", function(I, add)
  local primeSets;

  add("group", "ExtendedCentralizer ECentralizer", {f, v} -> v.groupBack(f(v.group(), v.y)));
  add("group", "NrInvertingInvolutions IsStronglyRealElement",
      {f, v} -> List([v.x, v.y], x -> f(v.group(), x)));
  add("listed", "InvertingInvolutions",
      {f, v} -> List([v.x, v.y], x -> v.setBack(f(v.group(), x))));
  add("listed", "AllInvolutions", {f, v} -> v.setBack(f(v.group())));
  add("listed", "IsStronglyRealGroup", {f, v} -> f(v.group()));

  add("group", "InvertingInvolution", function(f, v)
    local t;
    t := f(v.group(), v.y);
    I.require(t = fail or (t in v.group() and Order(t) = 2 and v.y ^ t = v.y ^ -1));
    return t = fail;
  end);

  add("listed", "InvolutionClassRepresentatives", {f, v} ->
    SortedList(List(f(v.group()), t -> Minimum(Orbit(v.original, v.back(t))))));

  add("listed", "ClassProductSupport", {f, v} ->
    SortedList(List(f(v.group(), [v.x, v.y]), class -> v.setBack(AsList(class)))));

  add("listed", "ClassProductCover", function(f, v)
    local G, A, B, cover;
    G := v.group();
    A := ConjugacyClass(G, v.x);
    B := ConjugacyClass(G, v.y);
    cover := f(G, A, B);
    I.require(IsSubset(AsSet(A), cover));
    return v.setBack(SetX(cover, AsList(B), \*));
  end);

  add("listed", "GeneratingInvolutionsWithProductOne", function(f, v)
    local list;
    list := f(v.group());
    if list = fail then
      return fail;
    fi;
    I.require(Set(list, Order) = [2] and Product(list) = () and Group(list) = v.group());
    return Length(list);
  end);

  add("listed", "LowerBoundForGeneratingInvolutionsWithProductOne",
      {f, v} -> f(CharacterTable(v.group())));

  primeSets := [[2], [3, 7], [2, 3, 5]];
  add("group", "ProizPiLength DerivedPiLength IsPiSolvable PiLength",
      {f, v} -> List(primeSets, pi -> f(v.group(), pi)));
  add("listed", "DerivedPiSeries", {f, v} -> List(primeSets, function(pi)
    local series;
    series := f(v.group(), pi);
    if series = fail then
      return fail;
    fi;
    return List(series, v.groupBack);
  end));
end);
