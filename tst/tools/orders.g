# The kernel's orders of permutation groups, beside GAP's.

CLOSURES_Orders := rec();

CLOSURES_Orders.byKernel := G -> CLOSURES_Size("Size", CLOSURES_Groups.bare(G));

# Whether the kernel finds GAP's order of <G>, also after a random phase that stops far too early.
CLOSURES_Orders.agree := G -> CLOSURES_Orders.byKernel(G) = Size(G) and Size(G)
  = CLOSURES_Call("Size", "hastyOrder", CLOSURES_GivenGroup("Size", CLOSURES_Groups.bare(G)));

# The group of <count> random words in the generators of <G>, on shuffled points.
CLOSURES_Orders.randomSubgroup := {rs, G, count} -> CLOSURES_Groups.shuffled(rs,
  Group(List([1 .. count], i -> CLOSURES_Groups.element(rs, G))));

# A subgroup of an affine group of prime degree wr <top>, with an element that turns two blocks.
CLOSURES_Orders.withTurns := function(rs, p, top)
  local turn, scale, W, pair;
  turn := PermList([1 .. p] mod p + 1);
  scale := PermList([0 .. p - 1] * Random(rs, 1, p - 1) mod p + 1);
  W := WreathProduct(Group(turn, scale), top);
  pair := turn ^ Embedding(W, 1)
          * (turn ^ Random(rs, 1, p - 1)) ^ Embedding(W, Random(rs, 2, NrMovedPoints(top)));
  return CLOSURES_Groups.shuffled(rs, Group(Concatenation([pair], List(GeneratorsOfGroup(top),
    g -> g ^ Embedding(W, NrMovedPoints(top) + 1)
         * Random(rs, [(), (), turn, scale]) ^ Embedding(W, 1)))));
end;
