SetPackageInfo(rec(

PackageName := "closures",
Subtitle := "Closures of permutation groups, and coherent configurations",
Version := "0.2.0",
Date := "24/12/2026",
License := "GPL-2.0-or-later",

# The package has no published home yet. The domain .invalid never resolves.
Persons := [rec(
  FirstNames := "",
  LastName := "The closures developers",
  IsAuthor := true,
  IsMaintainer := true,
  WWWHome := "https://closures.invalid/")],
PackageWWWHome := "https://closures.invalid/",
README_URL := Concatenation(~.PackageWWWHome, "README.md"),
PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
ArchiveURL := Concatenation(~.PackageWWWHome, "closures-", ~.Version),
ArchiveFormats := ".tar.gz",
Status := "dev",

AbstractHTML := Concatenation(
  "Exact 2- and k-closures of permutation groups, coherent configurations with their ",
  "symmetries and fusions, schemes over near-fields, circulant schemes, superschemes, ",
  "inverting involutions and the derived pi-length, by a Rust kernel."),
Keywords := ["2-closure", "k-closure", "permutation group", "coherent configuration",
             "association scheme", "Weisfeiler-Leman", "near-field", "Schur ring"],

PackageDoc := rec(
  BookName := "closures",
  ArchiveURLSubset := ["doc"],
  HTMLStart := "doc/chap0_mj.html",
  PDFFile := "doc/manual.pdf",
  SixFile := "doc/manual.six",
  LongTitle := ~.Subtitle),

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [],
  SuggestedOtherPackages := [],
  ExternalConditions := ["Rust 1.89 or later, a C compiler and libclang"]),

AvailabilityTest := function()
  if IsKernelExtensionAvailable("closures") then
    return true;
  fi;
  # GAP shows a package's warnings only on request, and its errors always.
  LogPackageLoadingMessage(PACKAGE_ERROR,
    ["the kernel extension is not built for this GAP. To build it, run",
     "'./configure <gaproot> && make' in the package's folder."], "closures");
  return false;
end,

TestFile := "tst/testall.g"));
