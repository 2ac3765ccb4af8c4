//! Text on the screen. The ROM tables have tests of their own.

use hd44780_lcd::sim::{CharacterRom, Panel, Simulator};
use hd44780_lcd::{Error, InputError, Overflow, Rom};

use crate::support::wires::Wires;
use crate::{CONFIG, ready};

#[track_caller]
fn assert_shows(text: &str, rows: &[&str]) {
    let (sim, mut lcd) = ready(Wires::FourBit);
    lcd.print(text).unwrap();
    sim.assert_rows(rows);
}

#[test]
fn rows_fill_in_order_and_the_first_follows_the_last() {
    assert_shows("0123456789abcdefghijklmnopqrstuvXY", &["XY23456789abcdef", "ghijklmnopqrstuv"]);
    assert_shows("one\ntwo\nX", &["Xne", "two"]);
}

#[test]
fn line_breaks_and_tabs() {
    assert_shows("one\r\ntwo\rT", &["one", "Two"]);
    assert_shows("0123456789abcdef\rX", &["X123456789abcdef"]);
    assert_shows("a\tbcde\tf", &["a   bcde    f"]);
}

#[test]
fn clipped_text_is_dropped() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBit.lcd(&sim, CONFIG.with_overflow(Overflow::Clip));
    lcd.print("0123456789abcdef lost\ntwo\nlost\rlost\nlost").unwrap();
    sim.assert_rows(&["0123456789abcdef", "two"]);
}

#[test]
fn pasted_text_shows_what_was_meant() {
    assert_shows("\u{FEFF}“It’s”\u{A0}−5\u{202F}℃…", &["\"It's\" -5 °C..."]);
    assert_shows("Zu\u{308}rich, Łódź", &["Zürich, Lodz"]);
    assert_shows("ガス がす ｶﾞｽ", &["ｶﾞｽ ｶﾞｽ ｶﾞｽ"]);
    assert_shows("a\u{1B}\u{8}\u{7F}b 😀\\~", &["ab ???"]);
}

#[test]
fn each_rom_shows_its_own_letters() {
    for (rom, chip, text) in [
        (&Rom::A00, CharacterRom::A00, "äöü ¥ 5°C 2Ω →"),
        (&Rom::A02, CharacterRom::A02, "Çà ÿ ½ 5°C \\~"),
        (&Rom::CYRILLIC, CharacterRom::Cyrillic, "Привет, Ёжик"),
        (&Rom::ST7066U_0B, CharacterRom::St7066u0b, "Été à 5°C \\~"),
        (&Rom::ASCII, CharacterRom::A02, "{plain} \\~"),
    ] {
        let sim = Simulator::new(Panel::LCD_16X2).with_rom(chip);
        Wires::FourBit.lcd(&sim, CONFIG.with_rom(rom)).print(text).unwrap();
        sim.assert_rows(&[text]);
    }
}

#[test]
fn a_rom_of_ones_own() {
    static MINE: Rom = Rom::new(&[('é', 0x82)]).without_ascii("~").with_replacement(0xFF);
    let sim = Simulator::new(Panel::LCD_16X2);
    Wires::FourBit.lcd(&sim, CONFIG.with_rom(&MINE)).print("ée\u{301}è~").unwrap();
    assert_eq!([0, 1, 2, 3].map(|address| sim.ddram(address)), [0x82, 0x82, b'e', 0xFF]);
}

#[test]
fn any_writer_will_do() {
    fn report(out: &mut dyn std::fmt::Write) -> std::fmt::Result {
        writeln!(out, "{:>5.1}°C", 21.46)
    }
    let (sim, mut lcd) = ready(Wires::FourBit);
    report(&mut lcd).unwrap();
    sim.assert_rows(&[" 21.5°C"]);
}

#[cfg(feature = "ufmt")]
#[test]
fn ufmt_writes_too() {
    let (sim, mut lcd) = ready(Wires::FourBit);
    ufmt::uwrite!(lcd, "{}°C", -5).unwrap();
    sim.assert_rows(&["-5°C"]);
}

#[test]
fn a_value_that_fails_to_format_is_an_error() {
    struct Broken;
    impl std::fmt::Display for Broken {
        fn fmt(&self, _: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            Err(std::fmt::Error)
        }
    }
    let (_, mut lcd) = ready(Wires::FourBit);
    assert_eq!(write!(lcd, "{Broken}"), Err(Error::Input(InputError::Format)));
}

#[cfg(feature = "async")]
#[test]
fn an_async_write_that_is_too_long_sends_nothing() {
    use embassy_futures::block_on;

    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = hd44780_lcd::asynch::Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    assert_eq!(block_on(write!(lcd, "{:257}", "")), Err(Error::Input(InputError::TextTooLong)));
    assert_eq!(sim.counts().calls(), 0);
    block_on(write!(lcd, "{:>256}", "end")).unwrap();
    sim.assert_rows(&["", "             end"]);
}

#[test]
fn a_step_back_from_a_full_clipped_row_reaches_its_last_character() {
    use hd44780_lcd::Direction::{Left, Right};
    use hd44780_lcd::TextDirection::{LeftToRight, RightToLeft};

    for (direction, other, start, (back, on), erased) in [
        (LeftToRight, RightToLeft, 0, (Left, Right), "0123456789abcde"),
        (RightToLeft, LeftToRight, 15, (Right, Left), " edcba9876543210"),
    ] {
        for ending in ["", "lost", "\n", "\nlost"] {
            for detour in 0..3 {
                let sim = Simulator::new(Panel::LCD_16X2);
                let mut lcd = Wires::FourBit.lcd(&sim, CONFIG.with_overflow(Overflow::Clip));
                lcd.set_text_direction(direction).unwrap();
                lcd.set_cursor(start, 1).unwrap();
                write!(lcd, "0123456789abcdef{ending}").unwrap();
                match detour {
                    1 => lcd.move_cursor(on).unwrap(),
                    2 => [other, direction]
                        .iter()
                        .for_each(|&it| lcd.set_text_direction(it).unwrap()),
                    _ => {}
                }
                lcd.print("lost").unwrap();
                assert_eq!(lcd.cursor(), (15 - start, 1));

                lcd.move_cursor(back).unwrap();
                lcd.print(" ").unwrap();
                lcd.move_cursor(back).unwrap();
                sim.assert_rows(&["", erased]);
                assert_eq!(lcd.cursor(), (15 - start, 1));
            }
        }
    }
}

proptest::proptest! {
    #![proptest_config(crate::support::seeded(200))]

    #[test]
    fn any_text_shows_the_same_however_it_is_cut(
        pieces in proptest::collection::vec("[^\\p{M}]{0,8}|[\r\n\t]|[a-z]{10}", 0..10),
    ) {
        let screen_after = |pieces: &[String]| {
            let (sim, mut lcd) = crate::ready(Wires::EightBit);
            pieces.iter().for_each(|piece| lcd.print(piece).unwrap());
            sim.assert_no_violations();
            (sim.screen(), sim.state(), lcd.cursor())
        };
        let (screen, state, cursor) = screen_after(&[pieces.concat()]);
        assert_eq!(screen_after(&pieces), (screen, state, cursor));
        assert_eq!(state, screen_after(&[]).1, "text became an instruction");
    }
}
