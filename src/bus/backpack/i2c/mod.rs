//! I2C backpacks.
//!
//! A `Board` says what each pin should do. The chip, in `pcf8574` or `mcp`, works out the
//! transactions that bring this about. `blocking` and `asynch` send them.
//!
//! # Guarding the pins
//!
//! After a reset, an MCP chip spreads the bytes of a write over all its registers, which can drive
//! any pin. So once the application uses a pin of such a chip, the bus *guards* the pins. Each write
//! then carries one value, which is harmless in any state of the chip. `flush` ends by reading
//! IOCON, restores the pins if that shows a reset, and tells the driver through the `Properties`.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod board;
mod chip;
mod colors_and_buttons;
mod mcp;
mod pcf8574;
mod pins;
mod plate;
mod port;
mod write_buffer;

pub use board::PinMode;
pub use chip::Expander;
pub use mcp::{Mcp23008, Mcp23008Chip, Mcp23017, Mcp23017Chip};
pub use pcf8574::{Pcf8574, Pcf8574Chip};
pub use plate::{Button, Buttons, Color};

use crate::bus::i2c_clock::ByteTime;
use crate::bus::properties::Reads;
use crate::bus::{Properties, Wiring};
use crate::{Error, Switch};
use board::Board;
use port::Port;
use write_buffer::WriteBuffer;

/// A guarded write is the address, a register and its value, and then the address and a read.
const BYTES_IN_GUARDED_WRITE: u32 = 5;

/// A backpack on I2C. It is the type behind [`Pcf8574`], [`Mcp23008`] and [`Mcp23017`].
///
/// Its chip is a *port expander*, which has pins that are set and read over I2C. Text is sent in
/// writes of at most 34 bytes, so other devices on a shared bus get their turn.
#[derive(Debug)]
pub struct Backpack<Chip, I2c> {
    i2c: I2c,
    address: u8,
    byte_time: ByteTime,
    board: Board,
    chip: Chip,
    /// The chip may hold anything: a transaction has failed or been dropped, or the wiring is new.
    is_in_doubt: bool,
    /// From `power_down` until the next pulse on E, the supply may go at any time.
    is_powered_down: bool,
    /// Whether the last transaction may be a read that the driver has not paused after. Each write
    /// then ends in a read too, because rp2040-hal 0.12 can lose a plain write at that moment. It
    /// stays set while the pins are guarded.
    may_follow_read: bool,
    /// Every byte is sent from here, because an nRF cannot send a constant from flash.
    buffer: WriteBuffer,
}

impl<Chip: Expander, I> Backpack<Chip, I> {
    /// Makes a bus for the chip at the 7-bit `address`, on an I2C bus of at most 400 kHz. Nothing
    /// is sent yet. The first call that uses the bus turns the backlight on.
    #[doc(alias = "LiquidCrystal_I2C")]
    #[inline]
    pub const fn new(i2c: I, address: u8) -> Self {
        Self {
            i2c,
            address,
            byte_time: ByteTime::ASSUMED,
            board: Board::usual(&Chip::USUAL_WIRING, Chip::HAS_PORT_B),
            chip: Chip::UNKNOWN,
            is_in_doubt: false,
            is_powered_down: false,
            may_follow_read: false,
            buffer: WriteBuffer::new(),
        }
    }

    /// Tells the driver the clock rate of your I2C bus. It does not change that rate.
    ///
    /// The driver counts the time that bytes take on the bus towards its waits, and assumes
    /// 400 kHz. On a slower bus, this call makes the display faster. On a faster bus, you must make
    /// it.
    ///
    /// It is safe to declare more than the real rate. If you declare less, bytes arrive while the
    /// controller is still busy. A value of 0 means the default, which is 400 kHz.
    #[must_use]
    #[inline]
    pub const fn with_clock_hz(mut self, hz: u32) -> Self {
        self.byte_time = ByteTime::at(hz);
        self
    }

    /// Says which output of the chip goes to which line of the display. On an MCP23017 it describes
    /// port B, and all of port A is spare.
    #[must_use]
    pub const fn with_wiring(mut self, wiring: Wiring) -> Self {
        let port = if Chip::HAS_PORT_B { Port::B } else { Port::A };
        self.board.rewire(&wiring, port, Chip::HAS_PORT_B);
        self.is_in_doubt = true;
        self
    }

    /// Says whether the first call that uses the bus lights the backlight. With `Off`, a dark
    /// backlight stays dark when your program restarts.
    #[must_use]
    pub const fn with_backlight(mut self, light: Switch) -> Self {
        self.board.latch.light = light;
        self.board.needs_full_set_up = true;
        self
    }

    /// Sends each output byte in a write of its own, for a chip that ignores the later bytes.
    #[must_use]
    pub const fn with_single_byte_writes(self) -> Self {
        self.with_max_write_len(1)
    }

    /// Limits each I2C write to `bytes` bytes after the address, for an adapter or a HAL that
    /// cannot send more. Without a limit, a write has at most 34 bytes.
    ///
    /// The shortest possible write has 1 byte on a PCF8574, and 2 bytes on the other chips, which
    /// need a register address. A smaller limit counts as that. If you set several limits, the
    /// smallest one holds.
    #[must_use]
    pub const fn with_max_write_len(mut self, bytes: usize) -> Self {
        let register_address_len = if Chip::HAS_REGISTERS { 1 } else { 0 };
        self.buffer.limit_to(bytes.saturating_sub(register_address_len));
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    // Inlined so that the driver's branches for other kinds of bus are left out.
    #[inline(always)]
    fn describe(&self) -> Properties {
        let mut properties = self.board.latch.properties();
        properties.wire_time_ns = self.byte_time.ns();
        let can_read = !Chip::HAS_REGISTERS && self.board.latch.rw != 0;
        properties.reads = if can_read { Reads::Slowly } else { Reads::Never };
        if self.guards_pins() {
            properties.wire_time_ns *= BYTES_IN_GUARDED_WRITE;
            properties.reads = Reads::OnlyForResets;
        }
        properties.missing_pin = self.board.stated & !self.board.offered != 0;
        properties.may_have_lost_power = self.board.may_have_lost_power;
        properties
    }

    #[inline(always)]
    fn guards_pins(&self) -> bool {
        Chip::HAS_REGISTERS && self.board.is_shared()
    }

    /// Returns whether the buffer must then be sent.
    #[inline(never)]
    fn buffer_outputs(&mut self) -> bool {
        self.buffer.push(self.chip.next_outputs(&self.board));
        self.buffer.is_full() || self.guards_pins()
    }

    /// Assumes nothing more about the chip if it may have lost power or missed a write.
    fn forget_chip_if_in_doubt(&mut self) {
        if core::mem::take(&mut self.is_in_doubt) || self.is_powered_down {
            self.chip.forget(&self.board);
            self.buffer.clear();
        }
    }

    /// The driver repairs the display in a start, so the set-up need not find out about a reset.
    fn prepare_start(&mut self) {
        (self.is_in_doubt, self.board.may_have_lost_power) = (false, false);
        self.chip = Chip::UNKNOWN;
        self.buffer.clear();
    }

    fn note_that_supply_may_go(&mut self) {
        self.is_powered_down = true;
        self.chip.ask_for_confirmation(&self.board);
    }

    /// The result of a call for a pin, after its last attempt to set the chip up.
    fn ensure_restored<E>(&mut self) -> Result<(), Error<E>> {
        if self.chip.needs_restoring() { Err(Error::ExpanderReset) } else { Ok(()) }
    }
}

/// What a set-up does with the display's lines.
enum DisplayLines {
    Keep,
    /// They become outputs, with E low.
    Claim,
}
