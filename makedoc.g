# Builds the manual in doc/, and its examples as tests in tst/manual/.
# The PDF is built only where pdflatex is installed.

if LoadPackage("AutoDoc", false) <> true then
  ErrorNoReturn("closures: building the manual needs the package AutoDoc");
fi;

AutoDoc(rec(
  autodoc := rec(files := ["doc/introduction.autodoc",
                           "gap/closure.gd",
                           "gap/kclosure.gd",
                           "gap/structure.gd",
                           "gap/total.gd",
                           "doc/total.autodoc",
                           "gap/configuration.gd",
                           "gap/refinement.gd",
                           "gap/symmetry.gd",
                           "gap/relations.gd",
                           "gap/constructions.gd",
                           "gap/spectra.gd",
                           "gap/krein.gd",
                           "gap/graph.gd",
                           "doc/distances.autodoc",
                           "gap/inside.gd",
                           "gap/regular.gd",
                           "doc/algorithms-inside.autodoc",
                           "gap/nearfield.gd",
                           "gap/threehalves.gd",
                           "doc/theorem9.autodoc",
                           "gap/involutions.gd",
                           "gap/products.gd",
                           "gap/pilength.gd",
                           "gap/fusion.gd",
                           "gap/schur.gd",
                           "gap/circulant.gd",
                           "gap/superscheme.gd",
                           "gap/weisfeiler.gd",
                           "gap/extensions.gd",
                           "gap/files.gd",
                           "gap/graphfiles.gd",
                           "gap/coco.gd",
                           "doc/coco.autodoc",
                           "gap/kernel.gd",
                           "doc/sweeps.autodoc",
                           "doc/algorithms.autodoc",
                           "doc/algorithms-configurations.autodoc",
                           "doc/algorithms-groups.autodoc",
                           "doc/algorithms-solvable.autodoc",
                           "doc/algorithms-layers.autodoc",
                           "doc/errata.autodoc",
                           "doc/interface.autodoc"],
                 scan_dirs := []),
  gapdoc := rec(main := "closures.xml"),
  scaffold := rec(bib := "closures.bib"))
  : nopdf := Filename(DirectoriesSystemPrograms(), "pdflatex") = fail);

if not IsDirectoryPath("tst/manual") then
  CreateDir("tst/manual");
fi;
examples := ExtractExamples("doc", "closures.xml", [], "Single");
FileString("tst/manual/examples.tst",
           Concatenation(List(Concatenation(examples), example -> example[1])));
