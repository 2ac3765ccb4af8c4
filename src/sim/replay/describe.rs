//! Bytes in the words of the HD44780's datasheet.

use std::format;
use std::string::String;

use crate::sim::chip::Bank;
use crate::sim::{CharacterRom, Transfer};

/// `target` is where the address counter pointed before the write.
pub fn write(transfer: Transfer, target: (Bank, u8), rom: CharacterRom) -> String {
    match (transfer, target) {
        (Transfer::Instruction(byte), _) => instruction(byte),
        (Transfer::Data(code @ ..0x10), (Bank::Ddram, address)) => {
            format!("Write data to DDRAM {address:#04X}: custom character {}", code & 7)
        }
        (Transfer::Data(code), (Bank::Ddram, address)) => {
            format!("Write data to DDRAM {address:#04X}: '{}'", rom.chart().character(code))
        }
        (Transfer::Data(byte), (_, address)) => {
            let dots = format!("{:05b}", byte & 0x1F).replace('0', ".").replace('1', "#");
            format!("Write data to CGRAM {address:#04X}: {dots}")
        }
    }
}

pub fn data_read((bank, address): (Bank, u8)) -> String {
    let ram = if bank == Bank::Ddram { "DDRAM" } else { "CGRAM" };
    format!("Read data from {ram} {address:#04X}")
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
