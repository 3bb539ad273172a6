#@local edge
gap> START_TEST("weisfeiler.tst");

# Bad input. The answers are tested in properties/weisfeiler.tst
gap> edge := [[0, 1], [1, 0]];;
gap> WeisfeilerLemanSuperscheme(edge, 0);
Error, WeisfeilerLemanSuperscheme: <m> must be an integer from 1 to 12 (not the integer 0)
gap> SatisfiesVertexCondition(edge, 4);
Error, SatisfiesVertexCondition: <X> must be a coherent configuration (not a matrix)
gap> STOP_TEST("weisfeiler.tst");
