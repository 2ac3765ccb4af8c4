//! Bytes in the words of the datasheets.

use std::format;
use std::string::String;

use crate::sim::Transfer;
use crate::sim::board::Board;
use crate::sim::chip::{Bank, ExtraState};

/// `target` is where the address counter pointed before the write.
pub fn write(transfer: Transfer, target: (Bank, u8), board: &Board) -> String {
    let rom = board.settings.rom;
    match (transfer, target) {
        (Transfer::Instruction(byte), _) => match board.extra_state() {
            Some(ExtraState::St7032(state)) => st7032_instruction(byte, state.instruction_table()),
            _ => instruction(byte),
        },
        (Transfer::Data(code @ ..0x10), (Bank::Ddram, address)) => {
            format!("Write data to DDRAM {address:#04X}: custom character {}", code & 7)
        }
        (Transfer::Data(code), (Bank::Ddram, address)) => {
            format!("Write data to DDRAM {address:#04X}: '{}'", rom.chart().character(code))
        }
        (Transfer::Data(byte), (bank, address)) => {
            let dots = format!("{:05b}", byte & 0x1F).replace('0', ".").replace('1', "#");
            format!("Write data to {} {address:#04X}: {dots}", ram(bank))
        }
    }
}

pub fn data_read((bank, address): (Bank, u8)) -> String {
    format!("Read data from {} {address:#04X}", ram(bank))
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
            "Function set: {} bits, {}, double height {}, instruction table {table}",
            by_bit(4, "8", "4"),
            by_bit(3, "2 lines", "1 line"),
            on_or_off(2),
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
        _ => instruction(byte),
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
