//! The exact bytes of init, one character and the backlight, against embedded-hal-mock.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock as I2cMock, Transaction as I2c};
use embedded_hal_mock::eh1::spi::{Mock as SpiMock, Transaction as Spi};
use hd44780_lcd::bus::{BacklightBus, Button, Color, Hc595, Mcp23008, Mcp23017, Pcf8574};
use hd44780_lcd::{Hd44780, Switch};

use crate::rig::CONFIG;

/// At this clock two bytes on the wire outlast every short wait.
const CLOCK_HZ: u32 = 50_000;

// The flowchart's nibbles, cut where it waits for milliseconds.
const WAKE: &[u8] = &[0x3];
/// Twice more; 4 bits; two lines; display off; clear.
const SET_UP: &[u8] = &[0x3, 0x3, 0x2, 0x2, 0x8, 0x0, 0x8, 0x0, 0x1];
/// Count upwards; display on; address 0.
const SWITCH_ON: &[u8] = &[0x0, 0x6, 0x0, 0xC, 0x8, 0x0];
const LETTER_A: &[u8] = &[0x4, 0x1];

/// These boards have E on bit 2.
fn strobes(nibbles: &[u8], port_for: impl Fn(u8) -> u8) -> Vec<u8> {
    nibbles.iter().flat_map(|&nibble| [port_for(nibble) | 0x04, port_for(nibble)]).collect()
}

fn init_print_and_darken(bus: impl BacklightBus) {
    let mut lcd = Hd44780::new(bus, NoopDelay, CONFIG);
    lcd.init().unwrap();
    lcd.print("A").unwrap();
    lcd.set_backlight(Switch::Off).unwrap();
}

#[test]
fn pcf8574() {
    // RS on bit 0, R/W on bit 1, the backlight on bit 3, data on bits 4 to 7.
    let instruction = |nibble: u8| nibble << 4 | 0x08;
    let write = |bytes| I2c::write(0x27, bytes);
    let mut i2c = I2cMock::new(&[
        I2c::read(0x27, vec![0xFF]),
        // It powers up with every output high. E falls alone, which ends a read.
        write(vec![0xFB]),
        write(vec![0x38, 0x3C, 0x38]),
        write(strobes(SET_UP, instruction)),
        write(strobes(SWITCH_ON, instruction)),
        // RS rises a byte ahead of E.
        write(vec![0x49, 0x4D, 0x49, 0x1D, 0x19]),
        write(vec![0x11]),
    ]);
    init_print_and_darken(Pcf8574::new(&mut i2c, 0x27).with_clock_hz(CLOCK_HZ));
    i2c.done();
}

#[test]
fn mcp23008() {
    const IODIR: u8 = 0x00;
    const IOCON: u8 = 0x05;
    const OLAT: u8 = 0x0A;
    // RS on bit 1, data on bits 3 to 6, the backlight on bit 7.
    let instruction = |nibble: u8| nibble << 3 | 0x80;
    let output = |bytes: Vec<u8>| I2c::write(0x20, [vec![OLAT], bytes].concat());
    let mut i2c = I2cMock::new(&[
        I2c::write(0x20, vec![IOCON, 0x20]),
        // Bit 0 is not wired, and stays an input.
        I2c::write(0x20, vec![IODIR, 0x01]),
        I2c::write_read(0x20, vec![OLAT], vec![0x00]),
        output(vec![0x80]),
        output(strobes(WAKE, instruction)),
        output(strobes(SET_UP, instruction)),
        output(strobes(SWITCH_ON, instruction)),
        output(vec![0xA2, 0xA6, 0xA2, 0x8E, 0x8A]),
        output(vec![0x0A]),
    ]);
    init_print_and_darken(Mcp23008::new(&mut i2c, 0x20).with_clock_hz(CLOCK_HZ));
    i2c.done();
}

#[test]
fn mcp23017() {
    // Port A's addresses with BANK=1. Port B's are 0x10 higher.
    const IODIR: u8 = 0x00;
    const IPOL: u8 = 0x01;
    const IOCON: u8 = 0x05;
    const GPPU: u8 = 0x06;
    const GPIO: u8 = 0x09;
    const OLAT: u8 = 0x0A;
    const B: u8 = 0x10;
    let read = |register, value| I2c::write_read(0x20, vec![register], vec![value]);
    let store = |register, value| I2c::write_read(0x20, vec![register, value], vec![value]);
    // Port B has RS on bit 7, E on bit 5, D4 to D7 on bits 4 down to 1, and blue on bit 0.
    let output = |bytes: &[u8]| I2c::write(0x20, [&[B + OLAT], bytes].concat());
    let instructions = |nibbles: &[u8]| {
        let ports = nibbles.iter().map(|nibble| nibble.reverse_bits() >> 3);
        output(&ports.flat_map(|port| [port | 0x20, port]).collect::<Vec<_>>())
    };
    let mut i2c = I2cMock::new(&[
        // BANK=0 from either bank; then BANK and SEQOP, at IOCON's address in that bank.
        store(IOCON, 0x00),
        store(0x0A, 0xA0),
        read(B + OLAT, 0x00),
        read(B + GPPU, 0x00),
        read(B + IODIR, 0xFF),
        store(OLAT, 0x00),
        store(B + OLAT, 0x00),
        store(IPOL, 0x00),
        store(B + IPOL, 0x00),
        // The five buttons have pull-ups, and the spare pin is an input too.
        store(GPPU, 0x1F),
        store(B + GPPU, 0x00),
        store(IODIR, 0x3F),
        store(B + IODIR, 0x00),
        output(&[0x00]),
        instructions(WAKE),
        instructions(SET_UP),
        instructions(SWITCH_ON),
        output(&[0x84, 0xA4, 0x84, 0xB0, 0x90]),
        // Blue off; red and green off.
        output(&[0x91]),
        I2c::write(0x20, vec![OLAT, 0xC0]),
        // Cyan.
        read(IOCON, 0xA0),
        store(OLAT, 0x40),
        store(B + OLAT, 0x90),
        // The buttons.
        read(IOCON, 0xA0),
        read(GPIO, 0x5B),
        // Off again. After a read, rp2040-hal could lose a write that does not end in a read.
        store(B + OLAT, 0x91),
        store(OLAT, 0xC0),
    ]);
    let mut bus = Mcp23017::new(&mut i2c, 0x20).with_clock_hz(CLOCK_HZ);
    init_print_and_darken(&mut bus);
    bus.set_color(Color::Cyan).unwrap();
    assert!(bus.read_buttons().unwrap().is_pressed(Button::Down));
    bus.set_backlight(Switch::Off).unwrap();
    i2c.done();
}

#[test]
fn hc595() {
    // RS on bit 1, D4 to D7 on bits 6 down to 3, the backlight on bit 7.
    let instruction = |nibble: u8| nibble.reverse_bits() >> 1 | 0x80;
    let bytes = [
        vec![0x80],
        strobes(&[WAKE, SET_UP, SWITCH_ON].concat(), instruction),
        vec![0x92],
        strobes(LETTER_A, |nibble| instruction(nibble) | 0x02),
        vec![0x42],
    ];
    // Chip select latches each byte.
    let latched =
        |byte| [Spi::transaction_start(), Spi::write_vec(vec![byte]), Spi::transaction_end()];
    let mut spi = SpiMock::new(&bytes.concat().into_iter().flat_map(latched).collect::<Vec<_>>());
    init_print_and_darken(Hc595::new(&mut spi));
    spi.done();
}
