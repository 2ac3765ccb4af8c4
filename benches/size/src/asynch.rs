//! A timer, an executor, and the work that the async programs share.

use core::future::poll_fn;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::i2c::{ErrorKind, Operation};
use embedded_hal_async::delay::DelayNs;
use hd44780_lcd::bus::{FourBit, PinError};
use hd44780_lcd::{Error, asynch::Hd44780};

use crate::serial::Serial;
use crate::{CONFIG, DATA, Delay, E, RS, read};

/// Pending until a register says otherwise, so that the compiler must keep every await.
fn interrupt() -> impl Future<Output = ()> {
    poll_fn(|_| if read() == 0 { Poll::Ready(()) } else { Poll::Pending })
}

pub struct Timer;

impl DelayNs for Timer {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal::delay::DelayNs::delay_ns(&mut Delay, ns);
        interrupt().await;
    }
}

impl embedded_hal_async::i2c::I2c for Serial {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        interrupt().await;
        embedded_hal::i2c::I2c::transaction(self, address, operations)
    }
}

pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return output;
        }
    }
}

/// The work of [`crate::print`].
pub async fn print(timer: impl DelayNs) -> Result<(), Error<PinError>> {
    let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), timer, CONFIG);
    lcd.init().await?;
    lcd.print("Hello").await?;
    lcd.set_cursor(0, 1).await?;
    lcd.print("world").await?;
    lcd.clear().await
}
