//! Each fault, and the moments at which it can strike.

use embedded_hal::digital::{OutputPin, PinState};
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::ViolationKind::PowerOnWait;
use hd44780_lcd::sim::{Fault, Moment, Transfer};

use crate::host::{Host, MS, US, kinds, lcd};

#[test]
fn a_stray_pulse_shifts_the_nibble_phase() {
    let mut host = Host::ready_four_bit(lcd());
    host.data(b"D").sim.inject(Fault::StrayPulse);
    assert!(host.sim.state().is_mid_byte());
    host.strobe(true, 0x10).sim.assert_rows(&["DA"]);
}

#[test]
fn a_stray_pulse_while_e_is_high_is_a_dip() {
    let mut host = Host::ready_four_bit(lcd());
    host.data(b"D").set(E, true).sim.inject(Fault::StrayPulse);
    host.wait(US).set(E, false).sim.assert_rows(&["DD"]);
}

#[test]
fn power_loss_starts_everything_again() {
    let mut host = Host::ready_four_bit(lcd());
    host.data(b"A").instructions(&[0x40]).data(&[0]).strobe(true, 0);
    host.sim.inject(Fault::PowerLoss);
    assert_eq!(host.sim.state(), lcd().state());
    assert_eq!((host.sim.ddram(0), host.sim.glyph(0)), (b' ', lcd().glyph(0)));
    assert_eq!(host.sim.busy_until_ns(), host.sim.now_ns() + 10 * MS);
    host.wait(39 * MS).strobe(false, 0x30);
    assert_eq!(kinds(&host.sim), [PowerOnWait]);
}

#[test]
fn a_missing_module_shows_nothing_and_returns_cold() {
    let mut host = Host::ready(lcd());
    host.data(b"A").sim.inject(Fault::NoModule);
    host.instructions(&[0x0C]).data(b"B").sim.assert_rows(&[]);
    host.wait(50 * MS).sim.repair();
    assert_eq!(host.status(), 0x80);
}

#[test]
fn bad_wiring_garbles_bytes_until_repaired() {
    for (faults, text) in [
        (&[Fault::Stuck(D0, PinState::Low)][..], "@BB"),
        (&[Fault::Stuck(D0, PinState::High)], "ACC"),
        (&[Fault::Open(D5)], "abc"),
        (&[Fault::Shorted(D0, D1)], "@@C"),
        (&[Fault::Shorted(D0, D1), Fault::Shorted(D1, D2)], "@@@"),
        (&[Fault::Stuck(E, PinState::Low)], ""),
        (&[Fault::Open(E)], ""),
    ] {
        let mut host = Host::ready(lcd());
        faults.iter().for_each(|&fault| host.sim.inject(fault));
        host.data(b"ABC").sim.repair();
        host.instructions(&[0xC0]).data(b"ABC");
        host.sim.assert_rows(&[text, "ABC"]);
    }
}

#[test]
fn the_host_reads_a_stuck_line_but_not_through_a_broken_one() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0x85]).sim.inject(Fault::Stuck(D7, PinState::High));
    assert_eq!(host.status(), 0x85);
    host.sim.inject(Fault::Open(D2));
    assert_eq!(host.set(D2, false).status(), 0x81);
}

#[test]
fn rw_stuck_low_turns_a_read_into_a_write() {
    let mut host = Host::ready_four_bit(lcd());
    host.sim.inject(Fault::Stuck(Rw, PinState::Low));
    assert_eq!(host.status(), 0xFF);
    assert_eq!(host.sim.transfers().last(), Some(&Transfer::Instruction(0xFF)));
}

#[test]
fn a_bad_ram_bit_reads_as_zero() {
    let mut host = Host::ready(lcd());
    host.sim.inject(Fault::BadDdram { address: 1, bit: 1 });
    host.sim.inject(Fault::BadCgram { address: 9, bit: 4 });
    host.data(b"CC").sim.assert_rows(&["CA"]);
    host.instructions(&[0x49]).data(&[0x1F]).instructions(&[0x49]);
    assert_eq!(host.read_data(), 0x0F);
    host.sim.repair();
    host.instructions(&[0x81]).data(b"C").sim.assert_rows(&["CC"]);
}

#[test]
fn a_pin_fails_once_with_or_without_effect() {
    for (fault, is_high) in [(Fault::PinFailure, false), (Fault::PinFailureAfterEffect, true)] {
        let sim = lcd();
        let mut rs = sim.pin(Rs);
        sim.inject(fault);
        assert!(rs.set_high().is_err());
        assert_eq!(sim.is_high(Rs), is_high);
        assert!(rs.set_high().is_ok());
    }
}

#[test]
fn calls_and_edges_count_from_now_and_from_zero() {
    for (moment, failing_call) in [(Moment::Call(0), 0), (Moment::Call(2), 2), (Moment::Edge(1), 3)]
    {
        let sim = lcd();
        let mut rs = sim.pin(Rs);
        rs.set_high().unwrap();
        sim.inject_at(moment, Fault::PinFailure);
        let levels = [false, false, true, true, true];
        let failed = levels.iter().position(|&high| rs.set_state(high.into()).is_err());
        assert_eq!(failed, Some(failing_call), "{moment:?}");
    }
}

#[test]
fn a_fault_can_follow_a_transfer_or_be_called_off() {
    let mut host = Host::ready_four_bit(lcd());
    host.sim.inject_at(Moment::Transfer(0), Fault::PowerLoss);
    host.sim.repair();
    host.sim.inject_at(Moment::Transfer(1), Fault::Open(E));
    host.data(b"ABC").sim.assert_rows(&["AB"]);
}
