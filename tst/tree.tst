#@local rs, shuffled, onPairs, sylow, G
gap> START_TEST("tree.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> shuffled := G -> CLOSURES_Groups.shuffled(rs, G);;
gap> onPairs := G -> Action(G, Combinations(MovedPoints(G), 2), OnSets);;
gap> sylow := n -> SylowSubgroup(SymmetricGroup(n), 2);;
gap> SetInfoLevel(InfoClosures, 1);

# Each kind of inner node is found on shuffled points, with other nodes below it
gap> G := shuffled(DirectProduct(onPairs(AlternatingGroup(20)), MathieuGroup(11)));;
gap> Size(TwoClosure(G)) = Factorial(20) * Factorial(11);
#I  TwoClosure: degree 201, by reduction to fewer orbits
true
gap> G := shuffled(WreathProduct(onPairs(AlternatingGroup(20)), AlternatingGroup(4)));;
gap> Size(TwoClosure(G)) = Factorial(20) ^ 4 * 24;
#I  TwoClosure: degree 760, by wreath decomposition
true
gap> G := shuffled(onPairs(sylow(32)));;
gap> Size(TwoClosure(G)) = 2 ^ 31;
#I  TwoClosure: degree 496, by recognizing common letters of the orbits
true

# The k-closure walks the same tree
gap> G := shuffled(WreathProduct(MathieuGroup(11), MathieuGroup(12)));;
gap> Size(KClosure(G, 3)) = Factorial(11) ^ 12 * Factorial(12);
#I  KClosure: degree 132, by closing the factors of a product
true
gap> G := shuffled(DerivedSubgroup(WreathProduct(SymmetricGroup(8), AlternatingGroup(5))));;
gap> Size(KClosure(G, 8)) = Factorial(8) ^ 5 * 60;
#I  KClosure: degree 40, by contracting alternating groups
true
gap> SetInfoLevel(InfoClosures, 0);
gap> STOP_TEST("tree.tst");
