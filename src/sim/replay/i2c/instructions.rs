//! What the instructions to a controller's own I2C port tell about that controller.

use std::vec::Vec;

use super::decoder::Access;
use super::port::Port;
use crate::sim::Transfer;
use crate::sim::replay::I2cDevice::{self, Aip31068, St7032, St7036, Us2066};
use crate::sim::replay::native;

/// The only address of the AiP31068 and the ST7032.
const USUAL_ADDRESS: u8 = 0x3E;

pub struct Instructions {
    all: Vec<u8>,
    /// Those that set the bias, the power, the follower or the contrast in table 1 of an ST7032.
    settings: Vec<u8>,
}

impl Instructions {
    pub fn new(traffic: &[Access]) -> Self {
        let steps = traffic.iter().filter_map(|&access| Port::Native.follow(access));
        let (mut all, mut settings, mut is_table_1) = (Vec::new(), Vec::new(), false);
        for transfer in native::transfers(steps) {
            let Transfer::Instruction(byte) = transfer else { continue };
            all.push(byte);
            match byte {
                0x20..=0x3F => is_table_1 = selects_table_1(byte),
                _ if is_table_1 && is_setting(byte) => settings.push(byte),
                _ => {}
            }
        }
        Self { all, settings }
    }

    /// The likeliest controller, and whether it is clear that it drives a character display.
    ///
    /// A graphic OLED has the same addresses and control bytes, and its parameters can be any byte.
    pub fn controller(&self, address: u8, rows: usize) -> (I2cDevice, bool) {
        let sets_voltage = self.settings.iter().any(|&byte| byte >= 0x50);
        match address {
            _ if self.has_us2066_instruction() => (Us2066, true),
            USUAL_ADDRESS if rows == 3 => (St7036, true),
            USUAL_ADDRESS if sets_voltage => (St7032, true),
            USUAL_ADDRESS => (Aip31068, true),
            _ if sets_voltage => (St7036, self.has_run_of_settings()),
            0x3C | 0x3D if self.addresses_four_lines() => (Us2066, false),
            _ => (Aip31068, false),
        }
    }

    /// Whether the host switches off the booster of an ST7032 or ST7036, as it must at 5 V.
    pub fn is_booster_off(&self) -> bool {
        let power = self.settings.iter().rfind(|byte| matches!(byte, 0x50..=0x5F));
        power.is_some_and(|power| power & 0x04 == 0)
    }

    /// Whether the bias set has FX, which an ST7036 needs for three rows.
    pub fn has_three_row_bias(&self) -> bool {
        self.settings.iter().any(|byte| matches!(byte, 0x15 | 0x1D))
    }

    /// A function set with RE, and then a function selection or the OLED command set.
    fn has_us2066_instruction(&self) -> bool {
        let mut pairs = self.all.windows(2);
        pairs.any(|pair| pair[0] & 0xE3 == 0x22 && matches!(pair[1], 0x71 | 0x72 | 0x79))
    }

    fn has_run_of_settings(&self) -> bool {
        let mut runs = self.all.windows(3);
        runs.any(|run| selects_table_1(run[0]) && is_setting(run[1]) && is_setting(run[2]))
    }

    /// Whether a DDRAM address is in the second or fourth row of four-line mode.
    fn addresses_four_lines(&self) -> bool {
        self.all.iter().any(|byte| matches!(byte, 0xA0..=0xB3 | 0xE0..=0xF3))
    }
}

/// 0x21 is left out. It asks for a 4-bit bus and one line, and a graphic OLED gets it all the time.
fn selects_table_1(byte: u8) -> bool {
    matches!(byte, 0x22..=0x3F) && byte & 0b11 == 1
}

fn is_setting(byte: u8) -> bool {
    matches!(byte, 0x10..=0x1F | 0x50..=0x7F)
}
