//! The HD44780's instruction table and address counter.

use hd44780_lcd::Glyph;
use hd44780_lcd::sim::ViolationKind::UndefinedAddress;
use hd44780_lcd::sim::{Quirk, Transfer};

use crate::host::{Host, kinds, lcd};

#[test]
fn the_power_on_state() {
    let sim = lcd();
    let state = sim.state();
    assert!(!state.is_four_bit() && !state.is_mid_byte() && !state.is_tall_font());
    assert!(!state.is_display_on() && !state.is_cursor_on() && !state.is_blink_on());
    assert!(state.is_incrementing() && !state.is_autoscroll_on());
    assert_eq!((state.lines(), state.shift(), sim.ddram(0)), (1, 0, b' '));
    assert!((0..8).all(|slot| sim.glyph(slot) != Glyph::default()));
    assert_eq!(sim.glyph(3), lcd().glyph(3));
}

#[test]
fn clear_forces_increment_and_keeps_autoscroll() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0x05, 0x85]).data(b"A").instructions(&[0x01]);
    let state = host.sim.state();
    assert!(state.is_incrementing() && state.is_autoscroll_on());
    assert_eq!((state.shift(), host.sim.address_counter()), (0, 0));
    assert_eq!(host.sim.ddram(5), b' ');
}

#[test]
fn a_clone_may_keep_its_address_on_clear() {
    let mut host = Host::ready(lcd().with_quirk(Quirk::KeepsAddressOnClear));
    host.instructions(&[0xC5, 0x01]).data(b"A");
    host.sim.assert_rows(&["", "     A"]);
}

#[test]
fn home_undoes_the_shift_and_keeps_the_text() {
    for home in [0x02, 0x03] {
        let mut host = Host::ready(lcd());
        host.data(b"AB").instructions(&[0x1C, home]).data(b"C");
        host.sim.assert_rows(&["CB"]);
    }
}

#[test]
fn the_address_counter_runs_in_a_ring() {
    for (function_set, last, first) in [(0x38, 0x27, 0x40), (0x38, 0x67, 0), (0x30, 0x4F, 0)] {
        let mut host = Host::ready_with(lcd(), function_set);
        host.instructions(&[0x80 | last]).data(b"A");
        assert_eq!(host.sim.address_counter(), first);
        host.instructions(&[0x10]);
        assert_eq!(host.sim.address_counter(), last);
        host.instructions(&[0x14, 0x04]).data(b"B");
        assert_eq!(host.sim.address_counter(), last);
        host.sim.assert_no_violations();
    }
}

#[test]
fn an_undefined_address_may_be_set_but_not_accessed() {
    for (function_set, address) in [(0x38, 0x29), (0x38, 0x3F), (0x38, 0x68), (0x30, 0x50)] {
        let mut host = Host::ready_with(lcd(), function_set);
        host.instructions(&[0x80 | address]).sim.assert_no_violations();
        host.data(b"A").instructions(&[0x80 | address]).read_data();
        assert_eq!(kinds(&host.sim), [UndefinedAddress; 2]);
    }
}

#[test]
fn address_0x28_is_the_start_of_the_second_line() {
    Host::ready(lcd()).instructions(&[0xA8]).data(b"AB").sim.assert_rows(&["", "AB"]);
    let mut one_line = Host::ready_with(lcd(), 0x30);
    assert_eq!(one_line.instructions(&[0xA8]).data(b"A").sim.ddram(0x28), b'A');
}

#[test]
fn glyphs_are_written_and_read_back() {
    let rows = [0, 10, 31, 31, 14, 4, 0, 1];
    for mut host in [Host::ready(lcd()), Host::ready_four_bit(lcd())] {
        host.instructions(&[0x78]).data(&rows);
        assert_eq!(host.sim.glyph(7), Glyph::new(rows));
        assert_eq!((host.sim.cgram(0x39), host.sim.address_counter()), (10, 0));
        host.instructions(&[0x78]);
        assert_eq!(rows.map(|_| host.read_data()), rows);
        assert_eq!(host.sim.counts().data_reads(), 8);
        host.sim.assert_no_violations();
    }
}

#[test]
fn a_read_straight_after_a_write_is_stale() {
    let mut host = Host::ready(lcd());
    host.data(b"ABCD").instructions(&[0x80]).data(b"x");
    assert_ne!(host.read_data(), b'B');
    assert_eq!(host.read_data(), b'C');
    assert_eq!(host.instructions(&[0x10, 0x10]).read_data(), b'B');
}

#[test]
fn only_writing_characters_autoscrolls() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0x07, 0x40]).data(&[0]);
    host.instructions(&[0x90]).read_data();
    assert_eq!(host.sim.state().shift(), 0);
    host.instructions(&[0x90]).data(b"AB");
    host.sim.assert_rows(&["              AB"]);
    host.instructions(&[0x05]).data(b"C");
    assert_eq!(host.sim.state().shift(), 1);
}

#[test]
fn the_init_flowchart_frees_the_line_count() {
    let mut host = Host::ready_with(lcd(), 0x30);
    host.instructions(&[0x38, 0x38, 0x38]);
    assert_eq!(host.sim.state().lines(), 1);
    host.instructions(&[0x38]);
    assert_eq!(host.sim.state().lines(), 2);
}

#[test]
fn lines_and_font_are_fixed_until_the_width_changes() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0x34]);
    assert_eq!(host.sim.state().lines(), 2);
    host.slow_strobes(&[0x28, 0x20, 0x40]);
    assert_eq!(host.sim.state().lines(), 1);
    assert!(host.sim.state().is_tall_font());
    host.slow_strobes(&[0x20, 0xC0]);
    assert!(!host.sim.state().is_tall_font());
    host.sim.assert_no_violations();
}

#[test]
fn whole_bytes_are_logged_and_counted() {
    let mut host = Host::ready_four_bit(lcd());
    let before = host.sim.counts().transfers();
    host.instructions(&[0xC1]).data(b"A").status();
    assert_eq!(
        host.sim.transfers()[before as usize..],
        [Transfer::Instruction(0xC1), Transfer::Data(b'A')]
    );
    assert_eq!(host.sim.counts().transfers(), before + 2);
    assert_eq!(host.sim.counts().status_reads(), 1);
}
