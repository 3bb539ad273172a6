# The rows for superschemes and transitive extensions: see table.g.

CLOSURES_Invariance.subject("superschemes", function(I, add)
  local ofGroup, mostDegree;

  ofGroup := {v, m} -> Superscheme(v.group(), m, v.n);

  add("group", "Superscheme", {f, v} -> v.partsBack(f(v.group(), 2, v.n), 2));
  add("transitive", "Superscheme", {f, v} ->
    List([f(v.group(), 3), f(OrbitalConfiguration(v.group()))], S -> v.partsBack(S, 3)));
  add("group", "AutomorphismGroup", {f, v} -> v.groupBack(f(ofGroup(v, 3))));
  add("transitive", "ProjectedSuperscheme", {f, v} -> v.partsBack(f(ofGroup(v, 3)), 2));
  add("transitive", "InducedSuperscheme", {f, v} -> v.partsBack(f(ofGroup(v, 2)), 3));
  add("group", "SatisfiesSuperschemeAxioms",
      {f, v} -> f(InducedSuperscheme(InducedSuperscheme(ofGroup(v, 2)))));

  add("transitive", "SuperschemeParts", {f, v} -> SortedList(List(f(ofGroup(v, 3)),
    part -> [Minimum(Orbit(v.original, List(part.tuple, v.back), OnTuples)), part.size])));

  add("transitive", "SuperschemePartOfTuple", function(f, v)
    local S;
    S := ofGroup(v, 3);
    return I.pattern(List(Arrangements([1 .. v.n], 3), tuple -> f(S, v.images{tuple})));
  end);

  add("transitive", "SuperschemeExtensions",
      {f, v} -> SortedList(List(f(ofGroup(v, 3)), S -> v.partsBack(S, 3))));

  add("transitive", "TransitiveExtensions", function(f, v)
    local extensions;
    extensions := List(f(v.group()), v.groupBack);
    I.require(ForAll(extensions, H -> Stabilizer(H, v.n + 1) = v.original));
    return SortedList(List(extensions, TransitiveIdentification));
  end);

  # The parts are compared tuple by tuple, which is slow for triples of more points.
  mostDegree := 8;
  add("graph", "WeisfeilerLemanSuperscheme", {f, v} -> List([1 .. 3], function(m)
    local S;
    S := f(v.graph(), m);
    if m > v.n then
      return I.unfit;
    elif m > 1 and v.n > mostDegree then
      return SortedList(List(SuperschemeParts(S), part -> part.size));
    fi;
    return v.partsBack(S, m);
  end));
end);
