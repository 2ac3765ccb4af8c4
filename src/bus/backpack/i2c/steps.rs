//! The sequences that set an expander up.

use super::registers::Port::{self, A, B};
use super::registers::Register::{self, Gppu, Iodir, Ipol, Olat};
use Step::*;

/// One I2C transaction of a sequence. A step is left out if the chip lacks its register, or if
/// the shadow copy shows that it is not needed.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// Reads IOCON. If it has changed, the chip has lost power.
    CheckIocon,
    /// Gives an MCP23017 BANK=0. With BANK=1 this clears IOCON. With BANK=0 the same address is
    /// GPINTENB, and clearing that only turns interrupts off.
    SelectBank0,
    /// Writes IOCON, so that a write can carry many bytes for one port.
    StoreIocon,
    /// Reads a register of the display's port, and keeps the bits of the display's lines.
    Learn(Register),
    /// Writes a register.
    Store(Port, Register),
    /// Reads the levels on the pins.
    Sample(Port),
    /// Writes IOCON, with no read after it. It is never left out.
    SendIocon,
    /// Writes a register, with no read after it. It is never left out.
    Send(Port, Register),
}

/// Sets up a PCF8574 or an MCP23008 that serves only the display. The outputs are read because a
/// PCF8574 powers up with E high, and because a failed write may have stopped at any byte.
pub const OPEN_FOR_DISPLAY: &[Step] = &[SendIocon, Send(A, Iodir), Learn(Olat)];

/// Finds out, from any state of the chip, what the display's lines are doing. It moves no pin.
pub const LEARN: &[Step] =
    &[CheckIocon, SelectBank0, StoreIocon, Learn(Olat), Learn(Gppu), Learn(Iodir)];

/// Brings every pin to its wanted state. The directions come last, so that a pin has the right
/// level from the moment that it becomes an output.
pub const STORE: &[Step] = &[
    Store(A, Olat),
    Store(B, Olat),
    Store(A, Ipol),
    Store(B, Ipol),
    Store(A, Gppu),
    Store(B, Gppu),
    Store(A, Iodir),
    Store(B, Iodir),
];

/// What a step does on the bus.
///
/// A write that may follow a read ends with a read of its own. rp2040-hal 0.12 can lose a plain
/// write that comes straight after a read, and a bus has no delay to put between the two.
#[derive(Clone, Copy, Debug)]
pub enum Transaction {
    Read,
    Write([u8; 2]),
    WriteOneAndRead([u8; 1]),
    WriteTwoAndRead([u8; 2]),
}
