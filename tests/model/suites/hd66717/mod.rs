//! Fixed sequences for the HD66717, whose state only the model knows in full.

mod instructions;
mod recovery;
mod refusals;
mod waits;

use hd44780_lcd::{Annunciator, Clock};

use crate::setup::Setup;
use crate::step::names::*;

const QUARTER: Call = Set(SetClock(Clock::Quarter));

/// Takes every setting away from its default.
const UNUSUAL_SETTINGS: [Call; 13] = [
    Set(Contrast(12)),
    Set(Lines(4)),
    Set(DoubleHeight(1, On)),
    Set(Scroll(4, 3)),
    SetCursorStyle(UnderlineAndBlink),
    Set(InvertingCursor(On)),
    Set(LineCursor(On)),
    Set(SegmentDisplay(On)),
    Set(AnnunciatorDisplay(On)),
    Set(SetAnnunciator(9, Annunciator::Blink)),
    SetTextDirection(RightToLeft),
    SetCursor(7, 2),
    QUARTER,
];

/// Three rows on every wiring. The third is the first to need the high half of the address.
fn boards() -> impl Iterator<Item = Setup> {
    let setups = Setup::each(&["HD66717 12x3", "HD66717 4-bit"]).into_iter();
    setups.map(|setup| Setup { is_brisk: false, ..setup }).inspect(|setup| println!("{setup}"))
}
