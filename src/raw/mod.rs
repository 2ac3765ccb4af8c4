//! The datasheet and nothing more: init, instructions, and data bytes, each with its wait.
//!
//! Use this module on a part with very little flash, or when you want to decide everything
//! yourself. It does not track the cursor, translate Unicode or resync after an error. The full
//! driver, [`Lcd`](crate::Lcd), does all that, and sends through the same code.
//!
//! Each controller's instructions are in its own module under [`controller`](crate::controller).
//!
//! ```
//! use hd44780_lcd::controller::hd44780::{Instruction, Lines, Raw, Setup};
//! use hd44780_lcd::{Timing, bus::FourBit};
//! # use hd44780_lcd::{bus::Line::*, sim::{Panel, Simulator}};
//! # let sim = Simulator::new(Panel::LCD_16X2);
//! # let [rs, e, d4, d5, d6, d7] = [Rs, E, D4, D5, D6, D7].map(|line| sim.pin(line));
//! # let delay = sim.delay();
//!
//! let mut lcd = Raw::new(FourBit::new(rs, e, (d4, d5, d6, d7)), delay, Timing::DEFAULT);
//! lcd.init(Setup::new(Lines::Two))?;
//! lcd.write(b"Hello")?;
//! lcd.send(Instruction::SetDdramAddress(0x40))?;
//! lcd.write(b"world")?;
//! # sim.assert_rows(&["Hello", "world"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! It takes the same buses and the same [`Timing`] as the full driver, and leaves
//! the rest to you:
//!
//! - Call `init` first, and again after an error.
//! - Send character codes. On most displays, 0xDF is the degree sign.
//! - Set the address of each row, which the manual's [table of sizes](crate::manual::wiring#sizes)
//!   gives. Text does not wrap. A display with four rows uses `Lines::Two`.
//! - To define a custom character, send `SetCgramAddress` and write its eight rows. Then send
//!   `SetDdramAddress` to go back to the text.
//!
//! There are no frames, no polling and no async form. If you need only one special instruction,
//! keep the full driver and call [`raw_instruction`](crate::Lcd::raw_instruction).

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod busy_flag;
mod chip;
pub(crate) mod delay;
#[cfg(feature = "st7032")]
mod half_byte;
pub(crate) mod now;
mod pace;
mod polled;
#[cfg(feature = "async")]
mod strobe;
pub(crate) mod timing;
mod transfer;

pub use chip::Chip;
pub(crate) use chip::{ChipTiming, Encode, InitSequence};
pub(crate) use pace::Pace;
pub(crate) use polled::PolledWait;
pub(crate) use timing::ExecutionTimes;
pub(crate) use transfer::{BUSY_FLAG, Transfer, Wait, address_if_ready};

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use crate::bus::{Bus, Enable, Properties, ReadBus};
use crate::error::ensure;
use crate::{Error, InputError};
use now::Now;
use pace::After;
use timing::Timing;
use transfer::Operation;

