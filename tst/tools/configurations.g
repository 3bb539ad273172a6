# Checks of the symmetries of configurations, for small inputs and for larger ones.

CLOSURES_Configurations := rec();

# <C> with its relations, counted from 1, renumbered by <psi>.
CLOSURES_Configurations.recolored := {C, psi} -> CoherentConfiguration(
  List(RelationMatrix(C), row -> OnTuples(row + 1, psi) - 1));

# Whether <g> carries each relation of <C> to one of <D>.
CLOSURES_Configurations.isCarried := {g, C, D} -> Rank(C) = Length(Set(TransposedMat(
  [Flat(RelationMatrix(C ^ g)), Flat(RelationMatrix(D))])));

# For the thin schemes of all groups of these <orders>: whether the color automorphisms are the
# holomorph, whether no two are isomorphic, and whether the canonical forms say the same.
CLOSURES_Configurations.checkThinSchemes := function(source, orders)
  local groups, thin, form, forms;
  groups := AllSmallGroups(orders);
  thin := List(groups, G -> OrbitalConfiguration(Action(G, AsSet(G), OnRight)));
  form := C -> CanonicalFormOfConfiguration(CLOSURES_Configurations.recolored(
    C ^ CLOSURES_Groups.perm(source, Degree(C)), CLOSURES_Groups.perm(source, Rank(C))));
  forms := List(thin, form);
  return [
    List(thin, C -> [Size(ColorAutomorphismGroup(C)) / Degree(C),
                     Size(AlgebraicAutomorphismGroup(C))])
      = List(groups, G -> [1, 1] * Size(AutomorphismGroup(G))),
    ForAll(Combinations(thin, 2), pair -> IsomorphismOfConfigurations(pair[1], pair[2]) = fail
      and AlgebraicIsomorphismOfConfigurations(pair[1], pair[2]) = fail),
    forms = List(thin, form) and IsDuplicateFreeList(forms)];
end;
