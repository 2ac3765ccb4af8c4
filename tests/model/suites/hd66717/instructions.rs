//! The bytes of every instruction, and what they do.

use hd44780_lcd::sim::Transfer::{self, Data, Instruction};
use hd44780_lcd::{Annunciator, Clock};

use super::boards;
use crate::bench::Bench;
use crate::step::names::*;
use crate::step::pattern;

/// Makes the calls in turn after an init, on every board.
#[track_caller]
fn assert_transfers(script: &[(Call, Vec<Transfer>)]) {
    for board in boards() {
        let mut bench = Bench::after(&board, &[Lcd(Init)]);
        for (call, expected) in script {
            let before = bench.sim().transfers().len();
            assert_eq!(
                bench.take(&Lcd(call.clone())).sim().transfers()[before..],
                *expected,
                "{call:?}"
            );
        }
    }
}

fn instructions(bytes: &[u8]) -> Vec<Transfer> {
    bytes.iter().copied().map(Instruction).collect()
}

#[track_caller]
fn assert_instructions(script: &[(Call, &[u8])]) {
    let script: Vec<_> =
        script.iter().map(|(call, bytes)| (call.clone(), instructions(bytes))).collect();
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
        (SetCursor(11, 0), &[0xC0, 0xEB]),
        (SetCursor(0, 1), &[0xC0, 0xF0]),
        (SetCursor(5, 2), &[0xC1, 0xE5]),
        (Home, &[0x02, 0xC0, 0xE0]),
        (Clear, &[0x01, 0xC0, 0xE0]),
    ]);
}

#[test]
fn direction_and_clock_share_the_entry_mode() {
    assert_instructions(&[
        (SetTextDirection(RightToLeft), &[0x04]),
        (Set(SetClock(Clock::Quarter)), &[0x05]),
        (Clear, &[0x01, 0x05, 0xC0, 0xE0]),
        (SetTextDirection(LeftToRight), &[0x07]),
        (Set(SetClock(Clock::Full)), &[0x06]),
    ]);
}

#[test]
fn the_three_cursor_styles_share_a_byte() {
    assert_instructions(&[
        (SetCursorStyle(Underline), &[0x0A, 0x14]),
        (Set(InvertingCursor(On)), &[0x0E]),
        (SetCursorStyle(Blink), &[0x0D, 0x14]),
        (SetCursorStyle(UnderlineAndBlink), &[0x0F, 0x14]),
        (Set(InvertingCursor(Off)), &[0x0B]),
        (SetCursorStyle(Hidden), &[0x08, 0x14]),
    ]);
}

#[test]
fn characters_segments_and_the_line_cursor_share_a_byte() {
    assert_instructions(&[
        (Set(SegmentDisplay(On)), &[0x16]),
        (Set(LineCursor(On)), &[0x17]),
        (SetDisplay(Off), &[0x08, 0x13]),
        (Set(SegmentDisplay(Off)), &[0x11]),
        (SetDisplay(On), &[0x08, 0x15]),
        (Set(LineCursor(Off)), &[0x14]),
    ]);
}

#[test]
fn waking_restores_the_booster_as_it_was() {
    assert_instructions(&[
        (Sleep, &[0x1A]),
        (Wake, &[0x1C]),
        (Standby, &[0x19]),
        (Wake, &[0x03, 0x1C]),
        (Set(Booster(Off)), &[0x18]),
        (Sleep, &[0x1A]),
        (Wake, &[0x18]),
        (Set(Booster(On)), &[0x1C]),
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
        (Set(Lines(1)), &[0x20]),
        (Set(DoubleHeight(0, On)), &[0x21]),
        (Set(Lines(2)), &[0x29]),
        (Set(DoubleHeight(2, On)), &[0x2D]),
        (Set(Lines(3)), &[0x35]),
        (Set(DoubleHeight(1, On)), &[0x37]),
        (Set(Lines(4)), &[0x3F]),
        (Set(DoubleHeight(0, Off)), &[0x3E]),
    ]);
}

#[test]
fn contrast_shares_a_byte_with_the_start_line_which_never_passes_4() {
    assert_instructions(&[
        (Set(Contrast(0)), &[0x40]),
        (Set(Contrast(9)), &[0x49]),
        (Set(Scroll(3, 7)), &[0x49, 0x7F]),
        (Set(Scroll(4, 2)), &[0x62, 0x59]),
        (Set(Contrast(15)), &[0x5F]),
        (Set(Scroll(1, 0)), &[0x4F, 0x68]),
    ]);
}

#[test]
fn annunciators_share_bytes_and_their_switch_rides_on_every_icon_address() {
    assert_transfers(&[
        (Set(SetAnnunciator(0, Annunciator::On)), detour(0x80, &[0x40])),
        (Set(SetAnnunciator(3, Annunciator::Blink)), detour(0x80, &[0x43])),
        (WriteRam(Segram, 0, vec![0x11, 0x0A]), detour(0x88, &[0x11, 0x0A])),
        (Set(AnnunciatorDisplay(On)), detour(0x90, &[])),
        (Set(SetAnnunciator(5, Annunciator::On)), detour(0x91, &[0x10])),
        (Set(SetAnnunciator(9, Annunciator::Blink)), detour(0x92, &[0x30])),
        (Set(SetAnnunciator(0, Annunciator::Off)), detour(0x90, &[0x03])),
        (WriteRam(Segram, 6, vec![0x1F, 0x01]), detour(0x9E, &[0x1F, 0x01])),
        (Set(AnnunciatorDisplay(Off)), detour(0x80, &[])),
    ]);
}

#[test]
fn glyphs_lie_eight_bytes_apart() {
    let rows = pattern::<8>(1);
    let slots = (0..).zip([0xA0, 0xA8, 0xB0, 0xB8]);
    let script = slots.map(|(slot, address)| (DefineGlyph(slot, 1), detour(address, &rows)));
    assert_transfers(&script.collect::<Vec<_>>());
}
