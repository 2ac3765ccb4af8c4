//! What is refused before the bus is touched.

use hd44780_lcd::{Annunciator, InputError};

use super::{UNUSUAL_SETTINGS, boards};
use crate::bench::Bench;
use crate::rig::Failure;
use crate::step::names::*;
use crate::support::pairs;

#[test]
fn a_bad_argument_changes_nothing() {
    let calls = [
        Set(Contrast(16)),
        DefineGlyph(4, 0),
        ReadGlyph(4),
        Set(Lines(0)),
        Set(Lines(5)),
        Set(DoubleHeight(3, On)),
        Set(Scroll(5, 0)),
        Set(Scroll(0, 8)),
        Set(Scroll(255, 255)),
        Set(SetAnnunciator(10, Annunciator::On)),
        SetCursor(12, 0),
        SetCursor(0, 3),
        WriteRam(Segram, 7, vec![0, 0]),
        WriteRam(Segram, 255, vec![]),
        ReadRam(Segram, 8, 1),
        WriteRam(Ddram, 0x0C, b"A".into()),
        WriteRam(Ddram, 0x4B, b"AB".into()),
        ReadRam(Ddram, 0x50, 1),
        WriteRam(Cgram, 31, vec![0, 0]),
        Flush,
    ];
    for board in boards() {
        let mut bench = Bench::after(&board, &[Lcd(Init), Frame(Define(4, 0))]);
        for call in &calls {
            let outcome = &bench.take(&Lcd(call.clone())).last_outcome;
            assert!(matches!(outcome, Err(Failure::Refused(_))), "{call:?}");
        }
        // A recovery sends every setting that the driver holds.
        bench.take(&Frame(Release(4))).make(&[Recover]);
    }
}

#[test]
fn a_sleeping_display_takes_nothing_but_power_commands() {
    let calls = [Clear, Home, Flush, Recover, SetDisplay(On), Set(Booster(On)), DefineGlyph(0, 0)];
    let texts =
        [Text(Print, "A"), Text(Write, "A"), WriteBytes(vec![1]), MoveCursor(Left), Raw(0, 0)];
    let writes = [Ddram, Cgram, Segram].map(|ram| WriteRam(ram, 0, vec![0]));
    let reads = [ReadRam(Ddram, 0, 1), ReadRam(Segram, 0, 1), ReadGlyph(0), Check, Status];
    for (board, depth) in pairs(boards(), [Sleep, Standby]) {
        let mut bench = Bench::after(&board, &[Lcd(Text(Print, "Kept")), Lcd(depth)]);
        let reads = if board.can_read() { &reads[..] } else { &[] };
        for call in
            [&calls[..], &texts, &writes, reads, &UNUSUAL_SETTINGS, &[Once(PollFlush)]].concat()
        {
            assert_eq!(
                bench.take(&Lcd(call)).last_outcome,
                Err(Failure::Refused(InputError::Asleep))
            );
        }
        bench.make(&[Wake, Recover]);
    }
}
