//! Reading a frame's rows as text.

use hd44780_lcd::sim::CharacterRom;
use hd44780_lcd::{Area, Font, Frame, Rom};

use crate::rig::{Module, Rig};
use crate::support::HEART;

fn showing(text: &str, font: &'static Font) -> Frame<16, 2> {
    let mut frame = Frame::new(&Module::LCD_16X2.config).with_font(font);
    frame.print(text);
    frame
}

#[test]
fn a_row_is_equal_to_its_text_and_prints_as_it() {
    static FONT: Font = Font::join(&[Font::new(&[('💚', HEART)]), Font::EUROPEAN]);
    for text in ["", "  21.5°C", "äñ¥→█ｱ", "Zażółć €λЖ", "\u{0}\u{7}💚", "0123456789abcde~"]
    {
        let frame = showing(text, &FONT);
        assert_eq!(frame.rows(), [text, ""]);
        assert_eq!(frame.rows()[0].to_string(), text);
    }
}

#[test]
fn only_spaces_at_the_end_are_ignored() {
    let frame = showing(" ab é", &Font::LATIN);
    let [row, _] = frame.rows();
    assert_eq!(row, format!("{:20}", " ab é").as_str());
    for other in ["", "ab é", " ab", " ab e", " ab è", " aB é", " ab éx", " ab é           x"]
    {
        assert_ne!(row, other);
    }
}

#[test]
fn a_character_that_cannot_be_shown_reads_as_what_was_drawn_instead() {
    let frame = showing("é…漢", &Font::GREEK);
    assert_eq!(frame.rows()[0], "e...?");
    for other in ["é...?", "e…?", "e...漢"] {
        assert_ne!(frame.rows()[0], other);
    }
}

#[test]
fn characters_that_share_a_code_are_all_equal_to_it() {
    let frame = showing("Привет アイ", &Font::CYRILLIC);
    assert_eq!(frame.rows()[0], "Привет アイ");
    assert_eq!(frame.rows()[0].to_string(), "Пpивeт ｱｲ");
}

#[test]
fn every_code_reads_as_the_character_that_the_simulator_shows() {
    for (chart, rom) in [(CharacterRom::A00, &Rom::A00), (CharacterRom::A02, &Rom::A02)] {
        let mut rig = Rig::<16, 2>::new(Module::LCD_16X2.with_rom(chart, rom));
        for code in 0x20..=0xFF {
            rig.frame.clear();
            rig.frame.write_bytes(&[code]);
            rig.flush();
            let [row, _] = rig.frame.rows();
            assert_eq!(row, row.to_string().as_str());
            let shown = rig.sim.rows()[0].chars().next().unwrap();
            if rom.code(shown) == Some(code) {
                assert_eq!(row, shown.to_string().as_str(), "code {code:#x}");
            }
        }
    }
}

#[test]
fn a_code_that_the_table_lacks_reads_as_the_replacement_character() {
    let mut frame = Frame::<16, 2>::new(&Module::LCD_16X2.config.with_rom(&Rom::ASCII));
    frame.write_bytes(&[0xE1, b'?']);
    assert_eq!(frame.rows()[0], "\u{FFFD}?");
    assert_ne!(frame.rows()[0], "\u{FFFD}\u{FFFD}");
}

#[test]
fn debug_writes_a_string_literal() {
    let frame = showing("\u{3} \"é\" \\", &Font::EUROPEAN);
    assert_eq!(format!("{:?}", frame.rows()), r#"["\u{3} \"é\" \\", ""]"#);
}

#[test]
fn each_step_of_a_bar_reads_differently() {
    let mut frame = Frame::<16, 2>::new(&Module::LCD_16X2.config.with_rom(&Rom::A02));
    for dots in 0..=8 {
        frame.horizontal_bar(Area::in_row(dots, 0, 1), dots.into(), 5).unwrap();
        frame.vertical_bar(Area::in_row(dots, 1, 1), dots.into(), 8).unwrap();
    }
    assert_eq!(frame.rows(), [" ▎▍▋▊████", " ▁▂▃▄▅▆▇█"]);
    frame.big_digits(Area::new(0, 0, 16, 2), 20).unwrap();
    assert_eq!(frame.rows(), ["≡≡█ █▔█", "█▂▂ █▂█"]);
}
