//! A stand-in Cortex-M0: each pin call and each delay is one access to a register.

mod lcd_hardware;
mod old_hal;

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

pub use lcd_hardware::LcdHardware;

const SET: usize = 0x4000_0000;
const CLEAR: usize = 0x4000_0004;
const INPUT: usize = 0x4000_0008;
const WAIT_NS: usize = 0x4000_000C;
const WAIT_US: usize = 0x4000_0010;
const WAIT_MS: usize = 0x4000_0014;

/// Writes to one of the registers.
pub fn write(register: usize, value: u32) {
    unsafe { (register as *mut u32).write_volatile(value) }
}

/// A value that the compiler cannot foresee.
pub fn read() -> u32 {
    unsafe { (INPUT as *const u32).read_volatile() }
}

/// Hands a byte to the serial port.
#[inline]
pub fn transmit(byte: u8) {
    write(SET, byte.into());
}

#[inline]
pub fn set_pin(number: u8, high: bool) {
    write(if high { SET } else { CLEAR }, 1 << number);
}

/// A pin with its number in its type, as most HALs have them.
pub struct Pin<const NUMBER: u8>;

impl<const NUMBER: u8> ErrorType for Pin<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        set_pin(NUMBER, false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        set_pin(NUMBER, true);
        Ok(())
    }
}

impl<const NUMBER: u8> InputPin for Pin<NUMBER> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(read() & 1 << NUMBER != 0)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        write(WAIT_NS, ns);
    }

    fn delay_us(&mut self, us: u32) {
        write(WAIT_US, us);
    }

    fn delay_ms(&mut self, ms: u32) {
        write(WAIT_MS, ms);
    }
}

/// Defines the entry point, which runs `$program` and stops.
#[macro_export]
macro_rules! entry {
    ($program:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            let _ = $program();
            $crate::halt()
        }
    };
}

pub fn halt() -> ! {
    loop {
        read();
    }
}

/// It stays in the program only if something can panic.
#[panic_handler]
#[inline(never)]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}
