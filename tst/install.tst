#@local home, run, needs, copy, output, start, file
gap> START_TEST("install.tst");

# What a script in etc/ prints, with this GAP as the one to start
gap> home := GAPInfo.PackagesLoaded.closures[1];;
gap> run := function(script, arguments, input)
>   local output;
>   output := "";
>   Process(DirectoryCurrent(), Filename(DirectoriesSystemPrograms(), "sh"),
>     InputTextString(input), OutputTextString(output, true), Concatenation(
>     ["-c", "export CLOSURES_GAP=\"$1\"; shift; \"$@\" 2>&1", "sh",
>      GAPInfo.KernelInfo.COMMAND_LINE[1], Filename(Directory(home), script)], arguments));
>   return output;
> end;;

# Each goal gets its own packages. That of SCSCP adds a system account
gap> needs := goals -> SplitString(run("etc/setup", Concatenation(["--list"], goals), ""), "\n");;
gap> Difference(needs(["test"]), needs(["demo"]));
[ "gap-autodoc", "gap-doc", "gap-grape", "gap-io", "gap-online-help", "gap-scscp", "gap-sonata",
  "nauty" ]
gap> needs([]) = needs(["all"]);
true
gap> Filtered(needs(["lib"]), name -> PositionSublist(name, "gap") <> fail);
[  ]
gap> Filtered(["all", "demo", "doc", "dist", "lib", "lint", "bench", "test", "test-gap"],
>             goal -> "gap-scscp" in needs([goal]));
[ "test", "test-gap" ]
gap> needs(["doc", "bench"]) = Union(needs(["doc"]), needs(["bench"]));
true
gap> needs(["tset"]);
[ "closures: there is no goal 'tset'" ]

# No archive is made without the PDF manual
gap> copy := DirectoryTemporary();;
gap> CreateDir(Filename(copy, "etc"));;
gap> FileString(Filename(copy, "etc/dist"), StringFile(Filename(Directory(home), "etc/dist")));;
gap> output := "";;
gap> Process(copy, Filename(DirectoriesSystemPrograms(), "sh"), InputTextNone(),
>            OutputTextString(output, true), ["-c", "sh etc/dist 2>&1"]);
1
gap> Print(output);
closures: the PDF manual is missing or out of date: run 'make setup dist'

# A workspace restores without an error, with the package loaded in it or not
gap> file := Filename(DirectoryTemporary(), "workspace");;
gap> start := {options, input} -> run("etc/gap", Concatenation(["-A", "-q", "-r", "-l",
>   JoinStringsWithSeparator(GAPInfo.RootPaths, ";")], options), input);;
gap> List(["", "LoadPackage(\"closures\", false);;"], function(load)
>   start([], Concatenation(load, "SaveWorkspace(\"", file, "\");"));
>   return start(["-L", file],
>                "LoadPackage(\"closures\", false);; IsTwoClosed(Group((1, 2, 3), (1, 2)(4, 5)));");
> end);
[ "false\n", "false\n" ]
gap> STOP_TEST("install.tst");
