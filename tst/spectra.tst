#@local spectra, C, file, numbers, path
gap> START_TEST("spectra.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/spectra.g");;
gap> spectra := CLOSURES_Spectra;;

# Gauss periods of a large conductor
gap> C := CirculantScheme(1009, [List([1 .. 144], i -> Int(Z(1009) ^ (7 * i)))]);;
gap> Set(FirstEigenmatrix(C){[2 .. 8]}[2])
>    = Set([1 .. 7], j -> Sum([1 .. 144], i -> E(1009) ^ Int(Z(1009) ^ (7 * i + j))));
true

# The intersection numbers alone give the same
gap> file := Filename(DirectoryTemporary(), "a.nrs");;
gap> C := OrbitalConfiguration(Action(PSL(2, 7), RightCosets(PSL(2, 7), SylowSubgroup(PSL(2, 7), 7)), OnRight));;
gap> WriteCocoIntersectionNumbers(file, C);
gap> CharacterTableOfConfiguration(ReadCocoIntersectionNumbers(file)) = CharacterTableOfConfiguration(C);
true

# Algebras of intersection arrays. {3, 2, 2; 1, 1, 1} belongs to no graph. Its eigenvalues are
# the roots of x^3 + x^2 - 4x - 2, whose discriminant 316 is no square.
gap> path := spectra.numbersOfArray;;
gap> numbers := path([3, 2, 1], [1, 2, 3]);;
gap> [FirstEigenmatrix(numbers){[1 .. 4]}[2], IntersectionArray(numbers), KreinArray(numbers)];
[ [ 3, 1, -1, -3 ], [ [ 3, 2, 1 ], [ 1, 2, 3 ] ], [ [ 3, 2, 1 ], [ 1, 2, 3 ] ] ]
gap> FirstEigenmatrix(path([3, 2, 2], [1, 1, 1]));
Error, FirstEigenmatrix: the characters of <X> have values that are not cyclotomic

# The strongly regular parameters (22, 7, 0, 3) and (17, 4, 0, 1) belong to no graph
gap> Multiplicities(path([7, 6], [1, 3]));
[ 1, 77/5, 28/5 ]
gap> [SecondEigenmatrix(path([7, 6], [1, 3]))[2], KreinNumber(path([7, 6], [1, 3]), 2, 2, 2)];
[ [ 1, 11/5, -16/5 ], -6/25 ]
gap> Multiplicities(path([4, 3], [1, 1])) = [1, 8 + 4 / Sqrt(13), 8 - 4 / Sqrt(13)];
true

# The eigenvalues for valency k, no triangles and mu = 1 need the square root of 4k - 3
gap> Multiplicities(path([300, 299], [1, 1]))[2] = (300 ^ 2 + 300 * 298 * Sqrt(1197) / 1197) / 2;
true

# Bad input
gap> FirstEigenmatrix(OrbitalConfiguration(Group((1, 2)), 3));
Error, FirstEigenmatrix: <X> must be a commutative scheme; for other configurations, use CharacterTableOfConfiguration
gap> KreinNumber(numbers, 0, 4, 0);
Error, KreinNumber: <j> must be an integer from 0 to 3 (not the integer 4)
gap> Multiplicities(rec(transposed := [0], numbers := [[0, 0, 0, 1], [0, 0, 0, 1]]));
Error, Multiplicities: <X> has wrong intersection numbers: p(0, 0; 0) is given twice
gap> Multiplicities(rec(transposed := [0, 1], numbers := [[0, 0, 0, 1], [1, 1, 1, 1]]));
Error, Multiplicities: <X> has wrong intersection numbers: some two fibers are joined by no relation
gap> Multiplicities(path([2002, 2001], [1, 1001]));
Error, Multiplicities: the characters of <X> need E(1006005), if they are cyclotomic; see SetCyclotomicsLimit
gap> numbers.numbers[1][4] := 2;;
gap> Multiplicities(numbers);
Error, Multiplicities: <X> has wrong intersection numbers: relation 0 has no valency
gap> Display(rec(characters := 1, multiplicities := 2));
rec(
  characters := 1,
  multiplicities := 2 )
gap> STOP_TEST("spectra.tst");
