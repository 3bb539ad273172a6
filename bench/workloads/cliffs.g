# Families on which a general method is far slower than one that sees how the input is built.
#
# In a case, `make` gives the data, `fresh` builds from it an input that knows nothing yet, and
# `task` is timed on that and says whether its answer is right.
local onGroup, hasClosureOrder, sylowOnPairs, dihedral, wreath, relationGraph, algebraic, cyclic;

onGroup := {name, gens, task} -> rec(name := name, fresh := CLOSURES_Groups.bare, task := task,
  make := {} -> CLOSURES_Groups.shuffled(RandomSource(IsMersenneTwister, 1), Group(gens())));

hasClosureOrder := order -> G -> Size(TwoClosure(G)) = order;

# The pairs across the two halves form a grid, on which the group is faithful and 2-closed. They
# tell the other pairs apart, so the whole action is 2-closed.
sylowOnPairs := n -> onGroup(StringFormatted("sylow2-s{}-pairs", n),
  {} -> CLOSURES_Expressions.acting(
    rec(name := "", gens := GeneratorsOfGroup(SylowSubgroup(SymmetricGroup(n), 2))),
    Combinations([1 .. n], 2), OnSets, "pairs").gens,
  hasClosureOrder(2 ^ (n - 1)));

# <rank> random elements that act on each of <count> orbits as the dihedral group of degree <n>.
dihedral := {count, n, rank, order} -> onGroup(
  StringFormatted("dihedral-{}x{}-{}", count, n, rank), function()
    local rs, images, orbit, maps, i;
    rs := RandomSource(IsMersenneTwister, 1);
    images := List([1 .. rank], _ -> []);
    for orbit in [0 .. count - 1] do
      repeat
        maps := List(images, _ -> ([1 .. n] * Random(rs, [1, -1]) + Random(rs, 1, n)) mod n + 1);
      until IsTransitive(Group(List(maps, PermList)), [1 .. n])
        and not IsAbelian(Group(List(maps, PermList)))
        and Size(Group(List(maps, PermList))) = 2 * n;
      for i in [1 .. rank] do
        Append(images[i], maps[i] + orbit * n);
      od;
    od;
    return List(images, PermList);
  end, hasClosureOrder(order));

# The closure has the symmetric group in place of PGL(2, q).
wreath := {i, q} -> onGroup(StringFormatted("t18-{}-wr-pgl2-{}", i, q),
  {} -> CLOSURES_Expressions.wreath(
    rec(name := "", degree := 18, gens := GeneratorsOfGroup(TransitiveGroup(18, i))),
    rec(name := "", degree := q + 1, gens := GeneratorsOfGroup(PGL(2, q)))).gens,
  G -> not IsTwoClosed(G));

relationGraph := {n, k} -> rec(name := StringFormatted("johnson-{}-{}-graph", n, k),
  make := {} -> [n, k], fresh := data -> CallFuncList(JohnsonConfiguration, data),
  task := X -> Size(AutomorphismGroup(RelationGraph(X, [2]))) = Factorial(n));

# The algebraic automorphisms of a regular configuration are the automorphisms of its group.
algebraic := {n, i} -> rec(name := StringFormatted("algebraic-{}-{}", n, i),
  make := {} -> Size(AutomorphismGroup(SmallGroup(n, i))),
  fresh := order -> rec(X := CayleyConfiguration(SmallGroup(n, i)), order := order),
  task := input -> Size(AlgebraicAutomorphismGroup(input.X)) = input.order);

cyclic := n -> onGroup(StringFormatted("chain-cyclic-{}", n), {} -> [PermList([1 .. n] mod n + 1)],
  G -> SizeStabChain(StabChain(TwoClosure(G))) = n);

# The dihedral orders are recorded from version 0.2.0. Only the first has other sources: Traces, and
# the method "search".
return [sylowOnPairs(64), sylowOnPairs(128), sylowOnPairs(256),
  dihedral(20, 100, 3, 2 ^ 29 * 5 ^ 34), dihedral(100, 500, 2, 2 ^ 6 * 5 ^ 9),
  dihedral(100, 500, 3, 2 ^ 47 * 5 ^ 208),
  wreath(500, 199), wreath(100, 1669), wreath(500, 1669), wreath(900, 1669),
  relationGraph(20, 4), relationGraph(40, 3), relationGraph(30, 4),
  algebraic(81, 7), algebraic(243, 30), algebraic(243, 55),
  cyclic(5003), cyclic(20011)];
