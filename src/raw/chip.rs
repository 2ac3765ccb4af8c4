//! What this layer must be told about a controller.

use super::{ExecutionTimes, Transfer};
use crate::bus::Properties;

/// A controller that [`RawLcd`](super::RawLcd) can drive. Only this crate implements it.
#[allow(private_bounds, reason = "they seal the trait, and hide what is behind it")]
pub trait Chip: ChipTiming {
    /// The controller's instruction set.
    type Instruction: Encode;
    /// What the controller must be told in its initialisation.
    type Setup: InitSequence;
}

pub(crate) trait ChipTiming {
    /// Whether a byte that a call has left half sent must be completed as it was meant. The init
    /// sequence must then send `Transfer::complete_half_byte` after its first wait.
    #[cfg(feature = "st7032")]
    const COMPLETES_HALF_BYTES: bool = false;

    /// What every second status read gives in place of the address counter.
    const PART_ID: Option<u8> = None;

    /// Whether the datasheet leaves it open if a read of RAM must begin with a dummy read. No
    /// series of reads is right both ways unless the bytes are known, so such reads are refused.
    const MAY_NEED_DUMMY_READ: bool = false;

    /// The execution times of the slowest part that is within the specification.
    fn worst_case(bus: Properties) -> ExecutionTimes;
}

pub(crate) trait Encode {
    /// The instruction's byte, with its execution time.
    fn transfer(self) -> Transfer;
}

pub(crate) trait InitSequence {
    /// Hands the transfers of the initialisation to `send`, one after the other.
    fn init_sequence(&self, bus: Properties, send: &mut impl FnMut(Transfer));
}
