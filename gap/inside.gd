#! @Chapter Search inside a group
#! @ChapterLabel inside

#! This chapter finds stabilizers, canonical images, intersections, centralizers and normalizers
#! in any permutation group. Its functions are the components of the record <C>Closures</C>. They
#! take the arguments of the &GAP; functions of the same names, and
#! <Ref Func="Closures.Overload"/> makes those use them.
#! <P/>
#! All answers are exact, and &GAP;'s random sources are left alone. A group that is returned knows
#! its <C>Size</C> and a base, and has the first argument as its parent. Bare generators are
#! enough. If a group knows its <C>Size</C>, that is trusted and can save time. It also keeps what
#! a search has prepared, so further calls with the same group are quicker.
#! @BeginExampleSession
#! gap> m24 := MathieuGroup(24);;
#! gap> onPairs := Action(m24, Combinations([1 .. 24], 2), OnSets);;
#! gap> Size(Closures.Normalizer(SymmetricGroup(276), onPairs));
#! 244823040
#! @EndExampleSession

#! @Section Stabilizers and canonical images

#! The argument <A>action</A> is one of the functions in the next table, and <C>OnPoints</C> if it
#! is left out. Any other function is an error. An <E>entry</E> is a point, or a permutation on
#! which the group acts by conjugation. A set is a strictly sorted list, as everywhere in &GAP;.
#! <Table Align="ll">
#! <Row><Item>Action</Item><Item>Objects</Item></Row><HorLine/>
#! <Row><Item><C>OnPoints</C></Item>
#!   <Item>Entries, groups, colored graphs, configurations</Item></Row>
#! <Row><Item><C>OnTuples</C>, <C>OnPairs</C></Item><Item>Lists of entries</Item></Row>
#! <Row><Item><C>OnSets</C></Item><Item>Sets of entries</Item></Row>
#! <Row><Item><C>OnSetsSets</C>, <C>OnSetsDisjointSets</C></Item><Item>Sets of sets</Item></Row>
#! <Row><Item><C>OnSetsTuples</C></Item><Item>Sets of lists</Item></Row>
#! <Row><Item><C>OnTuplesSets</C></Item><Item>Lists of sets</Item></Row>
#! <Row><Item><C>OnTuplesTuples</C></Item><Item>Lists of lists</Item></Row>
#! </Table>
#! An object may name points of any size that the group fixes, and its permutations need not lie
#! in the group. Its lists may have <M>2^{28}</M> entries together. On a colored graph or a
#! coherent configuration the group acts by <C>^</C>: it must move only their points, and colors,
#! labels and the numbers of the relations stay as they are.
#! <P/>
#! The option <C>method</C> forces a route, so that one can check the other. With
#! <C>method := "search"</C> only the backtrack search is used. With <C>method := "structure"</C>
#! only the algorithms of Luks and Babai are used (Section&nbsp;<Ref Sect="Section_luks"/>). They
#! need a solvable group, and an object that colors only points and pairs of points. So a set must
#! not hold permutations, and if it holds lists, those of more than two points must be disjoint.
#! The option also works for <Ref Func="Closures.Centralizer"/>. It has no effect on intersections,
#! or where a group is normalized or conjugated.

#! <ManSection>
#! <Func Name="Closures.Stabilizer" Arg="G, x[, action]"/>
#! <Returns>a permutation group</Returns>
#! <Description>
#! The group of the elements <M>g</M> of <A>G</A> with
#! <C><A>action</A>(<A>x</A>, g) = <A>x</A></C>.
#! @BeginExampleSession
#! gap> Size(Closures.Stabilizer(m24, [1 .. 5], OnSets));
#! 5760
#! gap> s6 := SymmetricGroup(6);;
#! gap> Size(Closures.Stabilizer(s6, [[1, 2], [3, 4], [5, 6]], OnSetsSets));
#! 48
#! gap> hexagon := OrbitalConfiguration(DihedralGroup(IsPermGroup, 12));;
#! gap> Size(Closures.Stabilizer(AlternatingGroup(6), hexagon));
#! 6
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! <ManSection>
#! <Func Name="Closures.RepresentativeAction" Arg="G, x, y[, action]"/>
#! <Returns>a permutation or <K>fail</K></Returns>
#! <Description>
#! An element <M>g</M> of <A>G</A> with <C><A>action</A>(<A>x</A>, g) = <A>y</A></C>, or
#! <K>fail</K> if there is none. For two permutations or two groups, it conjugates the first to
#! the second.
#! @BeginExampleSession
#! gap> g := Closures.RepresentativeAction(m24, [1 .. 5], [20 .. 24], OnSets);;
#! gap> OnSets([1 .. 5], g);
#! [ 20, 21, 22, 23, 24 ]
#! gap> Closures.RepresentativeAction(AlternatingGroup(4), (1,2,3), (1,3,2));
#! fail
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! <ManSection>
#! <Func Name="Closures.CanonicalImage" Arg="G, x[, action]"/>
#! <Func Name="Closures.CanonicalPerm" Arg="G, x[, action]"/>
#! <Description>
#! The <E>canonical image</E> of <A>x</A> is a member of its orbit that depends only on that orbit
#! and on the group <A>G</A>, not on its generators. So two objects lie in one orbit if and only
#! if their canonical images are equal. <C>Closures.CanonicalPerm</C> gives an element of <A>G</A>
#! that takes <A>x</A> to its canonical image. Here <A>x</A> must not be a group.
#! <P/>
#! The canonical image is in general not the least member of the orbit. Compare only images that
#! the same release of the package made, with the same action and the same option <C>method</C>.
#! For a configuration, the call lists all pairs of points outside its largest relation.
#! @BeginExampleSession
#! gap> necklaces := Set(Combinations([1 .. 6], 3), beads ->
#! >      Closures.CanonicalImage(Group((1,2,3,4,5,6)), beads, OnSets));;
#! gap> Length(necklaces);
#! 4
#! gap> g := Closures.CanonicalPerm(m24, [1 .. 9], OnSets);;
#! gap> OnSets([1 .. 9], g) = Closures.CanonicalImage(m24, [1 .. 9], OnSets);
#! true
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! @Section Intersections, centralizers and normalizers

