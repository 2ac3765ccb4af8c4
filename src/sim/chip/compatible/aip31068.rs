//! The AiP31068: an HD44780 with I2C in place of the parallel bus.

use super::line_map::LineMap;
use super::{Common, Variant, bits_of};
use crate::sim::Transfer;
use crate::sim::chip::Context;
use crate::sim::settings::{ExecutionTimes, Settings};

const TIMES: ExecutionTimes =
    ExecutionTimes { instruction_ns: 39_000, data_ns: 43_000, clear_ns: 1_530_000 };

#[derive(Clone, Debug)]
pub struct Aip31068;

impl Variant for Aip31068 {
    fn execution_ns(&self, transfer: Transfer, settings: &Settings) -> u64 {
        settings.execution_times(TIMES).of(transfer)
    }

    fn execute(&mut self, common: &mut Common, byte: u8, context: &mut Context) {
        let bit = bits_of(byte);
        match byte {
            0x20..=0x3F => {
                common.map = LineMap::from_n(bit(3));
                common.modes.tall_font = bit(2) && !bit(3);
            }
            _ => common.execute(byte, context),
        }
    }
}
