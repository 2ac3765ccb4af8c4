//! Bytes in the words of the datasheets.

use std::format;
use std::string::String;

use crate::sim::board::Board;
use crate::sim::chip::{Bank, ExtraState};
use crate::sim::rom::{Chart, charts};
use crate::sim::{Transfer, Us2066State};

/// What a controller's next access means depends on this, so take it before the access.
pub struct Context {
    bank: Bank,
    address: u8,
    is_extended: bool,
    extra: Option<ExtraState>,
    chart: &'static Chart,
}

impl Context {
    pub fn of(board: &Board) -> Self {
        let (chip, extra) = (board.strobed_chip(), board.extra_state());
        let chart = match extra {
            Some(ExtraState::Us2066(state)) => us2066_chart(state),
            _ => board.settings.rom.chart(),
        };
        let (bank, address) = (chip.memory().bank, chip.memory().address);
        Self { bank, address, is_extended: chip.state().is_extended(), extra, chart }
    }

    pub fn write(&self, transfer: Transfer) -> String {
        match (transfer, self.extra) {
            (_, Some(ExtraState::Us2066(state))) if state.is_awaiting_parameter() => {
                "Parameter of the instruction before".into()
            }
            (Transfer::Data(byte), _) => self.data_write(byte),
            (Transfer::Instruction(byte), Some(ExtraState::St7032(state))) => {
                st7032_instruction(byte, state.instruction_table())
            }
            (Transfer::Instruction(byte), Some(ExtraState::Us2066(state))) => {
                us2066_instruction(byte, self.is_extended, state)
            }
            (Transfer::Instruction(byte), _) => instruction(byte),
        }
    }

    pub fn data_read(&self) -> String {
        format!("Read data from {} {:#04X}", ram(self.bank), self.address)
    }

    fn data_write(&self, byte: u8) -> String {
        let meaning = match (self.bank, byte) {
            (Bank::Ddram, ..0x10) => format!("custom character {}", byte & 7),
            (Bank::Ddram, _) => format!("'{}'", self.chart.character(byte)),
            _ => format!("{:05b}", byte & 0x1F).replace('0', ".").replace('1', "#"),
        };
        format!("Write data to {} {:#04X}: {meaning}", ram(self.bank), self.address)
    }
}

fn ram(bank: Bank) -> &'static str {
    match bank {
        Bank::Ddram => "DDRAM",
        Bank::Cgram => "CGRAM",
        Bank::Icons => "icon RAM",
    }
}

fn st7032_instruction(byte: u8, table: u8) -> String {
    let by_bit = |index: u8, one, zero| if byte >> index & 1 == 1 { one } else { zero };
    let on_or_off = |index| by_bit(index, "on", "off");
    match (table, byte) {
        (_, 0x20..=0x3F) => format!(
            "Function set: {} bits, {}, double height {}, instruction table {}",
            by_bit(4, "8", "4"),
            by_bit(3, "2 lines", "1 line"),
            on_or_off(2),
            byte & 0b11,
        ),
        (1, 0x10..=0x1F) => {
            format!("Internal OSC frequency: {}, bias {}", byte & 7, by_bit(3, "1/4", "1/5"))
        }
        (1, 0x40..=0x4F) => format!("Set icon address {:#04X}", byte & 0x0F),
        (1, 0x50..=0x5F) => format!(
            "Power/icon control/contrast set: icons {}, booster {}, high bits of contrast {}",
            on_or_off(3),
            on_or_off(2),
            byte & 3,
        ),
        (1, 0x60..=0x6F) => format!("Follower control: {}, ratio {}", on_or_off(3), byte & 7),
        (1, 0x70..=0x7F) => format!("Contrast set: low bits {}", byte & 0x0F),
        (2, 0x10..=0x1F) => format!("Double height position: {} rows", by_bit(3, "upper", "lower")),
        _ => instruction(byte),
    }
}

fn us2066_instruction(byte: u8, is_extended: bool, state: Us2066State) -> String {
    let by_bit = |index: u8, one, zero| if byte >> index & 1 == 1 { one } else { zero };
    let is_oled = state.is_oled_command_set();
    let name = match byte {
        0x78 | 0x79 if is_extended => by_bit(0, "OLED command set on", "OLED command set off"),
        0x23 if is_oled => "Set fade out and blinking",
        0x81 if is_oled => "Set contrast",
        0xD5 if is_oled => "Set display clock",
        0xD9 if is_oled => "Set phase length",
        0xDA if is_oled => "Set SEG pins",
        0xDB if is_oled => "Set VCOMH deselect level",
        0xDC if is_oled => "Function selection C",
        _ if is_oled => "No OLED command",
        0x20..=0x3F => {
            let lines = by_bit(3, "2 or 4", "1 or 3");
            return format!("Function set: {lines} lines, extended set {}", by_bit(1, "on", "off"));
        }
        _ if !is_extended || byte == 0x01 => return instruction(byte),
        0x04..=0x07 => "Entry mode set: direction of COM and SEG",
        0x08..=0x0F => {
            return format!("Extended function set: {} lines", by_bit(0, "3 or 4", "1 or 2"));
        }
        0x10..=0x1F => "Double height, or shift and scroll enable",
        0x71 => "Function selection A: regulator",
        0x72 => "Function selection B: ROM",
        0x80..=0xFF => "Set scroll quantity",
        _ => "No extended instruction",
    };
    name.into()
}

fn us2066_chart(state: Us2066State) -> &'static Chart {
    match state.parameter(0x72).unwrap_or(0) >> 2 & 0b11 {
        0 => &charts::US2066_A,
        1 => &charts::US2066_B,
        _ => &charts::ST7032,
    }
}

fn instruction(byte: u8) -> String {
    let by_bit = |index: u8, one, zero| if byte >> index & 1 == 1 { one } else { zero };
    let on_or_off = |index| by_bit(index, "on", "off");
    match byte {
        0x00 => "No instruction".into(),
        0x01 => "Clear display".into(),
        0x02..=0x03 => "Return home".into(),
        0x04..=0x07 => format!(
            "Entry mode set: {}, display shift {}",
            by_bit(1, "increment", "decrement"),
            on_or_off(0),
        ),
        0x08..=0x0F => format!(
            "Display on/off control: display {}, cursor {}, blink {}",
            on_or_off(2),
            on_or_off(1),
            on_or_off(0),
        ),
        0x10..=0x1F => format!(
            "Cursor or display shift: {} {}",
            by_bit(3, "display", "cursor"),
            by_bit(2, "right", "left"),
        ),
        0x20..=0x3F => format!(
            "Function set: {} bits, {}, {} dots",
            by_bit(4, "8", "4"),
            by_bit(3, "2 lines", "1 line"),
            by_bit(2, "5x10", "5x8"),
        ),
        0x40..=0x7F => format!("Set CGRAM address {:#04X}", byte & 0x3F),
        0x80..=0xFF => format!("Set DDRAM address {:#04X}", byte & 0x7F),
    }
}
