//! Tells from the traffic at one address which device is there.

use std::vec::Vec;

use super::decoder::{Access, Kind};
use super::instructions::Instructions;
use super::port::{Backpack, Port};
use crate::sim::BackpackWiring;
use crate::sim::board::lines::{E, E2, Lines, RW};
use crate::sim::replay::I2cDevice::{self, Mcp23008, Mcp23017, Pcf8574, St7032, St7036, Us2066};
use crate::sim::replay::Options;

/// The highest register of an MCP23017.
const LAST_REGISTER: u8 = 0x1A;

/// Registers and their values.
type SetUp = &'static [[u8; 2]];

/// The states that an expander may be in when a capture begins. The first is that of power-on. In
/// the others, all pins are outputs, and IOCON may hold the pointer or set the ports apart.
const SET_UPS: [(I2cDevice, SetUp); 8] = [
    (Pcf8574, &[]),
    (Mcp23008, &[]),
    (Mcp23008, &[[0x00, 0x00]]),
    (Mcp23008, &[[0x00, 0x00], [0x05, 0x20]]),
    (Mcp23017, &[]),
    (Mcp23017, &[[0x00, 0x00], [0x01, 0x00]]),
    (Mcp23017, &[[0x00, 0x00], [0x01, 0x00], [0x0A, 0x20]]),
    (Mcp23017, &[[0x00, 0x00], [0x01, 0x00], [0x0A, 0xA0]]),
];

/// A device that may be at an address.
#[derive(Clone, Copy, Debug)]
pub struct Guess {
    pub address: u8,
    pub device: I2cDevice,
    pub set_up: SetUp,
    wiring: Option<BackpackWiring>,
    /// Whether the traffic looks as if this device drives a display.
    pub fits: bool,
    /// These two are only for an ST7032 or ST7036.
    pub is_booster_off: bool,
    pub has_three_row_bias: bool,
}

impl Guess {
    /// `traffic` has the accesses to `address` alone, and the panel has this many `rows`.
    pub fn new(address: u8, traffic: &[Access], options: &Options, rows: usize) -> Self {
        let first_bytes = first_bytes(traffic);
        // A search for the display may have written a few bytes that were meant for another chip.
        let nearly_all = |test: fn(u8) -> bool| {
            let count = first_bytes.iter().filter(|&&byte| test(byte)).count();
            count * 4 > first_bytes.len() * 3
        };
        let has_control_bytes = nearly_all(|byte| byte & 0x3F == 0);
        let instructions = Instructions::new(traffic);
        let (controller, is_clear) = instructions.controller(address, rows);
        let devices: &[I2cDevice] = match (&options.i2c_device, address) {
            (Some(device), _) => core::slice::from_ref(device),
            (None, 0x3C..=0x3F) if has_control_bytes && has_payload(traffic) => &[controller],
            (None, 0x20..=0x27)
                if nearly_all(|byte| byte <= LAST_REGISTER) && has_payload(traffic) =>
            {
                &[Mcp23008, Mcp23017]
            }
            (None, _) => &[Pcf8574],
        };

        // These two have several addresses, so only the user can vouch for plain text to them.
        let is_named = matches!(options.i2c_device, Some(St7036 | Us2066));
        let has_table_1 = matches!(devices, [St7032 | St7036]);
        let native = Self {
            address,
            device: devices[0],
            set_up: &[],
            wiring: options.backpack,
            fits: has_control_bytes && (is_clear || is_named),
            is_booster_off: has_table_1 && instructions.is_booster_off(),
            has_three_row_bias: has_table_1 && instructions.has_three_row_bias(),
        };
        let set_ups = SET_UPS.into_iter().filter(|(device, _)| devices.contains(device));
        let expanders = set_ups.map(|(device, set_up)| {
            let guess = Self { device, set_up, ..native };
            let (clean, all) = guess.count_strobes(traffic);
            (clean, Self { fits: clean * 2 > all, ..guess })
        });
        // Of equals, the last is the maximum. So go backwards to assume as little as possible.
        expanders.rev().max_by_key(|&(clean, _)| clean).map_or(native, |(_, guess)| guess)
    }

    pub fn port(&self) -> Port {
        self.device.expander(self.address).map_or(Port::Native, |(model, usual_wiring)| {
            Port::Backpack(Backpack::new(model, self.wiring.unwrap_or(usual_wiring), self.set_up))
        })
    }

    /// How many writes end with all other lines at rest, as a driver's do, and how many there are.
    fn count_strobes(&self, traffic: &[Access]) -> (usize, usize) {
        let mut port = self.port();
        let steps = traffic.iter().filter_map(|&access| port.follow(access));
        let levels: Vec<Lines> = steps.filter_map(|step| step.input.levels()).collect();
        let strobes = levels.windows(2).filter(|pair| pair[0] & !pair[1] & (E | E2) != 0);
        let writes = strobes.filter(|pair| pair[0] & RW == 0);
        let clean = writes.clone().filter(|pair| (pair[0] ^ pair[1]) & !(E | E2) == 0);
        (clean.count(), writes.count())
    }
}

/// The first byte of each message that writes.
fn first_bytes(traffic: &[Access]) -> Vec<u8> {
    let first_byte = |pair: &[Access]| match (pair[0].kind, pair[1].kind) {
        (Kind::Addressed { .. }, Kind::Written(byte)) => Some(byte),
        _ => None,
    };
    traffic.windows(2).filter_map(first_byte).collect()
}

/// Whether any message writes more than one byte.
fn has_payload(traffic: &[Access]) -> bool {
    traffic.windows(2).any(|pair| pair.iter().all(|one| matches!(one.kind, Kind::Written(_))))
}
