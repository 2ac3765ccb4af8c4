//! What each panel shows.

use hd44780_lcd::bus::Line::{E, E2};
use hd44780_lcd::sim::{CharacterRom, Panel, Simulator};

use crate::host::{Host, lcd};

/// A panel, its function set and width, and the address of the last cell of each row.
const LAYOUTS: &[(Panel, u8, usize, &[u8])] = &[
    (Panel::LCD_8X1, 0x30, 8, &[0x07]),
    (Panel::LCD_16X1, 0x30, 16, &[0x0F]),
    (Panel::LCD_16X1_SPLIT, 0x38, 16, &[0x47]),
    (Panel::LCD_20X1, 0x30, 20, &[0x13]),
    (Panel::LCD_20X1_SPLIT, 0x38, 20, &[0x49]),
    (Panel::LCD_24X1, 0x30, 24, &[0x17]),
    (Panel::LCD_40X1, 0x30, 40, &[0x27]),
    (Panel::LCD_40X1_SPLIT, 0x38, 40, &[0x53]),
    (Panel::LCD_8X2, 0x38, 8, &[0x07, 0x47]),
    (Panel::LCD_16X2, 0x38, 16, &[0x0F, 0x4F]),
    (Panel::LCD_20X2, 0x38, 20, &[0x13, 0x53]),
    (Panel::LCD_24X2, 0x38, 24, &[0x17, 0x57]),
    (Panel::LCD_40X2, 0x38, 40, &[0x27, 0x67]),
    (Panel::LCD_16X4, 0x38, 16, &[0x0F, 0x4F, 0x1F, 0x5F]),
    (Panel::LCD_20X4, 0x38, 20, &[0x13, 0x53, 0x27, 0x67]),
    (Panel::custom(12, &[0x40, 0x02]), 0x38, 12, &[0x4B, 0x0D]),
];

#[test]
fn each_row_ends_at_its_address() {
    for &(panel, function_set, columns, row_ends) in LAYOUTS {
        let mut host = Host::ready_with(Simulator::new(panel), function_set);
        host.instructions(&[0x0E]);
        let mut expected = Vec::new();
        for (row, address) in (0..).zip(row_ends) {
            host.instructions(&[0x80 | address]);
            assert_eq!(host.sim.cursor(), Some((columns as u8 - 1, row)));
            host.data(&[b'0' + row]);
            expected.push(format!("{row:>columns$}"));
        }
        assert_eq!(host.sim.rows(), expected, "{panel:?}");
    }
}

#[test]
fn one_line_mode_leaves_the_second_line_dark() {
    let mut host = Host::ready_with(Simulator::new(Panel::LCD_16X1_SPLIT), 0x30);
    host.data(b"0123456789").instructions(&[0xC0]).data(b"X");
    host.sim.assert_rows(&["01234567"]);
}

#[test]
fn a_display_that_is_off_shows_nothing_and_keeps_its_text() {
    let mut host = Host::ready(lcd());
    host.data(b"A").instructions(&[0x0B]).sim.assert_rows(&[]);
    assert_eq!(host.sim.cursor(), None);
    host.instructions(&[0x0C]).sim.assert_rows(&["A"]);
}

#[test]
fn two_lines_shift_together_round_40_and_one_line_round_80() {
    let mut host = Host::ready(lcd());
    host.instructions(&[0xA7]).data(b"AB").instructions(&[0x1C]);
    host.sim.assert_rows(&["A", " B"]);
    assert_eq!(host.sim.state().shift(), 39);

    let mut host = Host::ready_with(Simulator::new(Panel::LCD_16X1), 0x30);
    host.instructions(&[0xCF]).data(b"ABC").instructions(&[0x1C]);
    host.sim.assert_rows(&["ABC"]);
    assert_eq!(host.sim.state().shift(), 79);
    host.instructions(&[0x18, 0x18]).sim.assert_rows(&["C"]);
}

#[test]
fn the_cursor_shows_only_when_switched_on_and_on_the_screen() {
    let mut host = Host::ready(lcd());
    assert_eq!(host.sim.cursor(), None);
    assert_eq!(host.instructions(&[0x0D, 0xC3]).sim.cursor(), Some((3, 1)));
    assert_eq!(host.instructions(&[0x90]).sim.cursor(), None);
    assert_eq!(host.instructions(&[0x18]).sim.cursor(), Some((15, 0)));
    // A CGRAM address moves it too.
    assert_eq!(host.instructions(&[0x45]).sim.cursor(), Some((4, 0)));
}

#[test]
fn glyph_codes_read_as_their_slot() {
    let codes = [0, 1, 2, 7, 8, 15];
    Host::ready(lcd()).data(&codes).sim.assert_rows(&["\0\x01\x02\x07\0\x07"]);
    let mut tall = Host::ready_with(lcd(), 0x34);
    tall.data(&codes).sim.assert_rows(&["\0\0\x01\x03\0\x03"]);
}

#[test]
fn each_rom_has_its_own_characters() {
    for (rom, text) in [
        (CharacterRom::A00, " ¥ｲ█°ä"),
        (CharacterRom::A02, "▶\\²ÿßá"),
        (CharacterRom::Cyrillic, " ¢б█·Ц"),
        (CharacterRom::St7066u0b, "±\\°\u{FFFD}αγ"),
    ] {
        let mut host = Host::ready(lcd().with_rom(rom));
        host.data(&[0x10, 0x5C, 0xB2, 0xFF, 0xDF, 0xE1]);
        assert_eq!(host.sim.rows()[0].trim_end(), text);
    }
}

#[test]
fn a_40x4_is_two_controllers() {
    let mut host = Host::ready(Simulator::new(Panel::LCD_40X4));
    let before = host.sim.counts().transfers();
    host.enables = &[E, E2];
    host.instructions(&[0x0E, 0x40]).data(&[0x15]).instructions(&[0x80]);
    assert_eq!(host.sim.counts().transfers(), before + 4);
    assert_eq!((host.sim.cgram(0), host.sim.cgram(0x80)), (0x15, 0x15));

    host.enables = &[E];
    host.data(b"A");
    host.enables = &[E2];
    host.instructions(&[0xC0]).data(b"BC");
    host.sim.assert_rows(&["A", "", "", "BC"]);
    assert_eq!(host.sim.cursors(), [(1, 0), (2, 3)]);
    assert_eq!(host.sim.ddram(0xC0), b'B');
    assert_eq!(host.sim.counts().transfers(), before + 8);
}

#[test]
fn screens_differ_only_by_what_is_visible() {
    let mut host = Host::ready(lcd());
    host.data(&[0]).instructions(&[0x90]);
    let before = host.sim.screen();
    host.sim.record_screens();
    host.data(b"A").instructions(&[0x48]).data(&[0x1F]);
    host.instructions(&[0x40]).data(&[!lcd().cgram(0)]);
    let screens = host.sim.screens();
    let is_unchanged: Vec<_> = screens.iter().map(|screen| *screen == before).collect();
    assert_eq!(is_unchanged, [true, true, true, true, false]);
}