#! <ManSection>
#! <Func Name="Closures.Intersection" Arg="G, H, ..."/>
#! <Func Name="Closures.Intersection" Arg="list" Label="for a list"/>
#! <Returns>a permutation group, a right coset or the empty list</Returns>
#! <Description>
#! The intersection of permutation groups and right cosets of permutation groups. If all are
#! groups, so is the result. Otherwise it is a right coset, or <C>[ ]</C> if it is empty. As in
#! &GAP;, an empty <A>list</A> gives <C>[ ]</C>.
#! @BeginExampleSession
#! gap> halves := WreathProduct(SymmetricGroup(12), SymmetricGroup(2));;
#! gap> Size(Closures.Intersection(m24, halves));
#! 480
#! gap> rotations := Group((1,2,3,4));;
#! gap> Set(Closures.Intersection(RightCoset(rotations, (1,3)),
#! >                              AlternatingGroup(4)));
#! [ (1,2)(3,4), (1,4)(2,3) ]
#! gap> Closures.Intersection(RightCoset(rotations, (1,3)), rotations);
#! [  ]
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! <ManSection>
#! <Func Name="Closures.Centralizer" Arg="G, x"/>
#! <Returns>a permutation group</Returns>
#! <Description>
#! The group of the elements of <A>G</A> that commute with the permutation <A>x</A>, or with all
#! elements of the permutation group <A>x</A>. It need not lie in <A>G</A>.
#! @BeginExampleSession
#! gap> Size(Closures.Centralizer(s6, (1,2)(3,4)));
#! 16
#! gap> Size(Closures.Centralizer(s6, Group((1,2,3)(4,5,6), (1,2)(4,5))));
#! 2
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! <ManSection>
#! <Func Name="Closures.Normalizer" Arg="G, H"/>
#! <Returns>a permutation group</Returns>
#! <Description>
#! The group of the elements <M>g</M> of <A>G</A> with <C><A>H</A> ^ g = <A>H</A></C>. The
#! permutation group <A>H</A> need not lie in <A>G</A>. A permutation stands for the group that it
#! generates.
#! @BeginExampleSession
#! gap> Size(Closures.Normalizer(SymmetricGroup(252), PSL(2, 251)));
#! 15813000
#! gap> Size(Closures.Normalizer(s6, (1,2,3,4,5)));
#! 20
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! <ManSection>
#! <Func Name="Closures.IsConjugate" Arg="G, x, y"/>
#! <Returns><K>true</K> or <K>false</K></Returns>
#! <Description>
#! Whether an element of <A>G</A> conjugates <A>x</A> to <A>y</A>. These are two permutations or
#! two permutation groups. <Ref Func="Closures.RepresentativeAction"/> gives such an element.
#! @BeginExampleSession
#! gap> klein := Group((1,2)(3,4), (1,3)(2,4));;
#! gap> Closures.IsConjugate(s6, klein, Group((3,4)(5,6), (3,5)(4,6)));
#! true
#! gap> Closures.IsConjugate(s6, klein, Group((1,2)(3,4), (3,4)(5,6)));
#! false
#! @EndExampleSession
#! </Description>
#! </ManSection>

#! @Section Speeding up GAP's own functions

#! <ManSection>
#! <Func Name="Closures.Overload" Arg="bool"/>
#! <Description>
#! After <C>Closures.Overload(true)</C>, &GAP;'s <C>Stabilizer</C>, <C>RepresentativeAction</C>,
#! <C>Intersection</C>, <C>Centralizer</C>, <C>Normalizer</C> and <C>IsConjugate</C> use the
#! functions of this chapter for permutation groups. So does all code that calls them, in the
#! library and in other packages. The groups are the same as before, but their generators and the
#! elements that <C>RepresentativeAction</C> chooses may differ. The option <C>method</C> has no
#! effect on these calls.
#! <P/>
#! &GAP;'s own methods still get the other actions and objects, the groups whose elements have
#! memory or that allow an unproved stabilizer chain, and the easy calls on which they are as
#! quick: those for points and tuples where a chain is at hand, and for sets in a
#! <C>SymmetricGroup</C>.
#! <P/>
#! <C>Closures.Overload(false)</C> restores the default. Then only those calls use this chapter in
#! which an argument is a group, a colored graph or a configuration that the package returned. A
#! saved workspace keeps the setting.
#! @BeginExampleSession
#! gap> Size(Normalizer(TwoClosure(onPairs), onPairs));
#! 244823040
#! gap> Closures.Overload(true);
#! gap> Size(Normalizer(SymmetricGroup(81),
#! >                    SylowSubgroup(SymmetricGroup(81), 3))) / 3 ^ 40;
#! 16
#! gap> Closures.Overload(false);
#! @EndExampleSession
#! </Description>
#! </ManSection>

DeclareGlobalName("Closures");
