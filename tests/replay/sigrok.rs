//! Our files as sigrok-cli reads them, and its own export as we read it.

use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::Command;

use hd44780_lcd::sim::Panel;
use hd44780_lcd::sim::replay::Options;

use crate::capture::{record, replay_with};
use crate::round_trips::{ROWS, draw, draw_on_backpack, over_i2c};

/// Gives sigrok-cli a VCD file to sample at 10 MHz. Returns what it prints, if it is installed.
fn sigrok_cli(name: &str, file: &str, arguments: &[&str]) -> Option<String> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, file).unwrap();
    let mut command = Command::new("sigrok-cli");
    let output =
        command.args(["-I", "vcd:downsample=100", "-i"]).arg(path).args(arguments).output();
    if output.as_ref().is_err_and(|error| error.kind() == ErrorKind::NotFound) {
        let is_ci = std::env::var("CI").is_ok_and(|value| value == "true");
        assert!(!is_ci, "sigrok-cli is not installed, and CI needs it");
        // The test harness would hide `eprintln!`.
        let message = format!("SKIPPED {name}: sigrok-cli is not installed\n");
        std::io::stderr().write_all(message.as_bytes()).unwrap();
        return None;
    }
    let output = output.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Some(String::from_utf8(output.stdout).unwrap())
}

#[test]
fn its_export_of_a_parallel_bus_replays() {
    let (_, file) = record(Panel::LCD_16X2, |sim| draw(sim, sim.four_bit_open_drain()));
    let arguments = ["-O", "vcd", "-C", "RS=register select,RW=R/W,E,D4,D5,D6,D7"];
    let Some(export) = sigrok_cli("parallel.vcd", &file, &arguments) else { return };
    let outcome = replay_with(&export, Options::new().with_channel("RS", "register select"));
    outcome.assert_clean(&ROWS);
    assert!(outcome.has_note("taken to be 100 ns"));
}

#[test]
fn its_export_of_i2c_replays() {
    let (_, file) = record(Panel::LCD_16X2, draw_on_backpack);
    let Some(export) = sigrok_cli("i2c.vcd", &file, &["-O", "vcd"]) else { return };
    replay_with(&export, over_i2c()).assert_clean(&ROWS);
}

#[test]
fn its_i2c_decoder_finds_the_bytes_that_were_sent() {
    let (sim, file) = record(Panel::LCD_16X2, draw_on_backpack);
    let arguments = ["-P", "i2c:scl=SCL:sda=SDA", "-A", "i2c=data-write:data-read"];
    let Some(decoded) = sigrok_cli("decoded.vcd", &file, &arguments) else { return };
    let byte = |line: &str| u8::from_str_radix(line.rsplit(' ').next().unwrap(), 16).unwrap();
    let sent: Vec<u8> = sim.i2c_log().iter().flat_map(|message| message.bytes().to_vec()).collect();
    assert_eq!(decoded.lines().map(byte).collect::<Vec<_>>(), sent);
}
