# Draws bench/times.svg from the two tables of 2-closures in bench/README.md.

LoadPackage("closures", false);
folder := DirectoriesPackageLibrary("closures", "bench")[1];

# The name, color and marker of each series. The markers differ for those who see no color.
series := [["closures", "#0072b2", "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"],
           ["library", "#d55e00", "m-4-4h8v8h-8z"], ["COCO", "#009e73", "m0-5l5 9h-10z"],
           ["Traces", "#cc79a7", "m0-5l5 5l-5 5l-5-5z"], ["dejavu", "#555555", "m0 5l5-9h-10z"]];

x := degree -> Int(70 + 135 * (Log10(Float(degree)) - 2));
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

ticks := ["0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s"];
for i in [1 .. 7] do
  draw("<path d='M70 {}H620' stroke='#ddd'/>", y(10 ^ (i - 2)));
  text(62, y(10 ^ (i - 2)) + 4, "end", ticks[i]);
od;
for i in [2 .. 6] do
  draw("<path d='M{} 40V400' stroke='#ddd'/>", x(10 ^ i));
  text(x(10 ^ i), 418, "middle", 10 ^ i);
od;
text(345, 440, "middle", "degree");
text(345, 22, "middle", "Time for a 2-closure. Runs that were stopped or impossible are left out.");
for i in [1 .. Length(series)] do
  marker(640, 40 + 22 * i, series[i]);
  text(652, 44 + 22 * i, "start", series[i][1]);
od;

header := [];
for line in SplitString(StringFile(Filename(folder, "README.md")), "\n") do
  cells := SplitString(line, "", "| ");
  if IsEmpty(cells) or cells[1] = "case" then
    header := cells;
  elif not IsEmpty(header) and Int(cells[2]) <> fail and Int(cells[2]) >= 100 then
    for style in Filtered(series, style -> style[1] in header) do
      cell := cells[Position(header, style[1])];
      if IsDigitChar(cell[1]) then
        marker(x(Int(cells[2])), y(cell), style);
      fi;
    od;
  fi;
od;
FileString(Filename(folder, "times.svg"), JoinStringsWithSeparator(Concatenation(
  ["<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 450' font-family='sans-serif'",
   "font-size='13'><rect width='720' height='450' fill='white'/>"], shapes, ["</svg>", ""]), "\n"));
QuitGap(0);
