//! The instructions and data among the bytes to a controller's own I2C port.

use std::vec::Vec;

use super::step::Step;
use crate::sim::board::Board;
use crate::sim::chip::Completed;
use crate::sim::{Panel, Simulator, Transfer};

/// All of them, while the controller is not known.
pub fn transfers(steps: impl Iterator<Item = Step>) -> Vec<Transfer> {
    // All such controllers take control bytes alike, and this one has only the basic set.
    play(steps, Panel::aip31068(16, 2))
}

/// Those that the controller of `sim` would take outside its extended instruction set.
pub fn basic_transfers(steps: impl Iterator<Item = Step>, sim: &Simulator) -> Vec<Transfer> {
    if sim.us2066_state().is_some() { play(steps, Panel::us2066(16, 2)) } else { transfers(steps) }
}

fn play(steps: impl Iterator<Item = Step>, panel: Panel) -> Vec<Transfer> {
    let mut board = Board::new(panel);
    board.assume_long_powered();
    let transfer = |step: Step| {
        let is_basic = !board.strobed_chip().state().is_extended();
        match board.play(step.time_ns, step.input)? {
            Completed::Write { transfer, .. } => is_basic.then_some(transfer),
            Completed::StatusRead | Completed::DataRead => None,
        }
    };
    steps.filter(|step| step.input.levels().is_none()).filter_map(transfer).collect()
}
