//! OLED modules with a US2066, by size and supply voltage.

use super::Config;
use crate::controller::Variant;
use crate::controller::us2066::SegmentPins::{self, Alternating, Sequential};
use crate::controller::us2066::{Options, Regulator};
use crate::{Geometry, Rom};

const fn module(columns: u8, rows: u8, regulator: Regulator, segment_pins: SegmentPins) -> Config {
    Config::new(Geometry::in_four_line_mode(columns, rows))
        .with_variant(Variant::Us2066(Options { regulator, segment_pins }))
        .with_rom(&Rom::ST7032)
}

/// # OLEDs with a US2066 or SSD1311
///
/// These constants need the [`Us2066`](crate::Us2066) driver. Choose the one for the supply voltage
/// that your module really gets. A constant for 3.3 V switches off the regulator that the
/// controller needs at 5 V.
///
/// They send the settings that Newhaven uses for its modules at 3.3 V. It is inferred that only the
/// regulator differs at 5 V. They select ROM C, which has the characters of [`Rom::ST7032`].
impl Config {
    /// 16x2 at 3.3 V, such as the NHD-0216CW or the SO1602A.
    pub const US2066_16X2: Self = module(16, 2, Regulator::Off, Alternating);
    /// 16x2 at 5 V.
    pub const US2066_16X2_5V: Self = module(16, 2, Regulator::On, Alternating);
    /// 20x2 at 3.3 V, such as the NHD-0220CW.
    pub const US2066_20X2: Self = module(20, 2, Regulator::Off, Alternating);
    /// 20x2 at 5 V.
    pub const US2066_20X2_5V: Self = module(20, 2, Regulator::On, Alternating);
    /// 20x4 at 3.3 V, such as the NHD-0420CW.
    pub const US2066_20X4: Self = module(20, 4, Regulator::Off, Alternating);
    /// 20x4 at 5 V.
    pub const US2066_20X4_5V: Self = module(20, 4, Regulator::On, Alternating);
    /// Newhaven NHD-0216AW or NHD-0216MW at 3.3 V: 16x2, with its columns of dots in another order.
    #[doc(alias = "NHD_0216MW")]
    pub const NHD_0216AW_3V3: Self = module(16, 2, Regulator::Off, Sequential);
}
