//! What a computation needs from the program around it: interrupts, a memory
//! limit, threads and a place to report progress.
//!
//! A computation is stopped by unwinding to [`run`], so no algorithm carries
//! error values for it. The [`Host`] is only ever called on the calling thread.

pub mod memory;
mod numbering;
pub mod packing;
pub(crate) mod simd;
pub mod sorting;
mod stop;
pub mod test_mode;

use std::cell::Cell;
use std::fmt;
use std::ops::{ControlFlow, Range};
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use rayon::ThreadPool;

pub(crate) use numbering::{DenseNumbering, Numbering};
pub use stop::Stop;
pub use test_mode::Threshold;

/// Work below which waking a thread costs more than it saves. The least is a few rows at a degree
/// that brute force can follow; waking threads for less would only slow the tests.
const PARALLEL_WORK: Threshold = Threshold::new(1 << 20, 1 << 10);
/// Work between two looks at the interrupt flag in a parallel loop.
const CHUNK_WORK: Threshold = Threshold::new(1 << 17, 1);
/// A loop over at most so many items reports no progress.
const SHORT_LOOP: usize = 128;
/// The subtrees that a round of a traversal hands out. The number is fixed, so that the order of
/// the finds does not depend on the threads.
const WALKS_AT_ONCE: usize = 32;

/// The program around a computation. The defaults never stop it.
pub trait Host {
    /// Whether to stop. Called very often.
    fn interrupted(&self) -> bool {
        false
    }

    /// Whether `bytes` more may be allocated. Called very often.
    fn has_room(&self, _bytes: usize) -> bool {
        true
    }

    /// Threads to work beside the calling one. Asked for only by large loops.
    fn helpers(&self) -> Option<Arc<ThreadPool>> {
        None
    }

    /// Hears how far a long computation has come.
    fn progress(&self, _message: fmt::Arguments) {}
}

/// A host with one thread and no limits.
pub struct Unlimited;

impl Host for Unlimited {}

/// Runs `computation`, turning interrupts, refused memory and panics into a [`Stop`].
pub fn run<T>(host: &dyn Host, computation: impl FnOnce(&Runtime) -> T) -> Result<T, Stop> {
    test_mode::read_environment().map_err(Stop::Bug)?;
    let runtime = Runtime { host, work: Cell::new(0), deadline: Cell::new(usize::MAX) };
    panic::catch_unwind(AssertUnwindSafe(|| computation(&runtime))).map_err(Stop::from_payload)
}

/// A running computation's link to its [`Host`].
pub struct Runtime<'a> {
    host: &'a dyn Host,
    work: Cell<usize>,
    /// The work at which the innermost [`Runtime::within`] gives up.
    deadline: Cell<usize>,
}

struct OverBudget;

