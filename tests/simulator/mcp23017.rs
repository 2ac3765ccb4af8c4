//! The MCP23017, and Adafruit's RGB plate.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c as _;
use hd44780_lcd::sim::ViolationKind::BusContention;
use hd44780_lcd::sim::{BackpackWiring, Fault, I2c, Simulator};

use crate::host::{MS, kinds, lcd};

fn plate(writes: &[&[u8]]) -> (Simulator, I2c) {
    let sim = lcd();
    let mut i2c = sim.mcp23017(0x20, BackpackWiring::ADAFRUIT_RGB_PLATE, 400_000);
    writes.iter().for_each(|bytes| i2c.write(0x20, bytes).unwrap());
    (sim, i2c)
}

fn read<const N: usize>(i2c: &mut I2c, register: u8) -> [u8; N] {
    let mut bytes = [0; N];
    i2c.write_read(0x20, &[register], &mut bytes).unwrap();
    bytes
}

#[test]
fn the_plate_has_the_module_on_port_b_with_its_data_lines_reversed() {
    let (sim, mut i2c) = plate(&[&[0x01, 0x00]]);
    sim.advance_ns(40 * MS);
    // The nibbles 3, 3, 3, 2, 2, 8, 0 and C as instructions, then 4 and 1 as data.
    for port in [0x18, 0x18, 0x18, 0x08, 0x08, 0x02, 0x00, 0x06, 0x84, 0x90] {
        for levels in [port, port | 0x20, port] {
            i2c.write(0x20, &[0x13, levels]).unwrap();
        }
        sim.advance_ns(5 * MS);
    }
    sim.assert_rows(&["A"]);
}

#[test]
fn a_colour_is_lit_while_its_pin_is_a_low_output() {
    let (sim, mut i2c) = plate(&[]);
    assert_eq!((sim.rgb_backlight(), sim.is_backlight_on()), ([false; 3], false));
    i2c.write(0x20, &[0x00, 0x3F, 0xFE]).unwrap();
    for (a, b, colours) in [
        (0x80, 0x01, [true, false, false]),
        (0x40, 0x01, [false, true, false]),
        (0xC0, 0x00, [false, false, true]),
    ] {
        i2c.write(0x20, &[0x14, a, b]).unwrap();
        assert_eq!((sim.rgb_backlight(), sim.is_backlight_on()), (colours, true));
    }
}

#[test]
fn buttons_need_the_pull_ups_and_follow_the_input_polarity() {
    let (sim, mut i2c) = plate(&[]);
    sim.drive_expander_pin(3, Some(PinState::Low));
    assert_eq!(read(&mut i2c, 0x12), [0x00]);
    i2c.write(0x20, &[0x0C, 0x1F]).unwrap();
    assert_eq!(read(&mut i2c, 0x12), [0x17]);
    i2c.write(0x20, &[0x02, 0x1F]).unwrap();
    assert_eq!((read(&mut i2c, 0x12), read(&mut i2c, 0x14)), ([0x08], [0x00]));
}

#[test]
fn a_spare_output_can_be_read_and_must_not_be_driven_against() {
    let (sim, mut i2c) = plate(&[&[0x12, 0x20]]);
    assert!(!sim.is_expander_pin_high(5));
    i2c.write(0x20, &[0x00, 0xDF]).unwrap();
    assert!(sim.is_expander_pin_high(5));
    sim.assert_no_violations();
    sim.drive_expander_pin(5, Some(PinState::Low));
    assert_eq!(kinds(&sim), [BusContention]);
}

#[test]
fn the_pointer_follows_bank_and_seqop() {
    // IOCON, the first address read, and what three reads give. OLATA is 0x0A and OLATB is 0x0B.
    for (iocon, start, expected) in [
        (0x00, 0x14, [0x0A, 0x0B, 0xFF]),
        (0x20, 0x15, [0x0B, 0x0A, 0x0B]),
        (0x20, 0x0A, [0x20; 3]),
        (0x80, 0x1A, [0x0B, 0xFF, 0x00]),
        (0xA0, 0x0A, [0x0A; 3]),
        (0xA0, 0x1A, [0x0B; 3]),
    ] {
        let (_, mut i2c) = plate(&[&[0x14, 0x0A, 0x0B], &[0x0B, iocon]]);
        assert_eq!(read(&mut i2c, start), expected, "IOCON {iocon:#04X}");
    }
}

#[test]
fn zero_at_address_5_leaves_bank_0_from_either_bank() {
    for iocon in [0x00, 0x80] {
        let (_, mut i2c) = plate(&[&[0x0A, iocon], &[0x05, 0x00]]);
        assert_eq!(read(&mut i2c, 0x00), [0xFF, 0xFF, 0x00]);
    }
}

#[test]
fn power_loss_resets_the_registers_but_not_a_pressed_button() {
    let (sim, mut i2c) = plate(&[&[0x00, 0x1F, 0x00], &[0x0A, 0xA0]]);
    sim.drive_expander_pin(0, Some(PinState::Low));
    sim.inject(Fault::PowerLoss);
    assert_eq!((read(&mut i2c, 0x00), read(&mut i2c, 0x0A)), ([0xFF; 2], [0x00]));
    i2c.write(0x20, &[0x0C, 0x03]).unwrap();
    assert_eq!(read(&mut i2c, 0x12), [0x02]);
}

#[test]
fn after_a_reset_a_write_for_the_latch_lands_in_iocon_and_moves_the_map_at_once() {
    // Without BANK it runs on through GPPU to the latches, and then wraps round to IODIR.
    let (sim, mut i2c) = plate(&[&[0x0A, 0x01, 0x01, 0, 0, 0, 0, 0, 0, 0, 0, 0x20, 0, 0xDF]]);
    assert!(sim.is_expander_pin_high(5));
    assert_eq!(read(&mut i2c, 0x0A), [0x00], "bit 0 of IOCON does not exist");
    // With BANK, the second byte goes to 0x0B, which is then no register.
    let (_, mut i2c) = plate(&[&[0x0A, 0x80, 0x00]]);
    assert_eq!(read(&mut i2c, 0x05), [0x80]);
}
