//! Each row of each bus timing table, and contention.

use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::ViolationKind::{self, *};
use hd44780_lcd::sim::{Limits, Panel, Simulator};

use crate::host::{Host, US, assert_limit, kinds, lcd};

const TABLES: [Limits; 5] = [
    Limits::SLOWEST,
    Limits::HD44780_5V,
    Limits::SPLC780D_5V,
    Limits::SPLC780D1_5V,
    Limits::WD_C2401P,
];

/// `run` gets the figure under test, then the table's pulse width.
#[track_caller]
fn assert_row(kind: ViolationKind, figures: [u64; 5], run: impl Fn(&mut Host, u64, u64)) {
    let pulse_widths = [480, 230, 230, 150, 230];
    for table in 0..TABLES.len() {
        assert_limit(kind, figures[table], |ns| {
            let mut host = Host::ready(lcd().with_limits(TABLES[table]));
            run(&mut host, ns, pulse_widths[table]);
            host
        });
    }
}

#[test]
fn enable_cycle() {
    assert_row(EnableCycle, [1200, 500, 500, 400, 500], |host, ns, width| {
        host.set(Rw, true);
        for line in [D0, D1, D2, D3, D4, D5, D6, D7] {
            host.set(line, true);
        }
        host.wait(US).set(E, true).wait(width).set(E, false);
        host.wait(ns - width).set(E, true);
    });
}

#[test]
fn enable_pulse_width() {
    assert_row(EnableHigh, [480, 230, 230, 150, 230], |host, ns, _| {
        host.set(E, true).wait(ns).set(E, false);
    });
}

#[test]
fn address_setup() {
    assert_row(AddressSetup, [60, 40, 40, 30, 40], |host, ns, _| {
        host.set(Rs, true).wait(ns).set(E, true);
    });
    assert_row(AddressSetup, [60, 40, 40, 30, 40], |host, ns, _| {
        host.status();
        host.wait(US).set(Rw, false).wait(ns).set(E, true);
    });
}

#[test]
fn address_hold() {
    for line in [Rs, Rw] {
        assert_row(AddressHold, [30, 10, 10, 10, 30], |host, ns, _| {
            host.strobe(false, 0x80).wait(ns).set(line, true);
        });
    }
}

#[test]
fn data_setup() {
    assert_row(DataSetup, [195, 80, 80, 40, 80], |host, ns, _| {
        host.set(E, true).wait(US).set(D0, true).wait(ns).set(E, false);
    });
}

#[test]
fn data_hold() {
    assert_row(DataHold, [10, 10, 10, 10, 5], |host, ns, _| {
        host.strobe(false, 0x80).wait(ns).set(D7, false);
    });
}

#[test]
fn read_delay() {
    assert_row(ReadDelay, [360, 160, 120, 100, 200], |host, ns, _| {
        host.status();
        host.wait(US).set(E, true).wait(ns).sample();
    });
}

#[test]
fn rs_must_not_change_during_the_pulse() {
    let mut host = Host::ready(lcd());
    host.set(E, true).wait(US).set(Rs, true);
    assert_eq!(kinds(&host.sim), [AddressHold]);
    assert!(host.sim.violations()[0].to_string().ends_with("RS changed while E was high"));
}

#[test]
fn setup_counts_from_the_end_of_a_slow_rise() {
    assert_limit(DataSetup, 1000 + 195, |ns| {
        let mut host = Host::ready(lcd().with_rise_time_ns(1000));
        host.set(D0, true).set(E, true).wait(ns).set(E, false);
        host
    });
}

#[test]
fn setting_the_present_level_is_no_edge() {
    let mut host = Host::ready(lcd());
    host.strobe(false, 0x80);
    let edges = host.sim.counts().edges();
    host.set(Rs, false).set(D7, true).set(E, false);
    assert_eq!(host.sim.counts().edges(), edges);
    host.sim.assert_no_violations();
}

#[test]
fn the_low_data_lines_are_free_in_four_bit_mode() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0x28]).strobe(false, 0x80).set(D0, true);
    host.sim.assert_no_violations();
}

#[test]
fn a_line_held_low_during_a_read_is_contention() {
    let mut host = Host::ready(lcd());
    host.status();
    host.wait(US).set(D5, false).set(E, true).wait(US).sample();
    assert_eq!(kinds(&host.sim), [BusContention]);
    assert!(host.sim.violations()[0].to_string().ends_with("two outputs drive D5"));
}

#[test]
fn a_push_pull_pin_during_a_read_is_contention() {
    let mut host = Host::ready(lcd());
    host.sim.pin(D7);
    host.read_strobe(false);
    assert_eq!(kinds(&host.sim), [BusContention]);
}

#[test]
fn reading_both_halves_of_a_40x4_is_contention() {
    let mut host = Host::ready(Simulator::new(Panel::LCD_40X4));
    host.enables = &[E, E2];
    host.status();
    assert_eq!(kinds(&host.sim), [BusContention]);
}

#[test]
fn a_violation_has_a_time_and_can_be_cleared() {
    let mut host = Host::ready(lcd());
    host.set(E, true).set(E, false);
    assert_eq!(host.sim.violations()[0].time_ns(), host.sim.now_ns());
    host.sim.clear_violations();
    host.sim.assert_no_violations();
}
