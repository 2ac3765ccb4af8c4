//! Making the buses, and the calls that an expander has of its own.

use std::pin::pin;

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::Connection::{BacklightActiveLow, D4, D5, D6, D7, E, Rs, Unused};
use hd44780_lcd::bus::{Backpack, Button, Buttons, Expander, Hc595, Mcp23017, Wiring};
use hd44780_lcd::sim::{BackpackWiring, I2c, Simulator};

use super::driver::finish;
use super::{Answer, Failure, Outcome};
use crate::expected::Outputs;
use crate::setup::{Bus, Setup};
use crate::step::names::*;
use crate::support::links::{Link, LinkBus};

const ADDRESS: u8 = 0x20;
const HZ: u32 = 400_000;

pub fn connect(setup: &Setup, sim: &Simulator, outputs: &Outputs) -> LinkBus {
    let without_rw = BackpackWiring::new(0, 2, [4, 5, 6, 7]);
    match setup.bus {
        Bus::Gpio(wires) => LinkBus::Gpio(wires.bus_for(sim, &setup.config())),
        Bus::GpioWithReset(wires) => Link::GpioWithReset(wires).bus(sim),
        Bus::Pcf8574 if setup.module.has_two_controllers() => {
            let board = without_rw.with_second_enable(1).with_backlight(3, High);
            let bus = backpack(sim.pcf8574(ADDRESS, board, HZ));
            LinkBus::Pcf8574(stating(bus.with_wiring(Wiring::COMMON_40X4), outputs))
        }
        Bus::Pcf8574 => {
            let bus = backpack(sim.pcf8574(ADDRESS, BackpackWiring::COMMON, 100_000));
            LinkBus::Pcf8574(stating(noted!("Backpack", bus.with_clock_hz(100_000)), outputs))
        }
        Bus::Pcf8574WriteOnly => {
            let wiring = Wiring::new([Rs, Unused, E, BacklightActiveLow, D4, D5, D6, D7]).unwrap();
            let bus = backpack(sim.pcf8574(ADDRESS, without_rw.with_backlight(3, Low), HZ));
            let bus = noted!("Backpack", bus.with_wiring(wiring));
            LinkBus::Pcf8574(stating(noted!("Backpack", bus.with_single_byte_writes()), outputs))
        }
        Bus::Mcp23008 => {
            let bus = backpack(sim.mcp23008(ADDRESS, BackpackWiring::ADAFRUIT_I2C, HZ));
            LinkBus::Mcp23008(stating(bus, outputs))
        }
        Bus::RgbPlate => {
            let bus: Mcp23017<_> =
                backpack(sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, HZ));
            LinkBus::Mcp23017(stating(noted!("Backpack", bus.with_color(outputs.color)), outputs))
        }
        Bus::Mcp23017 => {
            let bus: Mcp23017<_> = backpack(sim.mcp23017(ADDRESS, BackpackWiring::COMMON, HZ));
            let bus = noted!("Backpack", bus.with_wiring_on_port_a(Wiring::COMMON));
            LinkBus::Mcp23017(stating(noted!("Backpack", bus.with_max_write_len(6)), outputs))
        }
        Bus::Hc595 => {
            note!("Hc595", new);
            let bus = Hc595::new(sim.hc595(BackpackWiring::COMMON, HZ));
            let bus = noted!("Hc595", bus.with_backlight(outputs.light()));
            LinkBus::Hc595(noted!("Hc595", bus.with_wiring(Wiring::COMMON)))
        }
        Bus::I2c => Link::I2C.bus(sim),
        Bus::Spi => Link::SPI.bus(sim),
    }
}

fn backpack<Chip: Expander>(i2c: I2c) -> Backpack<Chip, I2c> {
    note!("Backpack", new);
    Backpack::new(i2c, ADDRESS)
}

