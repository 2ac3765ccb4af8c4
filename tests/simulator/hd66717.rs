//! The HD66717 and the WD-C2401P.

use hd44780_lcd::bus::Line::Reset;
use hd44780_lcd::sim::ViolationKind::*;
use hd44780_lcd::sim::{Hd66717State, Panel, Simulator};

use crate::host::{Host, MS, TO_FALL, US, assert_limit, kinds, lcd};

/// Booster and characters on, with the four lines that reset selects.
fn ready(panel: Panel) -> Host {
    let mut host = Host::cold(Simulator::new(panel));
    host.wait_until_ready().instructions(&[0x1C, 0x14]);
    host
}

fn wintek() -> Host {
    let mut host = ready(Panel::WD_C2401P);
    host.instructions(&[0x28, 0x4F, 0xE0]);
    host
}

/// Each of the five lines filled with its number.
fn numbered(panel: Panel) -> Host {
    let mut host = ready(panel);
    for digit in b'0'..=b'4' {
        host.data(&[digit; 12]);
    }
    host
}

fn first_column(host: &Host) -> String {
    host.sim.rows().iter().map(|row| &row[..1]).collect()
}

fn registers(host: &Host) -> Hd66717State {
    host.sim.hd66717_state().unwrap()
}

#[test]
fn the_wintek_shows_two_lines_as_24_columns() {
    let mut host = wintek();
    host.instructions(&[0x0A]).data(b"0123456789AB\xB0");
    assert_eq!((host.sim.cursor(), host.sim.ddram(0x10)), (Some((13, 0)), 0xB0));
    host.data(b"DEFGHIJKLMN").sim.assert_rows(&["0123456789AB°DEFGHIJKLMN"]);
    assert_eq!((host.sim.cursor(), host.status()), (None, 0x20));
    assert_eq!(lcd().hd66717_state(), None);
}

#[test]
fn the_width_is_strapped() {
    let mut host = Host::cold_four_bit(Simulator::new(Panel::hd66717_four_bit(2)));
    host.wait_until_ready().instructions(&[0x1C, 0x14, 0x30]).data(b"OK");
    host.sim.assert_rows(&["OK"]);
    assert!(host.sim.state().is_four_bit());
    assert_eq!(host.sim.state().lines(), 3);
    host.strobe(true, 0).set(Reset, false);
    assert!(!host.sim.state().is_mid_byte());
}

#[test]
fn instructions_take_10_clocks_and_clear_310_and_four_times_that_when_divided() {
    let mut host = wintek();
    for (entry_mode, clock) in [(0x06, 12_500), (0x07, 50_000)] {
        host.instructions(&[entry_mode]);
        assert_eq!(host.execution_ns(false, 0x02), 10 * clock);
        assert_eq!(host.execution_ns(true, b'A'), 10 * clock);
        assert_eq!(host.execution_ns(false, 0x01), 310 * clock);
    }
    assert!(registers(&host).is_clock_divided());
    assert_eq!(host.execution_ns(false, 0x06), 500 * US);
}

#[test]
fn reset_needs_10_ms_then_1000_clocks() {
    let reset = |low_ns, after_ns| {
        let mut host = wintek();
        host.data(b"A").set(Reset, false).wait(low_ns).set(Reset, true);
        assert_eq!((host.sim.ddram(0), host.sim.address_counter()), (b' ', 0));
        assert_eq!(host.sim.hd66717_state(), Simulator::new(Panel::WD_C2401P).hd66717_state());
        host.wait(after_ns - TO_FALL).strobe(false, 0x1C);
        host
    };
    assert_limit(ResetPulse, 10 * MS, |ns| reset(ns, 20 * MS));
    assert_limit(WriteWhileBusy, 12_500 * US, |ns| reset(10 * MS, ns));

    let mut host = wintek();
    host.set(Reset, false).wait(50 * MS).strobe(false, 0x1C);
    assert_eq!(kinds(&host.sim), [WriteWhileBusy]);
}

#[test]
fn the_address_is_set_in_two_parts() {
    let mut host = wintek();
    assert_eq!(host.instructions(&[0xC2, 0xEB]).status(), 0x4B);
    assert_eq!(host.instructions(&[0xE1]).status(), 0x41);
    host.data(b"AB").instructions(&[0xE1]);
    assert_eq!([host.read_data(), host.read_data()], *b"AB");
    host.instructions(&[0x04, 0xC0, 0xF0]).data(b"C");
    assert_eq!(host.status(), 0x0B);
    host.sim.assert_no_violations();
}

