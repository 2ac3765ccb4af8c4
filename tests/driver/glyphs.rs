//! Custom characters, 5x8 and 5x10.

use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{
    CharacterSize, Config, CursorStyle, Frame, Geometry, Glyph, Hd44780, Switch, TallGlyph,
    TextDirection,
};

use crate::ready;
use crate::support::HEART;
use crate::support::wires::Wires;

const TALL: Config = Config::new(Geometry::LCD_16X1).with_character_size(CharacterSize::Dots5x10);

fn ramp<const ROWS: usize>(slot: u8) -> [u8; ROWS] {
    std::array::from_fn(|row| (slot * 3 + row as u8) % 32)
}

#[test]
fn eight_slots_lie_eight_bytes_apart() {
    for wires in Wires::ALL {
        let (sim, mut lcd) = ready(wires);
        (0..8).for_each(|slot| lcd.define_glyph(slot, &Glyph::new(ramp(slot))).unwrap());
        let cgram: Vec<u8> = (0..64).map(|address| sim.cgram(address)).collect();
        assert_eq!(cgram, (0..8).flat_map(ramp::<8>).collect::<Vec<_>>());
        lcd.print("\0\u{7}").unwrap();
        sim.assert_rows(&["\0\u{7}"]);
    }
}

#[test]
fn tall_slots_lie_sixteen_bytes_apart_and_show_by_even_codes() {
    for wires in Wires::READABLE {
        let sim = Simulator::new(Panel::LCD_16X1);
        let mut lcd = wires.lcd(&sim, TALL);
        for slot in 0..4 {
            let glyph = TallGlyph::new(ramp(slot));
            lcd.define_tall_glyph(slot, &glyph).unwrap();
            assert_eq!(std::array::from_fn(|row| sim.cgram(slot * 16 + row as u8)), glyph.rows());
            assert_eq!(lcd.read_tall_glyph(slot), Ok(glyph));
        }
        lcd.print("\0\u{3}\u{4}").unwrap();
        assert_eq!([0, 1, 2].map(|address| sim.ddram(address)), [0, 6, b'?']);

        lcd.define_glyph(1, &HEART).unwrap();
        assert_eq!(lcd.read_tall_glyph(1).unwrap().rows(), [0, 10, 31, 31, 14, 4, 0, 0, 0, 0, 0]);
        sim.assert_no_violations();
    }
}

#[test]
fn a_frame_takes_raw_codes_for_tall_slots_as_the_display_does() {
    let (sim, mut frame) = (Simulator::new(Panel::LCD_16X1), Frame::<16, 1>::new(&TALL));
    frame.write_bytes(&[2, 7, 12]);
    Wires::FourBit.lcd(&sim, TALL).flush(&mut frame).unwrap();
    assert_eq!([0, 1, 2].map(|address| sim.ddram(address)), [2, 6, 4]);
}

#[test]
fn upload_and_read_back_ignore_the_entry_mode_and_keep_it() {
    for wires in Wires::READABLE {
        let (sim, mut lcd) = ready(wires);
        lcd.set_text_direction(TextDirection::RightToLeft).unwrap();
        lcd.set_autoscroll(Switch::On).unwrap();
        lcd.set_cursor(5, 1).unwrap();
        lcd.define_glyph(2, &HEART).unwrap();
        assert_eq!((lcd.read_glyph(2), sim.glyph(2)), (Ok(HEART), HEART));
        let mut rows = [0; 3];
        lcd.read_cgram(17, &mut rows).unwrap();
        assert_eq!(rows, [10, 31, 31]);

        assert_eq!((lcd.cursor(), sim.state().shift()), ((5, 1), 0));
        lcd.print("ab").unwrap();
        sim.assert_rows(&["", "      ba"]);
    }
}

#[test]
fn a_visible_cursor_adds_nothing_to_the_traffic_that_mocks_expect() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::new(Geometry::LCD_16X2));
    lcd.set_cursor_style(CursorStyle::Blink).unwrap();
    let before = sim.transfers().len();
    lcd.define_glyph(1, &Glyph::new([5; 8])).unwrap();
    let expected = [&[Instruction(0x48)][..], &[Data(5); 8], &[Instruction(0x80)]].concat();
    assert_eq!(sim.transfers()[before..], expected);
}
