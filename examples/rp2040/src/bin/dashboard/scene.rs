//! What the dashboard shows. It needs no `std`, so firmware can use this file as it is.

use hd44780_lcd::{Align, Area, Frame, InputError};

/// The rate at which the scene's clock keeps time.
pub const TICKS_PER_SECOND: u32 = 4;

/// The big digits take three slots, the bar one and "ó" one, so no 20 cells of this text may need
/// more than three others.
const ELSEWHERE: &str =
    "Genève 19°  Łódź 21°  München 18°  Київ 20°  Zürich 16°  Nürnberg 15°  Tromsø 9°";

/// Draws all of the scene at `tick`, in a frame that has `Font::EUROPEAN`.
pub fn draw(frame: &mut Frame<20, 4>, tick: u32) -> Result<(), InputError> {
    frame.clear();

    let tenths = 235 + swing(tick / 8, 20);
    frame.big_digits(Area::new(0, 0, 13, 2), format_args!("{}.{}°C", tenths / 10, tenths % 10))?;

    let seconds = (9 * 60 + 41) * 60 + tick / TICKS_PER_SECOND;
    let (hour, minute) = (seconds / 3600 % 24, seconds / 60 % 60);
    let colon = if seconds % 2 == 0 { ':' } else { ' ' };
    frame.field(Area::in_row(14, 0, 6), Align::Right, "Kraków")?;
    frame.field(
        Area::in_row(14, 1, 6),
        Align::Right,
        format_args!("{hour:02}{colon}{minute:02}"),
    )?;

    frame.marquee(Area::in_row(0, 2, 20), ELSEWHERE, tick / 2)?;

    let percent = 100 - swing(tick % 160 + 28, 80);
    frame.field(Area::in_row(0, 3, 4), Align::Left, "Fan")?;
    frame.horizontal_bar(Area::in_row(4, 3, 12), percent, 100)?;
    frame.field(Area::in_row(16, 3, 4), Align::Right, format_args!("{percent}%"))
}

/// Climbs from 0 to `peak` and back, over and over, in place of a sensor.
fn swing(step: u32, peak: u32) -> u32 {
    peak - (step % (2 * peak)).abs_diff(peak)
}
