//! The steps that set an MCP chip up, and the shadow copy that lets them be left out.

use super::registers::Register::{self, *};
use super::registers::{BANK, IOCON, IOCON_IN_BANK_0, SEQOP, gpio};
use crate::bus::Wiring;
use crate::bus::backpack::i2c::board::Board;
use crate::bus::backpack::i2c::chip::{Access, Sealed};
use crate::bus::backpack::i2c::port::Port::{self, *};
use Step::*;

/// How the two chips differ.
pub trait Mcp {
    const NEW: Self;
    const WIRING: Wiring;
    const PORTS: u8;
    const IOCON_VALUE: u8 = if Self::PORTS == 2 { BANK | SEQOP } else { SEQOP };

    fn shadow(&mut self) -> &mut Shadow;
}

/// A reset clears IOCON, and no guarded write can set it by accident. So while it has its value,
/// every write has arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Iocon {
    Unknown,
    Set,
    /// It was set, but guarded writes have followed since.
    Unconfirmed,
    /// The chip was found reset.
    Cleared,
}

/// What the chip is known to hold.
#[derive(Debug)]
pub struct Shadow {
    iocon: Iocon,
    registers: [[Option<u8>; Register::COUNT]; 2],
}

impl Shadow {
    pub const UNKNOWN: Self = Self::only(Iocon::Unknown);

    const fn only(iocon: Iocon) -> Self {
        Self { iocon, registers: [[None; Register::COUNT]; 2] }
    }

    fn is_iocon_set(&self) -> bool {
        matches!(self.iocon, Iocon::Set | Iocon::Unconfirmed)
    }

    fn ask_for_confirmation(&mut self, board: &Board) {
        if self.iocon == Iocon::Set && board.is_shared() {
            self.iocon = Iocon::Unconfirmed;
        }
    }

    fn of(&mut self, port: Port, register: Register) -> &mut Option<u8> {
        &mut self.registers[port as usize][register as usize]
    }

    /// The value that `board` asks of a register. Until the display's lines are claimed, they keep
    /// the directions and the pull-ups that were learned, so that no write moves them.
    fn wanted(&mut self, board: &Board, port: Port, register: Register) -> u8 {
        let lines = if port == board.display_port { board.latch.display_lines() } else { 0 };
        let kept = self.of(port, register).unwrap_or(0) & lines;
        let (spare, buttons) = (board.spare(), board.buttons());
        let high = spare & board.high | board.dark_leds();
        match register {
            Iodir => port.of(spare & !board.outputs | buttons) | kept,
            Ipol => 0,
            Gppu => port.of(spare & board.pull_ups | buttons) | kept,
            Olat if port == board.display_port => port.of(high) | board.latch.byte(),
            Olat => port.of(high),
        }
    }

    /// Records that a register holds its wanted value, and returns that value.
    fn note_wanted(&mut self, board: &Board, port: Port, register: Register) -> u8 {
        self.ask_for_confirmation(board);
        let value = self.wanted(board, port, register);
        *self.of(port, register).insert(value)
    }
}

/// The address at which `register` is written.
fn write_address(board: &Board, port: Port, register: Register) -> u8 {
    match register {
        // A reset MCP23017 has IOCON at the address of OLAT, where a value could hide the reset.
        // The plate's colours alone never make such a value.
        Olat if board.uses_spare_pins() => gpio(port),
        _ => register.address(port),
    }
}

#[derive(Clone, Copy)]
pub enum Step {
    /// Reads IOCON. If it has changed, the chip has lost power.
    CheckIocon,
    /// The same, but only if IOCON is unconfirmed.
    Confirm,
    /// Gives an MCP23017 BANK=0. With BANK=1 this clears IOCON. With BANK=0 the same address is
    /// GPINTENB, and clearing that only turns interrupts off.
    SelectBank0,
    /// Writes IOCON, so that a write can carry many bytes for one port.
    StoreIocon,
    /// Reads a register of the display's port.
    Learn(Register),
    /// On a shared board, reads a register of port A, so that it is written only if it differs.
    Compare(Register),
    /// Writes a register.
    Store(Port, Register),
}

impl<Chip: Mcp> Sealed for Chip {
    type Step = Step;

