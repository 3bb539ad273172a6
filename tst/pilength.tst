#@local G
gap> START_TEST("pilength.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# The paper's examples, and where its program goes wrong
gap> ProizPiLength(SmallGroup(150, 5), [5, 3, 2]);
3
gap> G := DirectProduct(AlternatingGroup(5), Image(IsomorphismPermGroup(SmallGroup(203, 1))));;
gap> [DerivedPiLength(G, [29, 7]), PiLength(G, [29, 7]), ProizPiLength(G, 2), PiLength(G, 2)];
[ 2, 1, fail, fail ]
gap> List([4, 6, 8, 10, 11], i -> ProizPiLength(SmallGroup(24, i), 2));
[ 2, 2, 2, 2, 2 ]

# Bad input
gap> ProizPiLength(G, [2, 4]);
Error, ProizPiLength: <pi> must be a prime or a list of primes (not the list [ 2, 4 ])
gap> IsPiSolvable(G, -3);
Error, IsPiSolvable: <pi> must be a prime or a list of primes (not the integer -3)
gap> STOP_TEST("pilength.tst");
