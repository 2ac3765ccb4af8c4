//! The nibble phase in 4-bit mode, and the clones that treat it differently.

use hd44780_lcd::sim::{Quirk, Transfer};

use crate::host::{Host, MS, US, lcd};

#[test]
fn unwired_data_lines_read_as_ones() {
    let host = Host::ready_four_bit(lcd());
    assert_eq!(host.sim.transfers()[0], Transfer::Instruction(0x3F));
}

#[test]
fn the_flowchart_recovers_from_any_half_byte() {
    for pending in 0..16 {
        let mut host = Host::ready_four_bit(lcd());
        host.strobe(false, pending << 4);
        assert!(host.sim.state().is_mid_byte());
        host.slow_strobes(&[0x30, 0x30, 0x30, 0x20]);
        host.instructions(&[0x28, 0x0C, 0x01]).data(b"OK");
        host.sim.assert_rows(&["OK"]);
    }
}

#[test]
fn a_read_strobe_counts_as_a_nibble() {
    let mut host = Host::ready_four_bit(lcd());
    assert_eq!(host.instructions(&[0xC5]).read_strobe(false), 0x40);
    host.strobe(true, 0x10);
    host.sim.assert_rows(&["", "     A"]);

    host.wait(MS).strobe(true, 0x40);
    assert_eq!(host.read_strobe(false), 0x60);
    assert!(!host.sim.state().is_mid_byte());
    host.sim.assert_rows(&["", "     A"]);
}

#[test]
fn rs_of_the_second_nibble_decides_unless_a_quirk_says_the_first() {
    for (sim, transfer) in [
        (lcd(), Transfer::Instruction(0x43)),
        (lcd().with_quirk(Quirk::RegisterFromFirstNibble), Transfer::Data(0x43)),
    ] {
        let mut host = Host::ready_four_bit(sim);
        host.strobe(true, 0x40).strobe(false, 0x30);
        assert_eq!(host.sim.transfers().last(), Some(&transfer));
        host.sim.assert_no_violations();
    }
}

#[test]
fn a_vfd_repeats_the_high_nibble_while_busy() {
    let mut host = Host::ready_four_bit(lcd().with_quirk(Quirk::HighNibbleWhileBusy));
    assert_eq!(host.write(false, 0xC5).status(), 0xCC);
    assert_eq!(host.read_strobe(false), 0xC0);
    assert!(!host.sim.state().is_mid_byte());
    assert_eq!(host.wait(40 * US).status(), 0x45);
}

fn oled() -> Host {
    Host::ready_four_bit(lcd().with_quirk(Quirk::Ws0010))
}

#[test]
fn a_ws0010_shows_text_only_in_text_mode_with_the_power_on() {
    let mut host = oled();
    host.data(b"A").sim.assert_rows(&[]);
    host.instructions(&[0x17]).data(b"B").sim.assert_rows(&["AB"]);
    host.instructions(&[0x13]).sim.assert_rows(&[]);
    assert_eq!(host.execution_ns(false, 0x01), 6200 * US);
}

#[test]
fn a_ws0010_stays_out_of_step_through_the_hitachi_flowchart() {
    let mut host = oled();
    host.strobe(false, 0x80).slow_strobes(&[0x30, 0x30, 0x30, 0x20]);
    assert!(host.sim.state().is_four_bit() && host.sim.state().is_mid_byte());
}

#[test]
fn five_zero_nibbles_put_a_ws0010_in_step() {
    for pending in (0..16).map(Some).chain([None]) {
        let mut host = oled();
        if let Some(nibble) = pending {
            host.strobe(false, nibble << 4);
        }
        host.slow_strobes(&[0, 0, 0, 0, 0, 0x20]);
        host.instructions(&[0x28, 0x17, 0x0C, 0x01]).data(b"OK");
        host.sim.assert_rows(&["OK"]);
    }
    let mut host = oled();
    assert!(host.slow_strobes(&[0; 4]).sim.state().is_four_bit());
}

#[test]
fn an_eight_bit_ws0010_needs_no_flowchart_and_counts_no_zeros() {
    let mut host = Host::cold(lcd().with_quirk(Quirk::Ws0010));
    host.wait(40 * MS).instructions(&[0x38, 0x17, 0x08, 0x01, 0x06, 0x02, 0x0C]);
    host.data(b"OK").sim.assert_rows(&["OK"]);
}

#[test]
fn only_a_ws0010_has_a_font_bank() {
    for (sim, bank) in [(lcd().with_quirk(Quirk::Ws0010), 2), (lcd(), 0)] {
        assert_eq!(Host::ready_with(sim, 0x3A).sim.state().font_bank(), bank);
    }
}
