//! Text with glyphs on demand.

use hd44780_lcd::sim::{CharacterRom, Transfer};
use hd44780_lcd::{Font, Glyph, Rom};

use crate::dots;
use crate::rig::{Module, Rig};
use crate::support::HEART;

#[test]
fn european_text_reads_right_on_rom_a00_in_either_normal_form() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    for (composed, decomposed) in [
        ("Zażółć gęślą", "Zaz\u{307}o\u{301}łc\u{301} ge\u{328}s\u{301}la\u{328}"),
        ("Température 21°C", "Tempe\u{301}rature 21°C"),
        ("Привет", "Привет"),
        ("Київ, Йорк", "Киі\u{308}в, И\u{306}орк"),
        ("Καλημέρα", "Καλημε\u{301}ρα"),
        (r"C:\~ 5€ ↑↓", r"C:\~ 5€ ↑↓"),
    ] {
        rig.show(decomposed);
        rig.sim.assert_rows(&[composed]);
        assert_eq!(rig.frame.stand_ins(), 0);
        assert_eq!(rig.show(composed), []);
    }
}

#[test]
fn every_glyph_of_the_font_reaches_the_screen() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2.with_rom(CharacterRom::A02, &Rom::ASCII));
    let letters = ('À'..='ӿ').filter(|&letter| Rom::ASCII.code(letter).is_none());
    for letter in letters.filter(|&letter| Font::EUROPEAN.glyph(letter).is_some()) {
        rig.show(&letter.to_string());
        assert_eq!(rig.sim.screen().cell(0, 0), Font::EUROPEAN.glyph(letter), "{letter}");
    }
}

#[test]
fn what_the_rom_has_takes_no_slot() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    // The Cyrillic letters look like Latin ones.
    assert_eq!(rig.show("ä°Ар"), [0xE1, 0xDF, b'A', b'p'].map(Transfer::Data));
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2.with_rom(CharacterRom::A02, &Rom::A02));
    assert_eq!(rig.show("é"), [Transfer::Data(0xE9)]);
}

#[test]
fn what_the_font_lacks_falls_back_and_is_no_stand_in() {
    let mut rig = Rig::<16, 2>::with_font(Module::LCD_16X2, &Font::GREEK);
    rig.show("λ żœ€ 漢");
    rig.sim.assert_rows(&["λ zoeEUR ?"]);
    assert_eq!(rig.frame.stand_ins(), 0);
}

#[test]
fn a_users_font_adds_to_the_built_in_one_and_overrides_it() {
    const BAR: Glyph = Glyph::new([4; 8]);
    static MINE: Font = Font::join(&[Font::new(&[('💚', HEART), ('é', BAR)]), Font::LATIN]);
    let mut rig = Rig::<16, 2>::with_font(Module::LCD_16X2, &MINE);
    rig.show("💚\u{FE0F}e\u{301}ż");
    let expected = [HEART.rows(), BAR.rows(), dots::of_glyph('ż'), dots::BLANK];
    assert_eq!(dots::cells(&rig.sim.screen())[..4], expected);
}

#[test]
fn a_new_font_shows_none_of_the_old_ones_glyphs() {
    static FIRST: Font = Font::new(&[('💚', HEART)]);
    let mut rig = Rig::<16, 2>::with_font(Module::LCD_16X2, &FIRST);
    rig.show("💚💚");
    rig.frame = rig.frame.with_font(&Font::LATIN);
    rig.frame.print("À");
    rig.flush();
    rig.sim.assert_rows(&["À"]);
}
