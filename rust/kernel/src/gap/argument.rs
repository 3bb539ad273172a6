//! The arguments of a kernel function.

use std::slice;

use closures_core::coloring::{ColorRows, Symmetry};
use closures_core::graph::ColoredGraph;
use closures_core::perm::{Permutation, without_repeats};
use closures_core::runtime::{Runtime, memory, packing};
use closures_core::structure::Group;
use closures_core::{MAX_DEGREE, Point};
use num_bigint::BigUint;
use speedy::{LittleEndian, Readable};

use crate::header::*;

/// A GAP object, as the shim describes it.
pub enum Argument<'a> {
    Fail,
    Boolean(bool),
    Integer(usize),
    Limbs(&'a [usize]),
    Numbers(&'a [u32]),
    Bytes(&'a [u8]),
    Perm2(&'a [u16]),
    Perm4(&'a [u32]),
    List(Vec<Argument<'a>>),
}

/// The points that a computation runs on. They are renamed to their positions, from 0.
pub struct Domain {
    /// GAP's points less one, in increasing order.
    pub names: Vec<Point>,
    /// The position of each name, except for the distant ones.
    positions: Vec<Point>,
}

impl Domain {
    /// The domain of `names`, which increase.
    pub fn new(runtime: &Runtime, names: impl ExactSizeIterator<Item = Point>) -> Self {
        assert!(names.len() <= MAX_DEGREE);
        runtime.claim(names.len(), 8);
        let names = memory::collect(names);
        let mut positions =
            memory::filled(names.last().map_or(0, |&last| last as usize + 1), Point::MAX);
        (0..).zip(&names).for_each(|(position, &name)| positions[name as usize] = position);
        Self { names, positions }
    }

    /// GAP's `[1 .. degree]`.
    pub fn first(runtime: &Runtime, degree: usize) -> Self {
        Self::new(runtime, (0..degree).map(|point| point as Point))
    }

    /// Appends increasing names that no permutation moves. They may be too large for a table.
    pub fn with_distant(mut self, names: &[Point]) -> Self {
        self.names.extend(names);
        self
    }

    pub fn degree(&self) -> usize {
        self.names.len()
    }

    /// The position of a name of the domain.
    pub fn position(&self, name: Point) -> Point {
        match self.positions.get(name as usize) {
            Some(&position) => position,
            None => self.names.binary_search(&name).expect("the domain has the name") as Point,
        }
    }

    /// The positions of those of `names` that belong to the domain.
    pub fn positions_among(&self, names: &[Point]) -> Vec<Point> {
        let positions = names.iter().filter_map(|&name| self.positions.get(name as usize).copied());
        positions.filter(|&position| position != Point::MAX).collect()
    }

    fn restrict<T: Copy + Into<Point>>(&self, images: &[T]) -> Permutation {
        let image = |&name: &Point| images.get(name as usize).map_or(name, |&image| image.into());
        let positions = self.names.iter().map(|name| self.position(image(name)));
        Permutation::new(memory::collect(positions)).expect("the permutation keeps the domain")
    }
}

impl<'a> Argument<'a> {
    /// # Safety
    /// `value` is as `bridge.h` describes it, for `'a`.
    pub unsafe fn new(value: &'a bridge_value) -> Self {
        let &bridge_value { kind, length, data, .. } = value;
        // SAFETY: the caller's promise. The shim's pointers are never null.
        unsafe {
            match kind {
                BRIDGE_BOOLEAN => Self::Boolean(length != 0),
                BRIDGE_INTEGER => Self::Integer(length),
                BRIDGE_LIMBS => Self::Limbs(slice::from_raw_parts(data.cast(), length)),
                BRIDGE_NUMBERS => Self::Numbers(slice::from_raw_parts(data.cast(), length)),
                BRIDGE_BYTES => Self::Bytes(slice::from_raw_parts(data.cast(), length)),
                BRIDGE_PERM2 => Self::Perm2(slice::from_raw_parts(data.cast(), length)),
                BRIDGE_PERM4 => Self::Perm4(slice::from_raw_parts(data.cast(), length)),
                BRIDGE_LIST => {
                    let entries = slice::from_raw_parts(data.cast(), length);
                    Self::List(memory::collect(entries.iter().map(|entry| Self::new(entry))))
                }
                _ => Self::Fail,
            }
        }
    }

    /// `None` for `fail`.
    pub fn given(&self) -> Option<&Self> {
        (!matches!(self, Self::Fail)).then_some(self)
    }

    pub fn boolean(&self) -> bool {
        let Self::Boolean(value) = self else { panic!("a boolean was expected") };
        *value
    }

    pub fn integer(&self) -> usize {
        let Self::Integer(value) = self else { panic!("a small integer was expected") };
        *value
    }

    pub fn large_integer(&self) -> BigUint {
        let Self::Limbs(limbs) = self else { return self.integer().into() };
        BigUint::from_bytes_le(
            &limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>(),
        )
    }

    pub fn numbers(&self) -> &'a [u32] {
        let Self::Numbers(numbers) = self else { panic!("a list of numbers was expected") };
        numbers
    }

    pub fn bytes(&self) -> &'a [u8] {
        let Self::Bytes(bytes) = self else { panic!("a string was expected") };
        bytes
    }

    pub fn list(&self) -> &[Self] {
        match self {
            Self::List(entries) => entries,
            Self::Numbers([]) => &[],
            _ => panic!("a list was expected"),
        }
    }

    /// A list of GAP's points, counting from 0.
    pub fn points(&self) -> Vec<Point> {
        memory::collect(self.numbers().iter().map(|point| point - 1))
    }

    /// A set of GAP's points.
    pub fn domain(&self, runtime: &Runtime) -> Domain {
        Domain::new(runtime, self.points().into_iter())
    }

    pub fn permutation(&self, runtime: &Runtime, domain: &Domain) -> Permutation {
        runtime.charge(domain.degree());
        match self {
            Self::Perm2(images) => domain.restrict(images),
            Self::Perm4(images) => domain.restrict(images),
            _ => panic!("a permutation was expected"),
        }
    }

    /// The points that a permutation moves, counting from 0.
    pub fn moved_points(&self) -> impl Iterator<Item = Point> + 'a {
        let (narrow, wide): (&[u16], &[u32]) = match *self {
            Self::Perm2(images) => (images, &[]),
            Self::Perm4(images) => (&[], images),
            _ => panic!("a permutation was expected"),
        };
        let images = narrow.iter().map(|&image| Point::from(image)).chain(wide.iter().copied());
        images.zip(0..).filter(|(image, point)| image != point).map(|(_, point)| point)
    }

    /// Whether a permutation fixes every point outside `domain`.
    pub fn moves_only(&self, domain: &Domain) -> bool {
        self.moved_points()
            .all(|point| domain.positions.get(point as usize).is_some_and(|&at| at != Point::MAX))
    }

    pub fn permutations(&self, runtime: &Runtime, domain: &Domain) -> Vec<Permutation> {
        runtime.claim(self.list().len(), domain.degree() * size_of::<Point>());
        self.list().iter().map(|entry| entry.permutation(runtime, domain)).collect()
    }

    /// A list of the moved points of a group, its generators, and its order and its packed tree,
    /// each of which may be `fail`. A tree that another version packed is found again.
    pub fn group(&self, runtime: &Runtime) -> (Group, Domain) {
        let [points, generators, size, tree] = self.list() else { panic!("a group was expected") };
        let domain = points.domain(runtime);
        let generators = generators.permutations(runtime, &domain);
        let group =
            match tree.given().and_then(|tree| packing::unpack::<Group>(runtime, tree.bytes())) {
                Some(tree) => tree.with_generators(generators),
                None => Group::new(domain.degree(), generators),
            };
        (group.with_size(size.given().map(Self::large_integer)), domain)
    }

    /// The generators and the order of such a group, which must be given.
    pub fn sized_group(&self, runtime: &Runtime) -> (Vec<Permutation>, BigUint, Domain) {
        let [points, generators, order, ..] = self.list() else { panic!("a group was expected") };
        let domain = points.domain(runtime);
        (without_repeats(generators.permutations(runtime, &domain)), order.large_integer(), domain)
    }

    /// The entries of a list of rows, one row after the other.
    pub fn matrix(&self, runtime: &Runtime) -> Vec<u32> {
        let count = self.list().iter().map(|row| row.numbers().len()).sum();
        runtime.claim(count, size_of::<u32>());
        let mut entries = memory::with_capacity(count);
        self.list().iter().for_each(|row| entries.extend_from_slice(row.numbers()));
        entries
    }

    /// What an earlier reply packed into a string. The GAP code has checked that it is current.
    pub fn unpacked<T: Readable<'a, LittleEndian>>(&self, runtime: &Runtime) -> T {
        packing::unpack(runtime, self.bytes()).expect("the workspace is from this version")
    }

    /// A colored graph, which an earlier reply packed into a string.
    pub fn graph(&self) -> ColoredGraph<'a> {
        ColoredGraph::from_packed(bytemuck::cast_slice(self.bytes()))
    }

    /// A list of the degree, the generators of a group, and the rows of its roots: as lists,
    /// or packed into a string by [`Reply::rows`](super::Reply::rows).
    pub fn rows(&self, runtime: &Runtime) -> (ColorRows<'a>, Domain) {
        let [degree, generators, colors] = self.list() else { panic!("a coloring was expected") };
        let domain = Domain::first(runtime, degree.integer());
        let symmetry =
            Symmetry::new(runtime, domain.degree(), &generators.permutations(runtime, &domain));
        let rows = match colors {
            Self::Bytes(packed) => ColorRows::new(symmetry, bytemuck::cast_slice(packed)),
            _ => ColorRows::new(symmetry, colors.matrix(runtime)),
        };
        (rows, domain)
    }
}
