//! The colours of the screen, worked out from the backlight's.

use core::fmt;

/// Red, green and blue. Displays as CSS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Colour(pub(super) [u8; 3]);

impl Colour {
    pub(super) const YELLOW_GREEN: Self = Self([0xA8, 0xD0, 0x38]);
    const BLACK: Self = Self([0; 3]);
    const WHITE: Self = Self([0xFF; 3]);

    fn towards(self, other: Self, percent: u16) -> Self {
        Self(core::array::from_fn(|channel| {
            let (from, to) = (u16::from(self.0[channel]), u16::from(other.0[channel]));
            ((from * (100 - percent) + to * percent) / 100) as u8
        }))
    }

    /// Whether black would be hard to read on it. The weights are the eye's, in percent.
    fn is_dark(self) -> bool {
        let [red, green, blue] = self.0.map(u16::from);
        (30 * red + 59 * green + 11 * blue) / 100 < 75
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

pub(super) struct Palette {
    pub(super) background: Colour,
    pub(super) dot_off: Colour,
    pub(super) dot_on: Colour,
}

impl Palette {
    pub(super) fn new(backlight: Colour, backlight_on: bool) -> Self {
        // Real modules with a dark colour, such as the blue ones, have light dots.
        let ink = if backlight.is_dark() { Colour::WHITE } else { Colour::BLACK };
        let dimming = if backlight_on { 0 } else { 50 };
        let shade = |percent| backlight.towards(ink, percent).towards(Colour::BLACK, dimming);
        Self { background: shade(0), dot_off: shade(8), dot_on: shade(88) }
    }
}
