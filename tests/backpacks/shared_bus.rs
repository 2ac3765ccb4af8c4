//! Two displays and a sensor on one I2C bus.

use std::cell::RefCell;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use embedded_hal_bus::i2c::RefCellDevice;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use hd44780_lcd::bus::{Backpack, Expander, Mcp23008Chip, Mcp23017Chip, Pcf8574};
use hd44780_lcd::sim::{self, BackpackWiring, Panel, Simulator};
use hd44780_lcd::{Frame, Hd44780, Switch};

use crate::rig::CONFIG;
use crate::support::styles::superloop;

const LEFT: u8 = 0x27;
const RIGHT: u8 = 0x20;
const SENSOR: u8 = 0x48;

struct Wires {
    left: sim::I2c,
    right: sim::I2c,
    sensor: Mock,
}

impl ErrorType for Wires {
    type Error = ErrorKind;
}

impl I2c for Wires {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), ErrorKind> {
        match (address, operations) {
            (LEFT, operations) => self.left.transaction(address, operations),
            (RIGHT, operations) => self.right.transaction(address, operations),
            (SENSOR, [Operation::Read(bytes)]) => self.sensor.read(address, bytes),
            (_, operations) => panic!("{operations:?} to {address:#04x}"),
        }
    }
}

#[test]
fn each_device_gets_only_its_own_traffic() {
    share_with::<Mcp23008Chip>(|sim| sim.mcp23008(RIGHT, BackpackWiring::ADAFRUIT_I2C, 400_000));
    share_with::<Mcp23017Chip>(|sim| {
        sim.mcp23017(RIGHT, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000)
    });
}

fn share_with<Chip: Expander>(attach_right: fn(&Simulator) -> sim::I2c) {
    let (left_sim, right_sim) = (Simulator::new(Panel::LCD_16X2), Simulator::new(Panel::LCD_16X2));
    let wires = RefCell::new(Wires {
        left: left_sim.pcf8574(LEFT, BackpackWiring::COMMON, 400_000),
        right: attach_right(&right_sim),
        sensor: Mock::new(&[21, 22, 23].map(|degrees| Transaction::read(SENSOR, vec![degrees]))),
    });
    let device = || RefCellDevice::new(&wires);
    let mut left = Hd44780::new(Pcf8574::new(device(), LEFT), left_sim.delay(), CONFIG);
    let mut right =
        Hd44780::new(Backpack::<Chip, _>::new(device(), RIGHT), right_sim.delay(), CONFIG);

    for _ in 0..3 {
        let mut degrees = [0];
        device().read(SENSOR, &mut degrees).unwrap();
        write!(left, "{}° ", degrees[0]).unwrap();
        write!(right, "{:#x} ", degrees[0]).unwrap();
    }
    left_sim.assert_rows(&["21° 22° 23°"]);
    right_sim.assert_rows(&["0x15 0x16 0x17"]);

    // One display is used between the polls of the other.
    let mut frame = Frame::<16, 2>::new(&CONFIG);
    frame.print("Polled");
    superloop(&left_sim, |now| {
        right.set_backlight(Switch::Off)?;
        left.poll_flush(&mut frame, now)
    })
    .unwrap();
    left_sim.assert_rows(&["Polled"]);
    assert!(left_sim.is_backlight_on() && !right_sim.is_backlight_on());
    wires.borrow_mut().sensor.done();
}
