//! Finding the signals among the channels.

use hd44780_lcd::sim::replay::Options;

use crate::capture::{Capture, error_of, replay, replay_with};

const UNNAMED: [&str; 7] = ["D0", "D1", "D2", "D4", "D5", "D6", "D7"];

#[test]
fn usual_names_are_found_in_any_letter_case() {
    for names in [
        ["rs", "r/w", "en", "db4", "DB5", "Db6", "dB7"],
        ["LCD_RS", "lcd-rw", "Enable", "LCD D4", "data5", "d6", "D [7]"],
        ["RS", "not used", "e", "D4", "D5", "D6", "D7"],
    ] {
        replay(&Capture::with_names(names).hello().text).assert_clean(&["Hello"]);
    }
}

#[test]
fn a_mapping_names_the_others_and_takes_their_channels() {
    let names = ["D7", "Channel 1", "D5", "D0", "D1", "D2", "D3"];
    let mapping = ["rs", "R/W", "EN", "D4", "D5", "D6", "DB7"].into_iter().zip(names);
    let options =
        mapping.fold(Options::new(), |all, (signal, name)| all.with_channel(signal, name));
    replay_with(&Capture::with_names(names).hello().text, options).assert_clean(&["Hello"]);
}

#[test]
fn an_analysers_spare_channels_are_not_taken_for_data_lines() {
    let idle = |names: &[&str]| {
        let declare = |(code, name)| format!("$var wire 1 spare{code} {name} $end\n");
        names.iter().enumerate().map(declare).collect::<String>()
    };
    let names = ["RS", "RW", "E", "DB4", "DB5", "DB6", "DB7"];
    for spare in [&["D0", "D1", "D2", "D3"][..], &["D3"], &["D4", "SDA", "SCL"]] {
        replay(&(idle(spare) + &Capture::with_names(names).data(b"Hi").text)).assert_clean(&["Hi"]);
    }
}

#[test]
fn what_is_missing_is_named() {
    let with = |signal, channel| Options::new().with_channel(signal, channel);
    let file = Capture::with_names(UNNAMED).text;
    for (options, message) in [
        (Options::new(), "for RS, E; the file's channels are D0, D1, D2, D4, D5, D6, D7"),
        (with("RS", "D4"), "no channel was found for E, D4;"),
        (with("D0", "D0"), "no channel was found for RS, E, D3;"),
        (with("SDA", "D0"), "no channel was found for SCL;"),
        (with("RS", "D9"), "there is no channel \"D9\"; the file's channels are D0,"),
        (with("D9", "D0"), "there is no signal \"D9\"; the signals are RS,"),
    ] {
        let error = error_of(&file, options);
        assert!(error.contains(message), "{error}");
    }
    let half_of_i2c = Capture::with_names(["scl", "1", "2", "3", "4", "5", "6"]).text;
    assert!(error_of(half_of_i2c, Options::new()).contains("found for SDA;"));
}

/// `Hello`, with D4 to D7 in one variable. `bits` spells a nibble.
fn with_variable(declaration: &str, bits: impl Fn(u8) -> String) -> String {
    let file = Capture::with_names(["RS", "RW", "E", "a", "b", "c", "d"]).hello().text;
    let moments = (0..16).fold(file, |file, nibble| {
        let levels: String =
            (0..4).map(|bit| format!(" {}{}", nibble >> bit & 1, bit + 4)).collect();
        file.replace(&levels, &format!(" b{} v", bits(nibble)))
    });
    format!("$var {declaration} $end\n{moments}")
}

#[test]
fn a_variable_of_several_bits_is_found_by_its_name() {
    for name in ["D4-D7", "DB7..DB4", "d [7:4]", "lcd_data[3:0]", "LCD_D4_7"] {
        let file = with_variable(&format!("logic 4 v {name}"), |nibble| format!("{nibble:b}"));
        replay(&file).assert_clean(&["Hello"]);
    }
    let ascending = |nibble: u8| format!("{:04b}", nibble.reverse_bits() >> 4);
    replay(&with_variable("wire 4 v D [4:7]", ascending)).assert_clean(&["Hello"]);
    let byte = |nibble| format!("{nibble:b}0000");
    replay(&with_variable("reg 8 v DATA", byte)).assert_clean(&["Hello"]);
}

