//! The KS0073's four-line mode.

use hd44780_lcd::sim::{Fault, Panel, Simulator};

use crate::host::Host;

fn with_text_at_each_row_start(mut host: Host) -> Host {
    for (address, text) in [(0x80, b"A"), (0xA0, b"B"), (0xC0, b"C")] {
        host.instructions(&[address]).data(text);
    }
    host
}

#[test]
fn rows_repeat_until_it_is_told_that_it_has_four() {
    let eight = Host::ready(Simulator::new(Panel::KS0073_20X4));
    let four = Host::ready_four_bit(Simulator::new(Panel::KS0073_20X4));
    for (host, function_set) in [(eight, 0x38), (four, 0x28)] {
        let mut host = with_text_at_each_row_start(host);
        host.sim.assert_rows(&["A", "C", "A", "C"]);
        host.instructions(&[function_set | 0x04, 0x09, function_set, 0xE0]).data(b"D");
        host.sim.assert_rows(&["A", "B", "C", "D"]);
        host.sim.inject(Fault::PowerLoss);
        assert_eq!(host.sim.state().lines(), 1);
    }
}

#[test]
fn the_address_passes_to_the_next_line_after_twenty_cells() {
    let mut host = Host::ready(Simulator::new(Panel::KS0073_20X4));
    host.instructions(&[0x3C, 0x09, 0x38, 0x93]).data(b"AB");
    assert_eq!((host.sim.ddram(0x20), host.sim.address_counter()), (b'B', 0x21));
}

#[test]
fn the_extended_set_has_no_display_control_and_no_addresses() {
    let mut host = Host::ready(Simulator::new(Panel::KS0073_20X4));
    let state = host.instructions(&[0x3C, 0x08, 0x85]).sim.state();
    assert!(state.is_extended() && state.is_display_on());
    assert_eq!(host.sim.address_counter(), 0);
}
