#@local invariance, seeds
gap> START_TEST("invariance.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/properties/invariance/table.g");;
gap> invariance := CLOSURES_Invariance;;

# Each public name has a row in the table or a reason why not, and never both
gap> Difference(invariance.publicNames(), Union(invariance.tested(), invariance.exempt()));
[  ]
gap> Difference(Union(invariance.tested(), invariance.exempt()), invariance.publicNames());
[  ]
gap> Intersection(invariance.tested(), invariance.exempt());
[  ]

# A row fails if its answer depends on the numbering, or if it never has two answers
gap> List([{f, v} -> f(v.group()), {f, v} -> f(v.group()) = []], answer ->
>   invariance.failures([rec(kind := "group", name := "Orbits", answer := answer)], 1)[1].fault);
[ "the answers differ", "no two inputs have different answers" ]

# The rows of each subject
gap> seeds := [1, 2];;
gap> invariance.check("closures", seeds);
gap> invariance.check("elements", seeds);
gap> invariance.check("inside", seeds);
gap> invariance.check("configurations", seeds);
gap> invariance.check("symmetries", seeds);
gap> invariance.check("spectra", seeds);
gap> invariance.check("graphs", seeds);
gap> invariance.check("superschemes", seeds);
gap> invariance.check("constructions", seeds);
gap> invariance.check("files", seeds);
gap> Difference(RecNames(invariance.rows), invariance.checked);
[  ]
gap> STOP_TEST("invariance.tst");
