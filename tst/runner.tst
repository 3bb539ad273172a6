#@local home, folder, write, run
gap> START_TEST("runner.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> home := GAPInfo.PackagesLoaded.closures[1];;

# An unknown test mode is refused
gap> Print(CLOSURES_Processes.output(home, "export CLOSURES_TEST_MODE=hash",
>   "LoadPackage(\"closures\", false);; TwoClosure(Group((1, 2, 3), (4, 5)));"));
Error, TwoClosure: CLOSURES_TEST_MODE must be "hashes", "thresholds" or empty (not "hash")

# The closing lines and the status of a command that runs etc/test on files in the folder $F
gap> folder := DirectoryTemporary();;
gap> write := {name, text} -> FileString(Filename(folder, name), ReplacedString(text, "|", "\n"));;
gap> run := function(command)
>   local output;
>   output := "";
>   Process(Directory(home), Filename(DirectoriesSystemPrograms(), "sh"), InputTextNone(),
>     OutputTextString(output, true), ["-c", Concatenation("""export CLOSURES_GAP="$1gap" F="$1";
>       chmod +x "$CLOSURES_GAP";
>       unset CLOSURES_TEST_EXCUSED CLOSURES_TEST_MODE; { """, command, """; echo "status $?"; } |
>       sed -e '1,/^$/d' -e "s|$F||" """),
>     "sh", Filename(folder, "")]);
>   Print(output);
> end;;
gap> write("gap", StringFormatted("#!/bin/sh|exec '{}' -l '{}' \"$@\"|",
>   GAPInfo.KernelInfo.COMMAND_LINE[1], JoinStringsWithSeparator(GAPInfo.RootPaths, ";")));;
gap> write("good.tst", "gap> 1 + 1;|2|");;
gap> write("wrong.tst", "gap> 1 + 1;|3|");;
gap> write("quits.tst", "gap> ForceQuitGap(0);|");;
gap> write("plain.tst", "gap> CLOSURES_Call(\"\", \"testMode\");|\"\"|");;
gap> write("skips.tst", Concatenation("gap> 1;|1|#@if TestPackageAvailability(\"none\") <> fail|",
>                                     "gap> 1;|2|#@fi|#@if 1 = 2|gap> 1;|2|#@fi|"));;
gap> run("etc/test ${F}good.tst ${F}skips.tst");
skipped skips.tst:3: the package none is not installed
skipped skips.tst:7: it needs 1 = 2
2 passed, 0 failed, 2 skipped
status 0
gap> run(Concatenation("CLOSURES_TEST_EXCUSED='package none' etc/test ",
>                      "${F}wrong.tst ${F}quits.tst ${F}absent.tst ${F}skips.tst"));
failed wrong.tst
failed quits.tst
failed absent.tst
skipped skips.tst:3: the package none is not installed
failed since it was skipped skips.tst:7: it needs 1 = 2
1 passed, 4 failed, 1 skipped
status 1
gap> run("etc/test --modes ${F}plain.tst");
failed plain.tst (hashes)
failed plain.tst (thresholds)
1 passed, 2 failed, 0 skipped
status 1
gap> STOP_TEST("runner.tst");
