//! Reads of RAM, also on a controller that may need a dummy read first.
//!
//! Other calls refuse to read there. The self-test may overwrite the RAM, so it can find out.

use embedded_hal::delay::DelayNs;

use crate::bus::ReadBus;
use crate::controller::{Address, Controller};
use crate::raw::Transfer;
use crate::state::{DriverState, Job, Progress, ReadRam};
use crate::{Error, Lcd};

/// What the first read after an address gives.
#[derive(Clone, Copy)]
pub enum FirstRead {
    Valid,
    Dummy,
}

impl<C: Controller, B: ReadBus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    pub(super) fn find_first_read(&mut self) -> Result<FirstRead, Error<B::Error>> {
        if !C::MAY_NEED_DUMMY_READ {
            return Ok(FirstRead::Valid);
        }
        self.write_ddram(0, &[0x00, 0xFF])?;
        let second = self.read_byte(Address::ddram(0), FirstRead::Dummy)?;
        // Most of its bits decide, because some may be bad.
        Ok(if second.count_ones() < 4 { FirstRead::Dummy } else { FirstRead::Valid })
    }

    pub(super) fn read_byte(
        &mut self,
        address: Address,
        first_read: FirstRead,
    ) -> Result<u8, Error<B::Error>> {
        let mut bytes = [0; 2];
        let unread = match first_read {
            FirstRead::Valid => &mut bytes[1..],
            FirstRead::Dummy => &mut bytes[..],
        };
        self.run(&mut Unrefused(ReadRam::new(address, unread)))?;
        Ok(bytes[1])
    }
}

/// The same job without its `NEEDS_READS`.
struct Unrefused<'a>(ReadRam<'a>);

impl<C: Controller> Job<C> for Unrefused<'_> {
    fn advance(&mut self, state: &mut DriverState<C>) -> Progress {
        self.0.advance(state)
    }

    fn direct_transfer(&mut self, state: &mut DriverState<C>) -> Option<Transfer> {
        self.0.direct_transfer(state)
    }

    fn take_answer(&mut self, byte: u8) {
        Job::<C>::take_answer(&mut self.0, byte);
    }
}