/// States the backlight and the pins that a program has set before its restart.
fn stating<Chip: Expander>(bus: Backpack<Chip, I2c>, outputs: &Outputs) -> Backpack<Chip, I2c> {
    let pins = (0..).zip(outputs.pins).filter_map(|(pin, mode)| Some((pin, mode?)));
    let bus = pins.fold(bus, |bus, (pin, mode)| noted!("Backpack", bus.with_pin(pin, mode)));
    noted!("Backpack", bus.with_backlight(outputs.light()))
}

/// Fills the registers of the RGB plate, as other firmware might have left them.
pub fn scramble_plate(sim: &Simulator, registers: &[u8], iocon: u8) {
    const IOCON: [u8; 2] = [0x0A, 0x0B];
    sim.inject(hd44780_lcd::sim::Fault::PowerLoss);
    sim.advance_ns(100_000_000);
    let mut i2c = sim.mcp23017(ADDRESS, BackpackWiring::ADAFRUIT_RGB_PLATE, HZ);
    let others = (0..).zip(registers).filter(|(address, _)| !IOCON.contains(address));
    for (address, &value) in others.chain([(IOCON[0], &iocon)]) {
        embedded_hal::i2c::I2c::write(&mut i2c, ADDRESS, &[address, value]).unwrap();
    }
    sim.advance_ns(10_000_000);
    sim.clear_violations();
}

/// Writes an instruction on the open-drain lines of an 8-bit bus, behind the driver's back.
pub fn send_stray_instruction(sim: &Simulator, instruction: u8) {
    use embedded_hal::digital::OutputPin;
    use hd44780_lcd::bus::Line::*;

    [Rs, Rw].into_iter().for_each(|line| sim.pin(line).set_low().unwrap());
    for (bit, line) in [D0, D1, D2, D3, D4, D5, D6, D7].into_iter().enumerate() {
        sim.open_drain_pin(line).set_state((instruction >> bit & 1 == 1).into()).unwrap();
    }
    sim.inject(hd44780_lcd::sim::Fault::StrayPulse);
    sim.advance_ns(1_000_000);
}

pub fn release(bus: LinkBus) {
    match bus {
        LinkBus::Pcf8574(bus) => drop(noted!("Backpack", bus.release())),
        LinkBus::Hc595(bus) => drop(noted!("Hc595", bus.release())),
        _ => {}
    }
}

pub fn call(bus: &mut LinkBus, is_async: bool, drop_at: Option<u64>, call: &Call) -> Outcome {
    macro_rules! either {
        ($bus:ident.$method:ident / $async_method:ident($($argument:expr),*)) => {
            match is_async {
                false => noted!("Backpack", $bus.$method($($argument),*)).map_err(Failure::from),
                true => finish(drop_at, pin!(noted!("async Backpack", $bus.$async_method($($argument),*)))),
            }?
        };
    }
    macro_rules! pins {
        ($bus:ident) => {
            match *call {
                SetPin(pin, mode) => either!($bus.set_pin / set_pin_async(pin, mode)),
                ReadPin(pin) => {
                    return Ok(Answer::Yes(either!($bus.read_pin / read_pin_async(pin)) == High))
                }
                _ => unreachable!(),
            }
        };
    }
    match (bus, call) {
        (LinkBus::Mcp23017(bus), &SetColor(color)) => {
            either!(bus.set_color / set_color_async(color))
        }
        (LinkBus::Mcp23017(bus), &ReadButtons(held)) => {
            let buttons: Buttons = either!(bus.read_buttons / read_buttons_async());
            let all = [Button::Select, Button::Right, Button::Down, Button::Up, Button::Left];
            return Ok(Answer::Yes(
                all.into_iter().all(|it| buttons.is_pressed(it) == (it == held)),
            ));
        }
        (LinkBus::Mcp23017(bus), _) => pins!(bus),
        (LinkBus::Mcp23008(bus), _) => pins!(bus),
        (LinkBus::Pcf8574(bus), _) => pins!(bus),
        _ => unreachable!(),
    }
    Ok(Answer::Done)
}
