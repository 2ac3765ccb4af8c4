//! Bad input is refused before the bus is touched, and loses nothing.

use hd44780_lcd::bus::PinError;
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{CharacterSize, Config, Error, Frame, Geometry, InputError, Rom, TallGlyph};

use crate::support::HEART;
use crate::support::wires::{TestLcd, Wires};
use crate::{CONFIG, ready};

#[track_caller]
fn assert_refused(call: impl Fn(&mut TestLcd) -> Result<(), Error<PinError>>, why: InputError) {
    let (sim, mut lcd) = ready(Wires::FourBitOpenDrain);
    lcd.print("ab").unwrap();
    let counts = sim.counts();
    assert_eq!(call(&mut lcd), Err(Error::Input(why)));
    assert_eq!(sim.counts(), counts);
    lcd.print("c").unwrap();
    assert_eq!(sim.counts().transfers(), counts.transfers() + 1);
    sim.assert_rows(&["abc"]);
}

#[test]
fn positions() {
    for (column, row) in [(16, 0), (0, 2), (255, 255)] {
        assert_refused(|lcd| lcd.set_cursor(column, row), InputError::Position);
    }
}

#[test]
fn slots() {
    for slot in [8, 32, 255] {
        assert_refused(|lcd| lcd.define_glyph(slot, &HEART), InputError::Slot);
        assert_refused(|lcd| lcd.read_glyph(slot).map(drop), InputError::Slot);
    }
    assert_refused(
        |lcd| lcd.define_tall_glyph(0, &TallGlyph::default()),
        InputError::CharacterSize,
    );
    assert_refused(|lcd| lcd.read_tall_glyph(0).map(drop), InputError::CharacterSize);
}

#[test]
fn addresses() {
    for (address, length) in [(0x28, 1), (0x27, 2), (0x68, 0), (0x80, 1), (0xFF, 300)] {
        assert_refused(|lcd| lcd.write_ddram(address, &vec![0; length]), InputError::Address);
        assert_refused(|lcd| lcd.read_ddram(address, &mut vec![0; length]), InputError::Address);
    }
    assert_refused(|lcd| lcd.write_cgram(63, &[0, 0]), InputError::Address);
    assert_refused(|lcd| lcd.read_cgram(64, &mut [0]), InputError::Address);
}

#[test]
fn a_frame_for_another_rom() {
    let roms = [&Rom::A00, &Rom::A02, &Rom::CYRILLIC, &Rom::ST7066U_0B, &Rom::ASCII];
    for (ours, theirs) in (0..roms.len()).flat_map(|a| (0..roms.len()).map(move |b| (a, b))) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Wires::FourBit.lcd(&sim, CONFIG.with_rom(roms[ours]));
        let refusal = lcd.flush(&mut Frame::<16, 2>::new(&CONFIG.with_rom(roms[theirs]))).err();
        assert_eq!(refusal, (ours != theirs).then_some(Error::Input(InputError::FrameRom)));
    }
}

#[test]
fn an_impossible_configuration_fails_every_call() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let config = Config::new(Geometry::LCD_16X2).with_character_size(CharacterSize::Dots5x10);
    let mut lcd = Wires::FourBit.lcd(&sim, config);
    for result in [lcd.init(), lcd.print("A"), lcd.clear()] {
        assert_eq!(result, Err(Error::Input(InputError::CharacterSize)));
    }
    assert_eq!(sim.counts().calls(), 0);
}
