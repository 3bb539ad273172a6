# Draws bench/times.svg and bench/growth.svg from the tables of 2-closures in bench/README.md.

LoadPackage("closures", false);
folder := DirectoriesPackageLibrary("closures", "bench")[1];

# The name, color and marker of each series. The markers differ for those who see no color.
series := [["closures", "#0072b2", "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"],
           ["library", "#d55e00", "m-4-4h8v8h-8z"], ["COCO", "#009e73", "m0-5l5 9h-10z"],
           ["Traces", "#cc79a7", "m0-5l5 5l-5 5l-5-5z"], ["dejavu", "#555555", "m0 5l5-9h-10z"]];

x := degree -> Int(70 + 110 * (Log10(Float(degree)) - 2));
y := milliseconds -> Int(400 - 60 * (Log10(Float(milliseconds)) + 1));
shapes := [];
draw := function(format, values...)
  Add(shapes, CallFuncList(StringFormatted, Concatenation([format], values)));
end;
text := function(x, y, anchor, words)
  draw("<text x='{}' y='{}' text-anchor='{}'>{}</text>", x, y, anchor, words);
end;
marker := function(x, y, style)
  draw("<path d='M{} {}{}' fill='{}' opacity='0.8'/>", x, y, style[3], style[2]);
end;

axes := function(title)
  local ticks, i;
  shapes := [];
  ticks := ["0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s"];
  for i in [1 .. 7] do
    draw("<path d='M70 {}H620' stroke='#ddd'/>", y(10 ^ (i - 2)));
    text(62, y(10 ^ (i - 2)) + 4, "end", ticks[i]);
  od;
  for i in [2 .. 7] do
    draw("<path d='M{} 40V400' stroke='#ddd'/>", x(10 ^ i));
    text(x(10 ^ i), 418, "middle", 10 ^ i);
  od;
  text(345, 440, "middle", "degree");
  text(345, 22, "middle", title);
end;

legend := function(styles)
  local i;
  for i in [1 .. Length(styles)] do
    marker(640, 40 + 22 * i, styles[i]);
    text(652, 44 + 22 * i, "start", styles[i][1]);
  od;
end;

save := function(name, width)
  FileString(Filename(folder, name), JoinStringsWithSeparator(Concatenation(
    [StringFormatted("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {} 450'", width),
     "font-family='sans-serif' font-size='13'><rect width='100%' height='450' fill='white'/>"],
    shapes, ["</svg>", ""]), "\n"));
end;

# The rows of the tables whose first column is <heading>, as records by the names of the columns.
rowsOf := function(heading)
  local rows, header, line, cells, row, i;
  rows := [];
  header := [];
  for line in SplitString(StringFile(Filename(folder, "README.md")), "\n") do
    cells := List(SplitString(line, "", "|"), NormalizedWhitespace);
    if IsEmpty(cells) or cells[1] = heading then
      header := cells;
    elif not IsEmpty(header) and Int(cells[2]) <> fail and Int(cells[2]) >= 100 then
      row := rec();
      for i in [1 .. Length(header)] do
        row.(header[i]) := cells[i];
      od;
      Add(rows, row);
    fi;
  od;
  return rows;
end;

axes("Time for a 2-closure. Runs that were stopped or impossible are left out.");
legend(series);
for row in rowsOf("case") do
  for style in series do
    if IsBound(row.(style[1])) and IsDigitChar(row.(style[1])[1]) then
      marker(x(Int(row.degree)), y(row.(style[1])), style);
    fi;
  od;
od;
save("times.svg", 720);

axes("Time for a 2-closure in each family. The dashed line grows 30-fold for 10 times the degree.");
draw("<path d='M{} {}L{} {}' stroke='#999' stroke-dasharray='6'/>", x(100), y(1 / 10), x(10 ^ 6),
     y(30 ^ 4 / 10));
rows := rowsOf("family");
families := DuplicateFreeList(List(rows, row -> row.family));
styles := List([0 .. Length(families) - 1], i -> [families[i + 1], series[i mod 5 + 1][2],
                                                  series[QuoInt(i, 5) + 1][3]]);
legend(styles);
for style in styles do
  points := [];
  for row in Filtered(rows, row -> row.family = style[1]) do
    marker(x(Int(row.degree)), y(row.closure), style);
    Append(points, [x(Int(row.degree)), y(row.closure)]);
  od;
  draw("<path d='M{}' fill='none' stroke='{}'/>", JoinStringsWithSeparator(points, " "), style[2]);
od;
save("growth.svg", 830);
QuitGap(0);
