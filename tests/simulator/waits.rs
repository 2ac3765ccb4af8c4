//! Execution times, the busy flag and the waits of the init flowchart.

use hd44780_lcd::sim::ViolationKind::*;

use crate::host::{Host, MS, TO_FALL, TO_RISE, US, assert_limit, kinds, lcd};

#[test]
fn execution_times_follow_the_oscillator() {
    for (sim, instruction, data, clear) in [
        (lcd(), 38_000, 43_000, 1_520_000),
        (lcd().with_oscillator_khz(190), 54_000, 61_105, 2_160_000),
        (lcd().with_execution_us(100, 120, 4100), 100_000, 120_000, 4_100_000),
    ] {
        let mut host = Host::ready(sim);
        assert_eq!(host.execution_ns(false, 0x80), instruction);
        assert_eq!(host.execution_ns(true, b'A'), data);
        assert_eq!(host.execution_ns(false, 0x01), clear);
        assert_eq!(host.execution_ns(false, 0x02), clear);
    }
}

#[test]
fn a_write_is_judged_when_e_falls_and_lost_if_early() {
    for ready in [Host::ready, Host::ready_four_bit] {
        let two_letters = |ns| {
            let mut host = ready(lcd());
            host.write(true, b'A').wait(ns - TO_FALL).write(true, b'B');
            host
        };
        assert_limit(WriteWhileBusy, 43 * US, two_letters);
        assert_eq!(two_letters(43 * US).sim.ddram(1), b'B');
        let early = two_letters(43 * US - 1).sim;
        assert_eq!(early.ddram(1), b' ');
        assert!(!early.state().is_mid_byte());
        assert!(early.violations()[0].to_string().ends_with("42999 ns, needs 43000 ns"));
    }
}

#[test]
fn a_data_read_is_judged_when_e_rises_and_lost_if_early() {
    let read_after = |ns| {
        let mut host = Host::ready(lcd());
        host.write(false, 0x85).wait(ns - TO_RISE).read_data();
        host
    };
    assert_limit(ReadWhileBusy, 38 * US, read_after);
    assert_eq!(read_after(38 * US).sim.address_counter(), 6);
    assert_eq!(read_after(38 * US - 1).sim.address_counter(), 5);
}

#[test]
fn the_status_is_sampled_when_e_rises() {
    for (ns, status) in [(38 * US - 1, 0xC5), (38 * US, 0x45)] {
        let mut host = Host::ready(lcd());
        assert_eq!(host.write(false, 0xC5).wait(ns - TO_RISE).status(), status);
        host.sim.assert_no_violations();
    }
}

#[test]
fn the_address_changes_a_clock_and_a_half_after_the_busy_flag_falls() {
    for (ns, status) in [(42_999, 0x80), (43_000, 0), (48_554, 0), (48_555, 1)] {
        let mut host = Host::ready(lcd());
        assert_eq!(host.write(true, b'A').wait(ns - TO_RISE).status(), status);
    }
}

#[test]
fn power_on_is_busy_for_10_ms() {
    for (ns, status) in [(10 * MS - 1, 0x80), (10 * MS, 0x00)] {
        assert_eq!(Host::cold(lcd()).wait(ns - TO_RISE).status(), status);
    }
    let mut host = Host::cold(lcd());
    host.strobe(false, 0x38);
    assert_eq!(kinds(&host.sim), [PowerOnWait, WriteWhileBusy]);
    assert_eq!(host.sim.state().lines(), 1);
}

#[test]
fn a_write_within_40_ms_is_reported_but_executed() {
    assert_limit(PowerOnWait, 40 * MS, |ns| {
        let mut host = Host::cold(lcd());
        host.wait(ns - TO_FALL).strobe(false, 0x38);
        assert_eq!(host.sim.state().lines(), 2);
        host
    });
}

#[test]
fn the_first_two_function_sets_need_the_flowchart_waits() {
    let after_function_sets = |earlier: usize, ns| {
        let mut host = Host::cold(lcd());
        host.wait(40 * MS).slow_strobes(&vec![0x30; earlier]);
        host.strobe(false, 0x30).wait(ns - TO_FALL).strobe(false, 0x30);
        host
    };
    assert_limit(InitWait, 4100 * US, |ns| after_function_sets(0, ns));
    assert_limit(InitWait, 100 * US, |ns| after_function_sets(1, ns));
    assert_limit(WriteWhileBusy, 38 * US, |ns| after_function_sets(2, ns));
}
