# Some 2-closures. Run it with `make demo`.

LoadPackage("closures", false);

show := function(name, G)
  local start, closure;
  start := NanosecondsSinceEpoch();
  closure := TwoClosure(G);
  Print(name, ", degree ", NrMovedPoints(G), "\n  its 2-closure has order ",
        Size(closure), " (", QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6),
        " ms)\n");
end;

M24 := MathieuGroup(24);
show("M24 on pairs", Action(M24, Combinations([1 .. 24], 2), OnSets));
show("M24 on triples", Action(M24, Combinations([1 .. 24], 3), OnSets));
show("The even-weight code of length 100",
     Group(List([1 .. 99], i -> (2 * i - 1, 2 * i)(2 * i + 1, 2 * i + 2))));
show("x -> 121 x + b on the integers modulo 10009",
     Group(PermList([1 .. 10009] mod 10009 + 1),
           PermList(121 * [0 .. 10008] mod 10009 + 1)));
