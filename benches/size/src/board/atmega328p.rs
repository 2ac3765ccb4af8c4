//! An ATmega328P, with the pins and the looping delay that `checks/avr` runs in an emulator.

pub use firmware::{Delay, Pin, exit};

const PIND: *const u8 = 0x29 as *const u8;
const TWDR: *mut u8 = 0xBB as *mut u8;

/// A value that the compiler cannot foresee.
#[inline]
pub fn read() -> u32 {
    unsafe { PIND.read_volatile() }.into()
}

/// Hands a byte to the serial port.
#[inline]
pub fn transmit(byte: u8) {
    unsafe { TWDR.write_volatile(byte) }
}

/// Defines the entry point, which runs `$program` and stops.
#[macro_export]
macro_rules! entry {
    ($program:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            let _ = $program();
            $crate::exit(true)
        }
    };
}
