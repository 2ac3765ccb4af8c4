//! The bytes of every instruction, and what they do.

use hd44780_lcd::Switch::{Off, On};
use hd44780_lcd::sim::Transfer::{self, Data, Instruction};
use hd44780_lcd::{Annunciator, Clock, CursorStyle, TextDirection};

use crate::board::{Board, ROWS, instructions, sent};
use crate::call::Call::{self, *};
use crate::model::Bench;

/// Makes the calls in turn after an init, on every board.
#[track_caller]
fn assert_transfers(script: &[(Call, Vec<Transfer>)]) {
    for board in Board::all() {
        let mut bench = Bench::new(board, board.sim(ROWS));
        bench.run(&[Init]);
        for (call, expected) in script {
            bench.model.apply(*call).unwrap();
            let transfers = sent(&bench.sim, || call.run(&mut bench.lcd, &mut bench.frame));
            assert_eq!(&transfers, expected, "{call:?} on {board:?}");
            bench.assert_right();
        }
    }
}

#[track_caller]
fn assert_instructions(script: &[(Call, &[u8])]) {
    let script: Vec<_> = script.iter().map(|&(call, bytes)| (call, instructions(bytes))).collect();
    assert_transfers(&script);
}

/// A write to RAM other than the text, and the way back to cell (0, 0).
fn detour(address: u8, bytes: &[u8]) -> Vec<Transfer> {
    let data = bytes.iter().copied().map(Data);
    [Instruction(address)].into_iter().chain(data).chain(instructions(&[0xC0, 0xE0])).collect()
}

#[test]
fn an_address_is_always_sent_in_both_halves() {
    assert_instructions(&[
        (Cursor(11, 0), &[0xC0, 0xEB]),
        (Cursor(0, 1), &[0xC0, 0xF0]),
        (Cursor(5, 2), &[0xC1, 0xE5]),
        (Home, &[0x02, 0xC0, 0xE0]),
        (Clear, &[0x01, 0xC0, 0xE0]),
    ]);
}

#[test]
fn direction_and_clock_share_the_entry_mode() {
    assert_instructions(&[
        (Direction(TextDirection::RightToLeft), &[0x04]),
        (SetClock(Clock::Quarter), &[0x05]),
        (Clear, &[0x01, 0x05, 0xC0, 0xE0]),
        (Direction(TextDirection::LeftToRight), &[0x07]),
        (SetClock(Clock::Full), &[0x06]),
    ]);
}

#[test]
fn the_three_cursor_styles_share_a_byte() {
    assert_instructions(&[
        (Style(CursorStyle::Underline), &[0x0A, 0x14]),
        (InvertingCursor(On), &[0x0E]),
        (Style(CursorStyle::Blink), &[0x0D, 0x14]),
        (Style(CursorStyle::UnderlineAndBlink), &[0x0F, 0x14]),
        (InvertingCursor(Off), &[0x0B]),
        (Style(CursorStyle::default()), &[0x08, 0x14]),
    ]);
}

#[test]
fn characters_segments_and_the_line_cursor_share_a_byte() {
    assert_instructions(&[
        (Segments(On), &[0x16]),
        (LineCursor(On), &[0x17]),
        (Display(Off), &[0x08, 0x13]),
        (Segments(Off), &[0x11]),
        (Display(On), &[0x08, 0x15]),
        (LineCursor(Off), &[0x14]),
    ]);
}

#[test]
fn waking_restores_the_booster_as_it_was() {
    assert_instructions(&[
        (Sleep, &[0x1A]),
        (Wake, &[0x1C]),
        (Standby, &[0x19]),
        (Wake, &[0x03, 0x1C]),
        (Booster(Off), &[0x18]),
        (Sleep, &[0x1A]),
        (Wake, &[0x18]),
        (Booster(On), &[0x1C]),
        (Wake, &[0x1C]),
    ]);
}

#[test]
fn sleep_and_standby_follow_each_other_without_waking() {
    assert_instructions(&[
        (Sleep, &[0x1A]),
        (Sleep, &[0x1A]),
        (Standby, &[0x19]),
        (Standby, &[0x03, 0x19]),
        (Sleep, &[0x03, 0x1A]),
    ]);
}

#[test]
fn lines_and_double_height_share_a_byte() {
    assert_instructions(&[
        (Lines(1), &[0x20]),
        (DoubleHeight(0, On), &[0x21]),
        (Lines(2), &[0x29]),
        (DoubleHeight(2, On), &[0x2D]),
        (Lines(3), &[0x35]),
        (DoubleHeight(1, On), &[0x37]),
        (Lines(4), &[0x3F]),
        (DoubleHeight(0, Off), &[0x3E]),
    ]);
}

#[test]
fn contrast_shares_a_byte_with_the_start_line_which_never_passes_4() {
    assert_instructions(&[
        (Contrast(0), &[0x40]),
        (Contrast(9), &[0x49]),
        (Scroll(3, 7), &[0x49, 0x7F]),
        (Scroll(4, 2), &[0x62, 0x59]),
        (Contrast(15), &[0x5F]),
        (Scroll(1, 0), &[0x4F, 0x68]),
    ]);
}

#[test]
fn annunciators_share_bytes_and_their_switch_rides_on_every_icon_address() {
    assert_transfers(&[
        (SetAnnunciator(0, Annunciator::On), detour(0x80, &[0x40])),
        (SetAnnunciator(3, Annunciator::Blink), detour(0x80, &[0x43])),
        (Segram(0, [0x11, 0x0A]), detour(0x88, &[0x11, 0x0A])),
        (Annunciators(On), detour(0x90, &[])),
        (SetAnnunciator(5, Annunciator::On), detour(0x91, &[0x10])),
        (SetAnnunciator(9, Annunciator::Blink), detour(0x92, &[0x30])),
        (SetAnnunciator(0, Annunciator::Off), detour(0x90, &[0x03])),
        (Segram(6, [0x1F, 0x01]), detour(0x9E, &[0x1F, 0x01])),
        (Annunciators(Off), detour(0x80, &[])),
    ]);
}

#[test]
fn glyphs_lie_eight_bytes_apart() {
    let rows = [1, 2, 3, 4, 5, 6, 7, 8];
    let slots = (0..).zip([0xA0, 0xA8, 0xB0, 0xB8]);
    let script = slots.map(|(slot, address)| (DefineGlyph(slot, rows), detour(address, &rows)));
    assert_transfers(&script.collect::<Vec<_>>());
}
