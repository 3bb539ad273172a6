# The words in which errors speak of a bad argument.

# Filters with the words for their objects. The first that applies is the most specific.
BindGlobal("CLOSURES_Kinds", [
  [IsPermGroup, "a permutation group"], [IsPcGroup, "a pc group"],
  [IsMatrixGroup, "a matrix group"], [IsFreeGroup, "a free group"],
  [IsSubgroupFpGroup, "a finitely presented group"],
  [IsGroupOfAutomorphisms, "a group of automorphisms"], [IsGroup, "a group of another kind"],
  [IsConjugacyClassGroupRep, "a conjugacy class"], [IsRightCoset, "a coset"],
  [IsNearlyCharacterTable, "a character table"],
  [IsCoherentConfiguration, "a coherent configuration"], [IsSuperscheme, "a superscheme"],
  [IsColoredGraph, "a colored graph"],
  [CLOSURES_IsNearField, "a near-field"], [IsNearFieldElement, "an element of a near-field"],
  [IsDivisionRing, "a field"], [IsRing, "a ring"], [IsSemigroup, "a semigroup"],
  [IsGeneralMapping, "a mapping"], [IsDomain, "a domain"], [IsPerm, "a permutation"],
  [IsTransformation, "a transformation"], [IsInt, "a large integer"], [IsRat, "a fraction"],
  [IsInfinity, "infinity"], [IsCyc, "an irrational number"], [IsFloat, "a float"],
  [IsFFE, "an element of a finite field"], [IsChar, "a character"],
  [IsStringRep, "a long string"], [IsMatrixOrMatrixObj, "a matrix"],
  [IsList and IsPermCollection, "a list of permutations"], [IsList, "a list"],
  [IsRecord, "a record"], [IsFunction, "a function"],
  [IsMultiplicativeElementWithInverse, "a group element"],
  [IsObject, "an object of another kind"]]);

# A string or a list of integers up to this length is shown, since it fits in a line of an error.
BindGlobal("CLOSURES_LongestShown", Immutable(rec(string := 40, list := 8)));

# A short description of a bad argument, which may be huge.
BindGlobal("CLOSURES_Describe", function(obj)
  if IsSmallIntRep(obj) then
    return Concatenation("the integer ", String(obj));
  elif IsStringRep(obj) and Length(obj) <= CLOSURES_LongestShown.string then
    return Concatenation("the string ", ViewString(obj));
  elif IsPlistRep(obj) and Length(obj) <= CLOSURES_LongestShown.list and IsDenseList(obj)
      and ForAll(obj, IsSmallIntRep) then
    return Concatenation("the list ", String(obj));
  elif IsBool(obj) then
    return Concatenation("the value '", String(obj), "'");
  elif IsPlistRep(obj) and not IsDenseList(obj) then
    return "a list with holes";
  fi;
  # Only what the type already says counts: testing a property may fail or never end.
  return First(CLOSURES_Kinds,
               kind -> IS_SUBSET_FLAGS(FlagsObj(obj), FLAGS_FILTER(kind[1])))[2];
end);

BindGlobal("CLOSURES_BadArgument", function(caller, name, wanted, obj)
  ErrorNoReturn(caller, ": <", name, "> must be ", wanted, " (not ",
                CLOSURES_Describe(obj), ")");
end);

# How to get a permutation group from <obj>, which the user knows as <name>.
BindGlobal("CLOSURES_WayToPermGroup", function(name, obj)
  local way;
  if IsMatrixGroup(obj) then
    way := "; use Action(<{1}>, vectors), or Image(IsomorphismPermGroup(<{1}>), <{1}>)";
  elif IsGroup(obj) then
    way := "; if it is finite, use Image(IsomorphismPermGroup(<{1}>), <{1}>)";
  elif IsPerm(obj) or (IsList(obj) and IsPermCollection(obj)) then
    way := "; use Group(<{1}>)";
  elif IsCoherentConfiguration(obj) or IsSuperscheme(obj) or IsColoredGraph(obj) then
    way := "; use AutomorphismGroup(<{1}>)";
  else
    return "";
  fi;
  return StringFormatted(way, name);
end);
