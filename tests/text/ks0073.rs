//! The KS0073's ROM, which differs from ASCII.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Hd44780};

#[test]
fn displaced_ascii_goes_to_its_own_code_or_is_replaced() {
    let sim = Simulator::new(Panel::KS0073_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::KS0073_20X4);
    lcd.print("$@[\\]^_`{|}~\nÄÖÜäöüß 5°±µé").unwrap();
    let codes: Vec<u8> = (0..12).map(|address| sim.ddram(address)).collect();
    assert_eq!(codes, b"\xA2\xA0\xFA\xFB\xFC\x1D\xC4?\xFD\xFE\xFF\xCE");
    sim.assert_rows(&["$@[\\]^_?{|}~", "ÄÖÜäöüß 5°±µé"]);
}

#[test]
fn its_other_letters_and_signs_are_shown_as_themselves() {
    let sim = Simulator::new(Panel::KS0073_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::KS0073_20X4);
    let rows = ["a@b $5 |~ ¦", "£¥èùìòÇØøÆæÉÈÊêç", "ÁÓÚÝáíóúýÔô", "x¹ m² m³ ½ ¼ ¢"];
    lcd.print(&rows.join("\n")).unwrap();
    sim.assert_rows(&rows);

    lcd.clear().and_then(|()| lcd.print("E\u{302}c\u{327}y\u{301}i\u{300}")).unwrap();
    sim.assert_rows(&["Êçýì"]);
}

#[test]
fn the_simulator_shows_what_the_ascii_codes_hold() {
    let sim = Simulator::new(Panel::KS0073_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::KS0073_20X4);
    lcd.write_bytes(b"$@[\\]^_`{|}~").unwrap();
    sim.assert_rows(&["¤¡ÄÖÑÜ§¿äöñü"]);
}
