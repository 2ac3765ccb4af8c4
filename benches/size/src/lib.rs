//! A microcontroller that is the same for every driver, and the work that several programs share.
//!
//! The programs of this crate are only linked. Those of `benches/cpu` also run, in an emulator.
#![no_std]

pub mod asynch;
#[cfg_attr(target_arch = "avr", path = "board/atmega328p.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "board/cortex_m0/mod.rs")]
mod board;
pub mod serial;

use embedded_hal::delay::DelayNs;
use hd44780_lcd::bus::Bus;
use hd44780_lcd::{Config, Error, Geometry, Hd44780};

pub use board::*;

pub const RS: Pin<0> = Pin;
pub const RW: Pin<1> = Pin;
pub const E: Pin<2> = Pin;
pub const DATA: (Pin<4>, Pin<5>, Pin<6>, Pin<7>) = (Pin, Pin, Pin, Pin);

pub const CONFIG: Config = Config::new(Geometry::LCD_16X2);

/// Init, write, move, write and clear, with Unicode text.
#[inline(always)]
pub fn print<B: Bus, const S: bool>(
    bus: B,
    delay: impl DelayNs,
    config: Config<S>,
) -> Result<(), Error<B::Error>> {
    print_and(bus, delay, config, |_| Ok(()))
}

/// The same, with `more` before the clear.
#[inline(always)]
pub fn print_and<B: Bus, D: DelayNs, const S: bool>(
    bus: B,
    delay: D,
    config: Config<S>,
    more: impl FnOnce(&mut Hd44780<B, D, S>) -> Result<(), Error<B::Error>>,
) -> Result<(), Error<B::Error>> {
    let mut lcd = Hd44780::new(bus, delay, config);
    lcd.init()?;
    lcd.print("Hello")?;
    lcd.set_cursor(0, 1)?;
    lcd.print("world")?;
    more(&mut lcd)?;
    lcd.clear()
}
