# Coherent closures beside Reichard's weisfeiler, and automorphism groups of a
# catalog beside COCO2P: see bench/README.md.

LoadPackage("closures", false);
ReadPackage("closures", "bench/tools.g");

weisfeiler := function(mat, rank)
  local timing;
  if Bench.setting("WEISFEILER", fail) = fail then
    return "x";
  fi;
  WriteRelationMatrices(Bench.file("graph.wl"), [mat]);
  timing := Bench.timeScript("\"$1\" < graph.wl > closure.wl 2> log",
                             Bench.setting("WEISFEILER", fail));
  if timing <> fail then
    timing.value := rank = Length(Union(
      ReadRelationMatrices(Bench.file("closure.wl"))[1]));
  fi;
  return timing;
end;

timeCase := function(case)
  local ours, peer;
  ours := List(["exact", "uncertified"], mode -> Bench.inFreshGap(600,
    "configuration-one.g", Concatenation(case.name, " ", mode)));
  if ForAll(ours, timing -> Bench.check(case.name, timing)) then
    peer := "x";
    if case.degree <= 2000 then
      peer := weisfeiler(case.make(), case.rank);
    fi;
    Bench.row(Concatenation([case.name, case.degree], List(ours, Bench.cell),
      [ours[1].megabytes, Bench.cell(peer)],
      List(ours, timing -> Bench.ratio(peer, timing))));
  fi;
end;

# Both sides start from the matrices and decide which schemes are Schurian.
timeCatalog := function(file)
  local mats, loop, ours, peer;
  mats := ReadRelationMatrices(file);
  loop := make -> Bench.time({} -> List(mats, function(mat)
    local scheme;
    scheme := make(mat);
    return [Size(AutomorphismGroup(scheme)), IsSchurian(scheme)];
  end));
  ours := loop(CoherentConfiguration);
  peer := "x";
  if LoadPackage("coco2p", false) = true then
    peer := loop(ValueGlobal("WLStableColorGraphByMatrix"));
    ours.value := ours.value = peer.value;
    Bench.check("catalog", ours);
  fi;
  Bench.header(["catalog", "schemes", "closures", "COCO2P", "ratio"]);
  Bench.row(["", Length(mats), Bench.cell(ours), Bench.cell(peer),
             Bench.ratio(peer, ours)]);
end;

Bench.header(["graph", "degree", "exact", "uncert.", "MB", "peer", "/exact",
              "/uncert."]);
Perform(Filtered(Bench.workload("configuration.g"),
                 case -> Bench.isSelected(case.name)), timeCase);
if Bench.setting("CATALOG", fail) <> fail and Bench.isSelected("catalog") then
  timeCatalog(Bench.setting("CATALOG", fail));
fi;
QuitGap(Bench.failures = 0);
