//! What a program keeps when it leaves the substitutes out.

use hd44780_lcd::sim::Fault;
use hd44780_lcd::{Config, Font, Frame, Overflow};

use crate::{assert_shows, display};

const CONFIG: Config<false> = crate::CONFIG.without_substitutes();

#[test]
fn the_rom_is_shown_and_the_rest_is_replaced() {
    assert_shows(CONFIG, "5°C äµΩｱé“カ€³\\", ["5°C äµΩｱ", "??????"]);
}

#[test]
fn controls_wrapping_and_clipping_work() {
    assert_shows(CONFIG, "a\tb\u{1B}\u{7F}c\r\n12\r3", ["a   bc", "32"]);
    assert_shows(CONFIG, "1234567ｶﾞ", ["1234567", "ｶﾞ"]);
    assert_shows(CONFIG.with_overflow(Overflow::Clip), "123456789\nx", ["12345678", "x"]);
}

#[test]
fn formatting_custom_characters_and_recovery_work() {
    let ((sim, mut lcd), mut frame) = (display(CONFIG), Frame::<8, 2>::new(&CONFIG));
    let glyph = hd44780_lcd::Glyph::new([4; 8]);
    lcd.define_glyph(1, &glyph).unwrap();
    write!(lcd, "{:>3}°\u{1}", 21).unwrap();
    sim.assert_rows(&[" 21°\u{1}"]);

    write!(frame, "{}°é", 5).unwrap();
    sim.inject(Fault::PowerLoss);
    lcd.recover(&mut frame).unwrap();
    sim.assert_rows(&["5°?"]);
}

#[test]
fn a_font_brings_the_substitutes_back() {
    let mut frame = Frame::<8, 2>::new(&CONFIG).with_font(&Font::CYRILLIC);
    frame.print("Жара…");
    assert_eq!(frame.rows(), ["Жара...", ""]);
}

#[cfg(feature = "async")]
#[test]
fn the_async_driver_leaves_them_out_too() {
    let sim = hd44780_lcd::sim::Simulator::new(hd44780_lcd::sim::Panel::LCD_8X2);
    let mut lcd = hd44780_lcd::asynch::Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    embassy_futures::block_on(write!(lcd, "{}°é", 5)).unwrap();
    sim.assert_rows(&["5°?"]);
}
