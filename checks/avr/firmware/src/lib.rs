//! An ATmega328P at 16 MHz with a 16x2 display on port D: RS on PD2, E on PD3, D4 to D7 on PD4 to
//! PD7, and R/W grounded.
#![no_std]
#![feature(asm_experimental_arch)]

use core::arch::asm;
use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use hd44780_lcd::bus::{Bus, FourBit, PinError};
use hd44780_lcd::{Config, Geometry, Hd44780};

const DDRD: *mut u8 = 0x2A as *mut u8;
const PORTD: *mut u8 = 0x2B as *mut u8;
/// A general purpose register. The emulator reads the program's exit code from it.
const GPIOR0: *mut u8 = 0x3E as *mut u8;

pub const CONFIG: Config = Config::new(Geometry::LCD_16X2);

pub struct Pin<const NUMBER: u8>;

impl<const NUMBER: u8> ErrorType for Pin<NUMBER> {
    type Error = Infallible;
}

impl<const NUMBER: u8> OutputPin for Pin<NUMBER> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        unsafe { PORTD.write_volatile(PORTD.read_volatile() & !(1 << NUMBER)) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        unsafe { PORTD.write_volatile(PORTD.read_volatile() | 1 << NUMBER) };
        Ok(())
    }
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // Each round takes more than nine cycles of 62.5 ns.
        for _ in 0..ns.div_ceil(512) {
            unsafe { asm!("rjmp .+0", "rjmp .+0", "rjmp .+0", "nop") };
        }
    }
}

pub fn display() -> Hd44780<impl Bus<Error = PinError>, Delay> {
    unsafe { DDRD.write_volatile(0b1111_1100) };
    let bus = FourBit::new(Pin::<2>, Pin::<3>, (Pin::<4>, Pin::<5>, Pin::<6>, Pin::<7>));
    Hd44780::new(bus, Delay, CONFIG)
}

/// Ends the program. The emulator stops when the processor sleeps with interrupts off.
pub fn exit(is_success: bool) -> ! {
    unsafe { GPIOR0.write_volatile(u8::from(!is_success)) };
    loop {
        unsafe { asm!("cli", "sleep") };
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(false)
}
