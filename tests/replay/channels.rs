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
