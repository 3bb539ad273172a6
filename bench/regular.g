# Regular subgroups up to conjugacy: see bench/README.md.

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");
ReadPackage("closures", "tst/tools/regular.g");

Bench.header(["task", "ms"]);
regular := CLOSURES_Regular;
classes := function(name, make, count)
  Bench.alone(name, make, G -> regular.count(CLOSURES_Groups.bare(G)) = count);
end;
classes("m24", {} -> MathieuGroup(24), 8);
classes("higman-sims", {} -> regular.primitive(100, 88704000), 4);
classes("hall-janko", {} -> regular.primitive(100, 1209600), 2);
classes("paley-1009", {} -> CLOSURES_Groups.paley(1009), 1);
classes("johnson-43-2", {} -> regular.johnson(43, 2), 1);
classes("cube-6", {} -> regular.hamming(6, 2), 238);
classes("hamming-3-4", {} -> regular.hamming(3, 4), 210);
classes("rook-8", {} -> regular.hamming(2, 8), 704);
classes("rook-10", {} -> regular.hamming(2, 10), 18);
classes("agl-4-2", {} -> regular.holomorph(ElementaryAbelianGroup(16)), 39);
classes("agl-3-3", {} -> regular.holomorph(ElementaryAbelianGroup(27)), 12);
classes("holomorph-psl2-7", {} -> regular.holomorph(PSL(2, 7)), 8);
classes("s2-wr-s24", {} -> WreathProduct(SymmetricGroup(2), SymmetricGroup(24)), 116);
classes("sym-64", {} -> SymmetricGroup(64), 267);
Bench.alone("skew-braces-16", {} -> 16, order -> regular.skewBraces(order) = 1605);
QuitGap(Bench.failures = 0);
