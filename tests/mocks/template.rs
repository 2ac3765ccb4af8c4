//! A pin-by-pin test on embedded-hal-mock, complete in this file so that you can copy it.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use hd44780_lcd::bus::FourBit;
use hd44780_lcd::{Config, Geometry, Hd44780};

/// The level of RS, and the nibble on D7 to D4, at one pulse of E.
type Strobe = (bool, u8);

fn instructions(bytes: &[u8]) -> impl Iterator<Item = Strobe> {
    bytes.iter().flat_map(|byte| [(false, byte >> 4), (false, byte & 0x0F)])
}

fn text(codes: &[u8]) -> impl Iterator<Item = Strobe> {
    instructions(codes).map(|(_, nibble)| (true, nibble))
}

fn pin(levels: impl Iterator<Item = bool>) -> Mock {
    let set = |high| Transaction::set(if high { State::High } else { State::Low });
    Mock::new(&levels.map(set).collect::<Vec<_>>())
}

#[test]
fn shows_the_temperature() {
    // Init: into 4-bit mode; two lines, display off, clear, count upwards, display on, address 0.
    let mut strobes: Vec<Strobe> = vec![(false, 0x3), (false, 0x3), (false, 0x3), (false, 0x2)];
    strobes.extend(instructions(&[0x28, 0x08, 0x01, 0x06, 0x0C, 0x80]));
    // What the code under test adds.
    strobes.extend(instructions(&[0x80 | 0x40]));
    strobes.extend(text(b"21\xDFC"));

    // Every strobe sets RS and each data pin once. E is lowered once before the first.
    let mut rs = pin(strobes.iter().map(|&(is_data, _)| is_data));
    let mut e = pin([false].into_iter().chain(strobes.iter().flat_map(|_| [true, false])));
    let mut data =
        [0, 1, 2, 3].map(|bit| pin(strobes.iter().map(|(_, nibble)| nibble >> bit & 1 == 1)));

    let bus = FourBit::new(&mut rs, &mut e, data.each_mut());
    let mut lcd = Hd44780::new(bus, NoopDelay, Config::new(Geometry::LCD_16X2));
    lcd.init().unwrap();
    lcd.set_cursor(0, 1).unwrap();
    lcd.print("21°C").unwrap();

    rs.done();
    e.done();
    data.iter_mut().for_each(Mock::done);
}