#[test]
fn undefined_addresses_and_instructions_are_reported() {
    for address in [&[0xEC][..], &[0xC2, 0xF0], &[0x83], &[0x87]] {
        let mut host = wintek();
        host.instructions(address).sim.assert_no_violations();
        assert_eq!(kinds(&host.data(b"A").sim), [UndefinedAddress]);
    }
    let mut host = wintek();
    host.instructions(&[0xC3, 0xC4, 0xDF, 0x80]).read_data();
    assert_eq!(kinds(&host.sim), [UndefinedInstruction, UndefinedInstruction, UndefinedAddress]);
}

#[test]
fn there_are_four_glyphs() {
    let mut host = wintek();
    host.data(&[3, 4, 15]).instructions(&[0xB8]).data(&[0x15; 8]);
    host.sim.assert_rows(&["\x03\0\x03"]);
    assert_eq!(host.sim.glyph(3).rows(), [0x15; 8]);
}

#[test]
fn every_field_reaches_its_register() {
    let mut host = wintek();
    host.instructions(&[0x0C, 0x17, 0x2D, 0x6D, 0x5A, 0x90]).data(&[0x40, 0x10, 0xC0]);
    host.instructions(&[0x98]).data(&[0xFF; 8]);
    let state = registers(&host);
    assert!(state.is_inverting_cursor_on() && state.is_line_cursor_on());
    assert!(state.are_segments_on() && state.are_annunciators_on() && state.is_booster_on());
    assert_eq!(state.double_height(), [true, false, true]);
    assert_eq!((state.contrast(), state.scroll_line(), state.scroll_dot_row()), (10, 5, 5));
    assert_eq!((state.annunciators(), state.segram()), ([0x40, 0x10, 0xC0], [0x1F; 8]));
    host.sim.assert_no_violations();
}

#[test]
fn the_screen_follows_power_lines_scroll_and_double_height() {
    for (instructions, column) in [
        (&[0x03][..], "0123"),
        (&[0x10], "    "),
        (&[0x18], "    "),
        (&[0x1E], "    "),
        (&[0x1D], "    "),
        (&[0x28], "01  "),
        (&[0x68], "1234"),
        (&[0x50], "4012"),
        (&[0x64], "0123"),
        (&[0x65], "1234"),
        (&[0x39], "0012"),
        (&[0x3A], "0112"),
        (&[0x3B], "0011"),
    ] {
        let mut host = numbered(Panel::hd66717_eight_bit(4));
        assert_eq!(first_column(host.instructions(instructions)), column, "{instructions:02X?}");
        host.sim.assert_no_violations();
    }
    let mut host = numbered(Panel::WD_C2401P);
    host.instructions(&[0x28, 0x70]).sim.assert_rows(&["222222222222333333333333"]);
}

#[test]
fn sleep_allows_only_power_control_annunciators_and_the_status() {
    let mut host = wintek();
    host.data(b"A").instructions(&[0x1A, 0x03, 0x90]).data(&[0x40]).status();
    assert!(registers(&host).is_asleep());
    host.sim.assert_no_violations();

    host.instructions(&[0x01, 0x98]).data(&[0]).read_data();
    assert_eq!(kinds(&host.sim), [AccessInSleep; 3]);
    host.sim.clear_violations();
    host.instructions(&[0x1C]).sim.assert_rows(&["A"]);
}

#[test]
fn standby_ends_10_ms_after_the_oscillator_starts() {
    assert_limit(OscillatorWait, 10 * MS, |ns| {
        let mut host = wintek();
        host.instructions(&[0x19]).strobe(false, 0x03);
        host.wait(ns - TO_FALL).strobe(false, 0x1C);
        assert_eq!(registers(&host).is_in_standby(), ns < 10 * MS);
        host
    });
}

#[test]
fn standby_allows_nothing_else() {
    let mut host = wintek();
    host.instructions(&[0x19, 0x1C, 0x90]).data(b"A").status();
    assert_eq!(kinds(&host.sim), [AccessInStandby; 4]);
    assert!(registers(&host).is_in_standby());
}
