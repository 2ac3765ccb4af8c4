//! The steps that set an MCP chip up, and the shadow copy that lets them be left out.

use super::registers::Register::{self, *};
use super::registers::{BANK, GPIO, IOCON, IOCON_IN_BANK_0, PORT_SPACING, SEQOP};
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

/// What the chip is known to hold.
#[derive(Debug)]
pub struct Shadow {
    is_iocon_set: bool,
    registers: [[Option<u8>; Register::COUNT]; 2],
}

impl Shadow {
    pub const UNKNOWN: Self = Self { is_iocon_set: false, registers: [[None; Register::COUNT]; 2] };
    const ONLY_IOCON: Self = Self { is_iocon_set: true, ..Self::UNKNOWN };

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
        let value = self.wanted(board, port, register);
        *self.of(port, register).insert(value)
    }
}

#[derive(Clone, Copy)]
pub enum Step {
    /// Reads IOCON. If it has changed, the chip has lost power.
    CheckIocon,
    /// Gives an MCP23017 BANK=0. With BANK=1 this clears IOCON. With BANK=0 the same address is
    /// GPINTENB, and clearing that only turns interrupts off.
    SelectBank0,
    /// Writes IOCON, so that a write can carry many bytes for one port.
    StoreIocon,
    /// Reads a register of the display's port.
    Learn(Register),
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
    const STORE: &[Step] = &[
        Store(A, Olat),
        Store(B, Olat),
        Store(A, Ipol),
        Store(B, Ipol),
        Store(A, Gppu),
        Store(B, Gppu),
        Store(A, Iodir),
        Store(B, Iodir),
    ];

    fn output_register(port: Port) -> Option<u8> {
        Some(Olat.address(port))
    }

    fn input_register(port: Port) -> Option<u8> {
        Some(GPIO + PORT_SPACING * port as u8)
    }

    fn learn_steps(board: &Board) -> &'static [Step] {
        match board.needs_full_set_up {
            true => &[CheckIocon, SelectBank0, StoreIocon, Learn(Olat), Learn(Gppu), Learn(Iodir)],
            false => &[StoreIocon, Store(A, Iodir), Learn(Olat)],
        }
    }

    /// The plate's red and green are not on the display's port.
    fn step_after_write(&mut self, board: &Board) -> Option<Step> {
        (Chip::HAS_PORT_B && board.is_plate() && self.is_set_up()).then_some(Store(A, Olat))
    }

    fn claim_display_lines(&mut self) {
        *self.shadow() = Shadow::ONLY_IOCON;
    }

    fn begin(&mut self, step: Step, board: &Board) -> Option<Access> {
        let (shadow, port) = (self.shadow(), board.display_port);
        let iocon = if Chip::HAS_PORT_B { IOCON_IN_BANK_0 } else { IOCON };
        let (is_needed, address, value) = match step {
            SelectBank0 | Store(B, _) if !Chip::HAS_PORT_B => return None,
            CheckIocon => (shadow.is_iocon_set, IOCON, None),
            SelectBank0 => (!shadow.is_iocon_set, IOCON, Some(0)),
            StoreIocon => (!shadow.is_iocon_set, iocon, Some(Chip::IOCON_VALUE)),
            Learn(register) => (shadow.of(port, register).is_none(), register.address(port), None),
            Store(port, register) => {
                let value = Some(shadow.wanted(board, port, register));
                (*shadow.of(port, register) != value, register.address(port), value)
            }
        };
        is_needed.then_some(Access { register: Some(address), value })
    }

    fn finish(&mut self, step: Step, answer: u8, board: &mut Board) {
        let shadow = self.shadow();
        match step {
            CheckIocon if answer != Chip::IOCON_VALUE => {
                (*shadow, board.may_have_lost_power) = (Shadow::UNKNOWN, true)
            }
            CheckIocon | SelectBank0 => {}
            StoreIocon => *shadow = Shadow::ONLY_IOCON,
            Learn(register) => {
                *shadow.of(board.display_port, register) = Some(answer);
                if register == Olat {
                    board.latch.adopt(answer);
                }
            }
            Store(port, register) => _ = shadow.note_wanted(board, port, register),
        }
    }

    fn is_set_up(&mut self) -> bool {
        self.shadow().is_iocon_set
    }

    fn next_outputs(&mut self, board: &Board) -> u8 {
        self.shadow().note_wanted(board, board.display_port, Olat)
    }
}
