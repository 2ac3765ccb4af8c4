//! Driving `nb` polls and futures by hand.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use hd44780_lcd::Now;
use hd44780_lcd::sim::Simulator;

/// The rest of a superloop's round.
const OTHER_WORK_NS: u64 = 20_000;

pub fn now(sim: &Simulator) -> Now {
    Now::micros(sim.now_us())
}

/// Polls as a superloop would, until there is an answer.
pub fn superloop<T, E>(
    sim: &Simulator,
    mut poll: impl FnMut(Now) -> nb::Result<T, E>,
) -> Result<T, E> {
    let give_up_ns = sim.now_ns() + 10_000_000_000;
    nb::block!({
        assert!(sim.now_ns() < give_up_ns, "no answer in ten seconds");
        sim.advance_ns(OTHER_WORK_NS);
        poll(now(sim))
    })
}

/// Drops `future` at its `nth` await, from 0. If it ends before that, gives its output.
pub fn drop_at<F: Future>(nth: u64, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..=nth).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}
