# Graphs for timing coherent closures, each with the rank of its closure.
#
# `make` returns the adjacency matrix on points shuffled by a fixed seed.
local cases, add, graph, ladder, grid, random;

cases := [];
add := function(name, degree, rank, matrix)
  Add(cases, rec(name := name, degree := degree, rank := rank,
    make := function()
      local rs, points;
      rs := RandomSource(IsMersenneTwister, 1);
      points := ListPerm(CLOSURES_Groups.perm(rs, degree), degree);
      return matrix(rs){points}{points};
    end));
end;

# The graph on [0 .. n - 1] with these neighbors.
graph := {n, neighbors} -> List([0 .. n - 1], function(x)
  local row, y;
  row := ListWithIdenticalEntries(n, 0);
  for y in neighbors(x) do
    row[y + 1] := 1;
  od;
  return row;
end);

ladder := n -> rs -> graph(n, x -> (x + [1, -1, n / 2]) mod n);

grid := m -> rs -> graph(m ^ 2, x -> Filtered(x + [1, -1, m, -m],
  y -> y in [0 .. m ^ 2 - 1] and AbsInt(x mod m - y mod m) <= 1));

# A cycle with a random perfect matching.
random := n -> function(rs)
  local order;
  order := CLOSURES_Groups.perm(rs, n);
  return graph(n, x -> [(x + 1) mod n, (x - 1) mod n,
                        (((x + 1) ^ order + n / 2 - 1) mod n + 1) / order - 1]);
end;

add("moebius-1000", 1000, 501, ladder(1000));
add("grid-32x32", 1024, 131328, grid(32));
add("cube-10", 1024, 11, rs -> graph(1024,
  x -> List([0 .. 9], i -> x + (-1) ^ QuoInt(x, 2 ^ i) * 2 ^ i)));
add("random-cubic-1000", 1000, 1000 ^ 2, random(1000));
add("latin-square-32", 1024, 3, rs -> List(
  CLOSURES_Groups.latinSquareGraph(rs, 32, 500), row -> row mod 3 / 2));
add("moebius-4000", 4000, 2001, ladder(4000));
add("random-cubic-4000", 4000, 4000 ^ 2, random(4000));

return cases;
