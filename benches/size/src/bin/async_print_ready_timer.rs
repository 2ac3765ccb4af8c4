//! The work of `async_print` with a timer that is never pending, which shows the driver's own share.
#![no_std]
#![no_main]

use size::asynch::{block_on, print};

size::entry!(|| block_on(print(ReadyTimer)));

struct ReadyTimer;

impl embedded_hal_async::delay::DelayNs for ReadyTimer {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal::delay::DelayNs::delay_ns(&mut size::Delay, ns);
    }
}