#[test]
fn a_mapping_may_name_one_bit() {
    let file = with_variable("wire 8 v PORTD", |nibble| format!("{nibble:b}x1"));
    let bits = [("D4", "PORTD[2]"), ("D5", "portd.3"), ("D6", "PORTD4"), ("D7", "PORTD[5]")];
    let options = bits.iter().fold(Options::new(), |all, (line, bit)| all.with_channel(line, bit));
    replay_with(&file, options).assert_clean(&["Hello"]);
    let list = "channels are PORTD[7:0], RS, RW, E, a, b, c, d; one bit is written as PORTD[7]";
    assert!(error_of(&file, Options::new()).ends_with(list));
    for name in ["PORTD", "PORTD[8]", "PORTD[7:0]", "PORTD[0:3]"] {
        assert!(error_of(&file, Options::new().with_channel("D4", name)).ends_with(list));
    }
}

fn with_spares(scope: &str, spares: &[&str], names: [&str; 7]) -> String {
    let declare = |(code, name)| format!("$var wire 1 spare{code} {name} $end\n");
    let spares: String = spares.iter().enumerate().map(declare).collect();
    let capture = Capture::with_names(names).hello().text;
    format!("$scope module {scope} $end\n{spares}$upscope $end\n{capture}")
}

const PLAIN: [&str; 7] = ["RS", "RW", "E", "D4", "D5", "D6", "D7"];

#[test]
fn of_two_channels_that_fit_the_one_that_belongs_with_the_others_is_taken() {
    let prefixed = ["LCD_RS", "LCD_RW", "LCD_E", "LCD_D4", "LCD_D5", "LCD_D6", "LCD_D7"];
    let mixed = ["RS", "RW", "E", "LCD_D4", "LCD_D5", "LCD_D6", "LCD_D7"];
    for (scope, spares, names, note) in [
        ("top", &["D4"][..], prefixed, "D4 is taken from channel \"LCD_D4\", not \"D4\""),
        ("top", &["LCD_D4"], PLAIN, "\"D4\", not \"LCD_D4\""),
        ("top", &["DB4"], PLAIN, "\"D4\", not \"DB4\""),
        ("top", &["EN"], prefixed, "\"LCD_E\", not \"EN\""),
        ("top", &["D4", "D5", "D6", "D7"], mixed, "\"LCD_D7\", not \"D7\""),
        ("motor", &["E"], PLAIN, "\"top.E\", not \"motor.E\""),
    ] {
        let outcome = replay(&with_spares(scope, spares, names));
        outcome.assert_clean(&["Hello"]);
        assert!(outcome.has_note(note), "{:?}", outcome.events);
    }
}

#[test]
fn channels_that_fit_equally_are_refused_by_names_that_can_be_mapped() {
    for (scope, spares, signal, both, right) in [
        ("top", &["EN"][..], "E", "EN, E", "E"),
        ("top", &["D4"], "D4", "D4#1, D4#5", "D4#5"),
        ("other", &PLAIN, "RS", "other.RS, top.RS", "top.RS"),
    ] {
        let file = with_spares(scope, spares, PLAIN);
        let error = error_of(&file, Options::new());
        assert_eq!(error, format!("more than one channel fits {signal}: {both}; name one"));
        replay_with(&file, Options::new().with_channel(signal, right)).assert_clean(&["Hello"]);
    }
    let twice = with_spares("top", &["D4"], PLAIN);
    assert!(error_of(twice, Options::new().with_channel("D4", "d4")).contains("D4#1, D4#5"));
}

#[test]
fn two_names_for_the_same_values_are_no_choice() {
    let outcome = replay(&format!("$var wire 1 e EN $end\n{}", Capture::new().hello().text));
    assert_eq!(outcome.events, replay(&Capture::new().hello().text).events);
}