impl Runtime<'_> {
    /// Counts about `lookups` table lookups of work, and stops if the host wants to.
    pub fn charge(&self, lookups: usize) {
        self.work.set(self.work.get().saturating_add(lookups));
        if self.host.interrupted() {
            Stop::Interrupted.raise();
        }
        memory::stop_if_short();
        if !self.host.has_room(0) {
            Stop::OutOfMemory.raise();
        }
        if self.work() > self.deadline.get() {
            panic::resume_unwind(Box::new(OverBudget));
        }
    }

    /// The result of `attempt`, unless it takes more work than `budget`.
    ///
    /// The first [`Self::charge`] past the budget unwinds to this call. Calls nest, and one that is
    /// past an outer deadline unwinds further, so that a caller may retry in a loop. Whatever
    /// `attempt` changes outside itself must be valid at each of its charges.
    pub fn within<T>(&self, budget: usize, attempt: impl FnOnce() -> T) -> Option<T> {
        let outer = self.deadline.get();
        self.deadline.set(outer.min(self.work().saturating_add(budget)));
        let outcome = panic::catch_unwind(AssertUnwindSafe(attempt));
        self.deadline.set(outer);
        match outcome {
            Ok(result) => Some(result),
            Err(payload) if payload.is::<OverBudget>() && self.work() <= outer => None,
            Err(payload) => panic::resume_unwind(payload),
        }
    }

    /// The work so far. Unlike time it is reproducible, so heuristics may use it.
    pub fn work(&self) -> usize {
        self.work.get()
    }

    /// Stops unless both the limit and the system can give `count` items of `size` bytes.
    pub fn claim(&self, count: usize, size: usize) {
        let bytes = count.saturating_mul(size);
        if !self.host.has_room(bytes) {
            Stop::OutOfMemory.raise();
        }
        memory::probe(bytes);
    }

    /// Tells the host how far the computation has come.
    pub fn progress(&self, message: fmt::Arguments) {
        self.host.progress(message);
    }

    /// Feeds `0..items` in chunks to `body`, on several threads if `items * cost` is large,
    /// and returns each thread's state.
    ///
    /// Chunks are handed out in order and always finished. So after a `Break` every
    /// earlier item has been seen, and the least find is the same on any thread count.
    pub fn fold<S: Send>(
        &self,
        items: usize,
        cost: usize,
        new_state: impl Fn() -> S + Sync,
        body: impl Fn(&mut S, Range<usize>) -> ControlFlow<()> + Sync,
    ) -> Vec<S> {
        let total = items.saturating_mul(cost);
        self.charge(total);
        let chunk = (CHUNK_WORK.get() / cost.max(1)).max(1);
        let next = AtomicUsize::new(0);
        let drain = |between_chunks: &dyn Fn(usize)| {
            let _stop_others = StopOnExit(&next, items);
            let mut state = new_state();
            loop {
                let start = next.fetch_add(chunk, Ordering::Relaxed);
                if start >= items || body(&mut state, start..items.min(start + chunk)).is_break() {
                    return state;
                }
                between_chunks(start);
            }
        };
        let supervise = |done: usize| {
            self.charge(0);
            // A short loop is one step of its caller, whose report says more.
            if items > SHORT_LOOP {
                self.progress(format_args!("{done} of {items} rows"));
            }
        };
        let pool = (total >= PARALLEL_WORK.get() && items > 1).then(|| self.host.helpers());
        let Some(pool) = pool.flatten() else {
            return vec![drain(&supervise)];
        };
        let states = Mutex::new(Vec::new());
        let keep = |state| states.lock().expect("pushing does not panic").push(state);
        pool.in_place_scope(|scope| {
            for _ in 0..pool.current_num_threads().min(total / PARALLEL_WORK.get()) {
                scope.spawn(|_| keep(drain(&|_| memory::stop_if_short())));
            }
            keep(drain(&supervise));
        });
        states.into_inner().expect("pushing does not panic")
    }

    /// The values of `compute` on `0..items`, in order. `compute` gets scratch space.
    pub fn map<S: Send, T: Send>(
        &self,
        items: usize,
        cost: usize,
        new_scratch: impl Fn() -> S + Sync,
        compute: impl Fn(&mut S, usize) -> T + Sync,
    ) -> Vec<T> {
        let states = self.fold(
            items,
            cost,
            || (new_scratch(), Vec::new()),
            |(scratch, chunks), chunk| {
                chunks
                    .push((chunk.start, memory::collect(chunk.map(|item| compute(scratch, item)))));
                ControlFlow::Continue(())
            },
        );
        let mut chunks: Vec<_> = states.into_iter().flat_map(|(_, chunks)| chunks).collect();
        chunks.sort_unstable_by_key(|&(start, _)| start);
        let mut values = memory::with_capacity(items);
        chunks.into_iter().for_each(|(_, chunk)| values.extend(chunk));
        values
    }

    /// Walks the trees below `pending`, on several threads, and returns what `visit` finds, in an
    /// order that does not depend on them. `visit` adds a node's children to its second argument.
    pub fn traverse<N: Send, T: Send>(
        &self,
        name: &str,
        pending: Vec<N>,
        cost: usize,
        visit: impl Fn(N, &mut Vec<N>, &mut Vec<T>) + Sync,
    ) -> Vec<T> {
        let mut found = Vec::new();
        self.traverse_while(pending, cost, visit, |more| {
            found.extend(more);
            self.progress(format_args!("{name}: {} found", found.len()));
            ControlFlow::Continue(())
        });
        found
    }

    /// Walks as [`Self::traverse`] does, and hands the finds to `consume` until that breaks.
    pub fn traverse_while<N: Send, T: Send>(
        &self,
        mut pending: Vec<N>,
        cost: usize,
        visit: impl Fn(N, &mut Vec<N>, &mut Vec<T>) + Sync,
        mut consume: impl FnMut(Vec<T>) -> ControlFlow<()>,
    ) {
        let mut visited = 0;
        while !pending.is_empty() {
            // Small trees end before their walks are long enough to wake a thread.
            let steps = (visited / (2 * WALKS_AT_ONCE) + 1).min(PARALLEL_WORK.get() / cost + 1);
            let batch: Vec<_> = pending
                .drain(pending.len().saturating_sub(WALKS_AT_ONCE)..)
                .map(|node| Mutex::new(vec![node]))
                .collect();
            let walks = self.map(
                batch.len(),
                steps * cost,
                || (),
                |(), at| {
                    let (mut stack, mut found) = (
                        std::mem::take(&mut *batch[at].lock().expect("one thread has it")),
                        Vec::new(),
                    );
                    let count = (0..steps)
                        .map_while(|_| stack.pop().map(|node| visit(node, &mut stack, &mut found)))
                        .count();
                    (stack, found, count)
                },
            );
            for (stack, more, count) in walks {
                pending.extend(stack);
                visited += count;
                if consume(more).is_break() {
                    return;
                }
            }
        }
    }

    /// Whether `test` holds for all items. It gets scratch space.
    pub fn all<S: Send>(
        &self,
        items: usize,
        cost: usize,
        new_scratch: impl Fn() -> S + Sync,
        test: impl Fn(&mut S, usize) -> bool + Sync,
    ) -> bool {
        let failure = |scratch: &mut S, item| (!test(scratch, item)).then_some(item);
        self.find_first(items, cost, new_scratch, failure).is_none()
    }

    /// The answer of `test` for the least item that has one. `test` gets scratch space.
    pub fn find_first<S: Send, T: Send>(
        &self,
        items: usize,
        cost: usize,
        new_scratch: impl Fn() -> S + Sync,
        test: impl Fn(&mut S, usize) -> Option<T> + Sync,
    ) -> Option<T> {
        let states = self.fold(
            items,
            cost,
            || (new_scratch(), None),
            |(scratch, found), mut chunk| {
                *found = chunk.find_map(|item| Some((item, test(scratch, item)?)));
                if found.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        );
        let finds = states.into_iter().filter_map(|(_, found)| found);
        finds.min_by_key(|&(item, _)| item).map(|(_, answer)| answer)
    }
}

/// Ends the handing out of chunks when a thread leaves the loop, also by unwinding.
struct StopOnExit<'a>(&'a AtomicUsize, usize);

impl Drop for StopOnExit<'_> {
    fn drop(&mut self) {
        self.0.fetch_max(self.1, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::{Unlimited, run};

    #[test]
    fn an_outer_deadline_ends_a_loop_of_attempts() {
        let mut attempts = 0;
        let outcome = run(&Unlimited, |runtime| {
            runtime.within(100, || {
                while attempts < 1000 && runtime.within(10, || runtime.charge(11)).is_none() {
                    attempts += 1;
                }
            })
        });
        assert_eq!((outcome, attempts), (Ok(None), 9));
    }
}
