//! The US2066 OLED controller.

use hd44780_lcd::sim::ViolationKind::UndefinedInstruction;
use hd44780_lcd::sim::{Panel, Simulator};

use crate::host::{I2cHost, kinds};

/// Runs Newhaven's init sequence, with this parameter for the choice of ROM.
fn newhaven(rom: u8) -> I2cHost {
    let mut host = I2cHost::new(Simulator::new(Panel::us2066(20, 4)));
    host.instructions(&[0x2A, 0x71]).data(&[0x00]);
    host.instructions(&[0x28, 0x08, 0x2A, 0x79, 0xD5, 0x70, 0x78, 0x09, 0x06, 0x72]).data(&[rom]);
    host.instructions(&[0x2A, 0x79, 0xDA, 0x10, 0xDC, 0x00, 0x81, 0x7F, 0xD9, 0xF1, 0xDB, 0x40]);
    host.instructions(&[0x78, 0x28, 0x01, 0x80, 0x0C]);
    host
}

fn with_four_rows_of_text() -> I2cHost {
    let mut host = newhaven(0x00);
    for (address, text) in [(0x80, b"A"), (0xA0, b"B"), (0xC0, b"C"), (0xE0, b"D")] {
        host.instructions(&[address]).data(text);
    }
    host
}

#[test]
fn newhavens_init_sets_four_lines_and_every_parameter() {
    let sim = with_four_rows_of_text().sim;
    sim.assert_rows(&["A", "B", "C", "D"]);
    let state = sim.us2066_state().unwrap();
    assert!(state.is_upright() && !state.is_oled_command_set() && !sim.state().is_extended());
    let parameters = [0x71, 0xD9, 0xDB, 0x01].map(|command| state.parameter(command));
    assert_eq!(parameters, [Some(0x00), Some(0xF1), Some(0x40), None]);
}

#[test]
fn nw_and_n_choose_the_number_of_lines() {
    for (nw, n, lines) in [(0x08, 0x20, 1), (0x08, 0x28, 2), (0x09, 0x20, 3), (0x09, 0x28, 4)] {
        assert_eq!(newhaven(0).instructions(&[0x2A, nw, n]).sim.state().lines(), lines);
    }
}

#[test]
fn ud_chooses_the_lines_of_double_height() {
    for (ud, rows) in [
        (0x10, ["A", "B", "C", "C"]),
        (0x14, ["A", "B", "B", "C"]),
        (0x18, ["A", "A", "B", "B"]),
        (0x1C, ["A", "A", "B", "C"]),
    ] {
        with_four_rows_of_text().instructions(&[0x2A, ud, 0x2C]).sim.assert_rows(&rows);
    }
}

#[test]
fn a_parameter_chooses_the_rom_and_the_number_of_custom_characters() {
    for (rom, codes, text) in [
        (0x00, [0x08, 0x40, 0x5B, 0xA0], "\0¡Ä@"),
        (0x00, [0xA1, 0xBF, 0xC8, 0xED], "£Éçô"),
        (0x04, [0x08, 0x40, 0x5C, 0x9F], "\0@\\Я"),
        (0x09, [0x07, 0x08, 0x5C, 0x81], "\x07←¥ü"),
        (0x0A, [0x05, 0x06, 0x40, 0x41], "\x05↓@A"),
    ] {
        newhaven(rom).data(&codes).sim.assert_rows(&[text]);
    }
}

#[test]
fn a_sequence_that_was_cut_off_takes_the_next_byte_as_its_parameter() {
    let mut host = newhaven(0);
    let state = host.instructions(&[0x2A, 0x79, 0x81]).sim.us2066_state().unwrap();
    assert!(state.is_awaiting_parameter());
    let state = host.instructions(&[0x78, 0x78, 0x28]).sim.us2066_state().unwrap();
    assert_eq!((state.parameter(0x81), state.is_oled_command_set()), (Some(0x78), false));
    host.data(b"A").sim.assert_rows(&["A"]);
}

#[test]
fn is_keeps_its_value_while_re_is_set() {
    assert!(newhaven(0).instructions(&[0x29, 0x2A]).sim.us2066_state().unwrap().is_special());
}

#[test]
fn a_byte_outside_the_selected_set_is_reported() {
    for (instructions, data) in [
        (&[0x2A, 0x79, 0x28][..], &[][..]),
        (&[0x2A, 0x79, 0x81], &[0x7F]),
        (&[0x2A, 0x72, 0x28], &[]),
        (&[0x2A, 0x02], &[]),
        (&[0x29, 0x40], &[]),
    ] {
        let mut host = newhaven(0);
        host.instructions(instructions).data(data);
        assert_eq!(kinds(&host.sim), [UndefinedInstruction], "{instructions:02X?}");
    }
}
