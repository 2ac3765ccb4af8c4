//! The KS0073's ROM, which differs from ASCII.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Hd44780};

#[test]
fn displaced_ascii_goes_to_its_own_code_or_is_replaced() {
    let sim = Simulator::new(Panel::KS0073_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::KS0073_20X4);
    lcd.print("$@[\\]^_`{|}~\nÄÖÜäöüß 5°±µé").unwrap();
    let codes: Vec<u8> = (0..12).map(|address| sim.ddram(address)).collect();
    assert_eq!(codes, b"??\xFA\xFB\xFC\x1D\xC4?\xFD?\xFF?");
    sim.assert_rows(&["??[\\]^_?{?}?", "ÄÖÜäöüß 5°±µé"]);
}

#[test]
fn the_simulator_shows_what_the_ascii_codes_hold() {
    let sim = Simulator::new(Panel::KS0073_20X4);
    let mut lcd = Hd44780::new(sim.four_bit(), sim.delay(), Config::KS0073_20X4);
    lcd.write_bytes(b"$@[\\]^_`{|}~").unwrap();
    sim.assert_rows(&["¤¡ÄÖÑÜ§¿äöñü"]);
}