/// A bus, a delay and a timing, for the controller `C`. The [module](self) has an example.
///
/// Every call returns when the controller has finished. On a 40x4 panel, it writes to both halves
/// and reads from the upper one.
///
/// # Errors
///
/// Each call that uses the display gives [`Error::Bus`] if a pin, the I2C or the SPI fails. On a
/// bus that reads the busy flag, it gives [`Error::Timeout`] if the display stays busy. After
/// either, call [`init`](Self::init) again, because a 4-bit bus may have stopped in the middle of
/// a byte.
#[derive(Debug)]
pub struct RawLcd<C, B, D> {
    bus: B,
    delay: D,
    pace: Pace,
    /// RS and R/W are still as this operation needs them, so the next one like it needs no set-up
    /// time. Between two calls, the driver of another display may use the same pins.
    last_operation: Option<Operation>,
    #[cfg(feature = "st7032")]
    half_byte: Option<half_byte::HalfByte>,
    chip: PhantomData<C>,
}

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Takes the bus and the delay, and sends nothing.
    #[inline(always)]
    pub fn new(bus: B, delay: D, timing: Timing) -> Self {
        let properties = bus.properties();
        Self::with_properties(bus, delay, &timing, properties)
    }

    /// Runs the datasheet's initialisation, from any state of the controller and the pins.
    /// It leaves the display on and clear, with no cursor, and counting upwards from address 0.
    pub fn init(&mut self, setup: C::Setup) -> Result<(), Error<B::Error>> {
        let mut result = Ok(0);
        setup.init_sequence(self.bus.properties(), &mut |transfer| {
            if result.is_ok() {
                result = self.execute(transfer);
            }
        });
        result.and_then(|_| self.end_call())
    }

    /// Sends one instruction.
    #[inline]
    pub fn send(&mut self, instruction: C::Instruction) -> Result<(), Error<B::Error>> {
        self.execute(instruction.transfer())?;
        self.end_call()
    }

    /// Writes `bytes` to the RAM that the last address instruction chose.
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        self.write_data(bytes)?;
        self.end_call()
    }

    /// Fills `bytes` from the RAM that the last address instruction chose. Send that instruction
    /// straight before this call: a read that follows a write gives an old value.
    ///
    /// # Errors
    ///
    /// [`InputError::NotReadable`] if the bus cannot read, and on a US2066.
    pub fn read(&mut self, bytes: &mut [u8]) -> Result<(), Error<B::Error>>
    where
        B: ReadBus,
    {
        let can_read = self.bus.properties().can_read() && !C::MAY_NEED_DUMMY_READ;
        ensure(can_read, InputError::NotReadable)?;
        for byte in bytes {
            *byte = self.execute(Transfer::read_data(Enable::FIRST))?;
        }
        self.end_call()
    }

    /// Reads the address counter.
    ///
    /// # Errors
    ///
    /// [`InputError::NotReadable`] if the bus cannot read.
    pub fn read_address(&mut self) -> Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        ensure(self.bus.properties().can_read(), InputError::NotReadable)?;
        self.read_status(Transfer::read_status(Enable::FIRST)).map(|status| status & !BUSY_FLAG)
    }
}

impl<C: Chip, B, D> RawLcd<C, B, D> {
    /// Serves blocking and async buses alike, so the caller asks the bus for its `properties`.
    #[inline(always)]
    pub(crate) fn with_properties(
        bus: B,
        delay: D,
        timing: &Timing,
        properties: Properties,
    ) -> Self {
        let pace = Pace::new(timing, C::worst_case(properties), properties);
        Self {
            bus,
            delay,
            pace,
            last_operation: None,
            #[cfg(feature = "st7032")]
            half_byte: None,
            chip: PhantomData,
        }
    }

    /// A change of the operation may change RS or R/W, which must then settle before E rises.
    #[inline]
    fn note_operation(&mut self, operation: Operation, bus: Properties) -> After {
        let last = self.last_operation;
        if last == Some(operation) {
            return After::SameOperation;
        }
        self.last_operation = Some(operation);
        if last.is_some_and(|last| last.is_read(bus)) { After::ReadAndSetup } else { After::Setup }
    }

    /// Takes `pace` into use, and leaves the one that was in use in its place.
    pub(crate) fn swap_pace(&mut self, pace: &mut Pace) {
        core::mem::swap(&mut self.pace, pace);
    }

    /// The least time that the pauses put between a write and a read that follows it.
    pub(crate) fn write_to_read_ns(&self) -> u32 {
        self.pace.write_to_read_ns()
    }

    pub(crate) fn bus(&self) -> &B {
        &self.bus
    }

    /// Lends the bus, for example to switch the backlight of a backpack.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Lends the delay, for a board that has only one.
    pub fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives the bus and the delay back. The screen keeps what it shows.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }
}

/// Only an ST7032 needs to remember a half-sent byte.
#[cfg(not(feature = "st7032"))]
impl<C, B, D> RawLcd<C, B, D> {
    fn note_start_of_byte(&mut self, _: Transfer, _: Properties) {}

    fn note_next_step(&mut self) {}

    fn has_half_byte(&self) -> bool {
        false
    }
}