    const UNKNOWN: Self = Chip::NEW;
    const USUAL_WIRING: Wiring = Chip::WIRING;
    const HAS_PORT_B: bool = Chip::PORTS == 2;
    const HAS_REGISTERS: bool = true;
    /// The directions come last, so that a pin has its level from the moment that it is an output.
    ///
    /// Two of these writes would drive pins of a chip that has just been reset: IODIR of port A, and
    /// its IPOL, whose address is then IODIR of port B. So each follows straight on a confirmation.
    const STORE: &[Step] = &[
        Store(A, Olat),
        Store(B, Olat),
        Compare(Ipol),
        Confirm,
        Store(A, Ipol),
        Store(B, Ipol),
        Store(A, Gppu),
        Store(B, Gppu),
        Compare(Iodir),
        Confirm,
        Store(A, Iodir),
        Store(B, Iodir),
        Confirm,
    ];
    const CONFIRM: Option<Step> = Some(Confirm);

    fn output_register(board: &Board) -> Option<u8> {
        Some(write_address(board, board.display_port, Olat))
    }

    fn input_register(port: Port) -> Option<u8> {
        Some(gpio(port))
    }

    fn learn_steps(board: &Board) -> &'static [Step] {
        match board.needs_full_set_up {
            true => &[CheckIocon, SelectBank0, StoreIocon, Learn(Olat), Learn(Gppu), Learn(Iodir)],
            false => &[StoreIocon, Store(A, Iodir), Learn(Olat)],
        }
    }

    /// The plate's red and green are not on the display's port.
    fn step_after_write(&mut self, board: &Board) -> Option<Step> {
        (Chip::HAS_PORT_B && board.is_plate()).then_some(Store(A, Olat))
    }

    fn ask_for_confirmation(&mut self, board: &Board) {
        self.shadow().ask_for_confirmation(board);
    }

    fn needs_restoring(&mut self) -> bool {
        self.shadow().iocon == Iocon::Cleared
    }

    /// On a shared board, IOCON is checked and not set anew, so that no reset goes unnoticed.
    fn forget(&mut self, board: &Board) {
        let shadow = self.shadow();
        *shadow = if board.is_shared() { Shadow::only(shadow.iocon) } else { Shadow::UNKNOWN };
    }

    fn claim_display_lines(&mut self) {
        let shadow = self.shadow();
        *shadow = Shadow::only(shadow.iocon);
    }

    fn begin(&mut self, step: Step, board: &Board) -> Option<Access> {
        let (shadow, port) = (self.shadow(), board.display_port);
        let iocon = if Chip::HAS_PORT_B { IOCON_IN_BANK_0 } else { IOCON };
        let is_iocon_set = shadow.is_iocon_set();
        let (is_needed, address, value) = match step {
            SelectBank0 | Store(B, _) if !Chip::HAS_PORT_B => return None,
            SelectBank0 => (!is_iocon_set, IOCON, Some(0)),
            StoreIocon => (!is_iocon_set, iocon, Some(Chip::IOCON_VALUE)),
            // The other steps rely on the register map.
            _ if !is_iocon_set => return None,
            CheckIocon => (true, IOCON, None),
            Confirm => (shadow.iocon == Iocon::Unconfirmed, IOCON, None),
            Learn(register) => (shadow.of(port, register).is_none(), register.address(port), None),
            Compare(register) => {
                (board.is_shared() && shadow.of(A, register).is_none(), register.address(A), None)
            }
            Store(port, register) => {
                let value = Some(shadow.wanted(board, port, register));
                (*shadow.of(port, register) != value, write_address(board, port, register), value)
            }
        };
        is_needed.then_some(Access { register: Some(address), value })
    }

    fn finish(&mut self, step: Step, answer: u8, board: &mut Board) {
        let shadow = self.shadow();
        match step {
            CheckIocon | Confirm if answer == Chip::IOCON_VALUE => shadow.iocon = Iocon::Set,
            CheckIocon | Confirm => {
                (*shadow, board.may_have_lost_power) = (Shadow::only(Iocon::Cleared), true)
            }
            SelectBank0 => {}
            StoreIocon => *shadow = Shadow::only(Iocon::Set),
            Learn(register) => {
                shadow.ask_for_confirmation(board);
                *shadow.of(board.display_port, register) = Some(answer);
                if register == Olat {
                    board.latch.adopt(answer);
                }
            }
            Compare(register) if answer != shadow.wanted(board, A, register) => {
                shadow.ask_for_confirmation(board)
            }
            Compare(register) => _ = shadow.note_wanted(board, A, register),
            Store(port, register) => _ = shadow.note_wanted(board, port, register),
        }
    }

    /// With spare pins, each call begins with a check.
    fn is_ready_for_backlight(&mut self, board: &Board) -> bool {
        self.shadow().of(board.display_port, Iodir).is_some() && !board.uses_spare_pins()
    }

    fn next_outputs(&mut self, board: &Board) -> u8 {
        self.shadow().note_wanted(board, board.display_port, Olat)
    }
}
