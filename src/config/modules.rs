//! Modules by name. The bus limits are those of each module's datasheet at 5 V.

use super::{Config, Geometry, MadeFor, Timing};
use crate::Rom;

const fn timing(cycle_ns: u16, high_ns: u16, setup_ns: u16, hold_ns: u16) -> Timing {
    Timing::DEFAULT
        .with_enable_cycle_ns(cycle_ns)
        .with_enable_high_ns(high_ns)
        .with_setup_ns(setup_ns)
        .with_hold_ns(hold_ns)
}

const fn splc780_16x2(rom: &'static Rom, timing: Timing) -> Config {
    Config {
        made_for: MadeFor::Hd44780,
        ..Config::new(Geometry::LCD_16X2).with_rom(rom).with_timing(timing)
    }
}

impl Config {
    /// GWT-C1627A-RGB: 16x2, SPLC780D, ROM A00. Its backlight is a common-anode
    /// [`Rgb`](crate::backlight::Rgb).
    // This sheet also wants E low for 230 ns. Set-up and hold together give that, even when a
    // slow rise stretches the pulse past the cycle time.
    pub const GWT_C1627A_RGB: Self = splc780_16x2(&Rom::A00, timing(500, 230, 115, 115));

    /// Gemini GC1602D: 16x2, SPLC780D1-001, ROM A00.
    pub const GC1602D: Self = splc780_16x2(&Rom::A00, timing(500, 230, 40, 10));

    /// Gi Far GFC1602F: 16x2, SPLC780D1-002A. That this is the Cyrillic ROM is inferred from
    /// the part number and the gaps in its chart.
    pub const GFC1602F: Self = splc780_16x2(&Rom::CYRILLIC, timing(400, 150, 30, 10));

    /// Wintek WD-C2401P: 24x1 as two runs of 12, ROM A02. Needs [`Hd66717`](crate::Hd66717)
    /// and an 8-bit bus.
    #[cfg(feature = "hd66717")]
    pub const WD_C2401P: Self = Config {
        made_for: MadeFor::EightBitHd66717,
        ..Config::new(Geometry::halves(24, [0x00, 0x10]))
            .with_rom(&Rom::A02)
            .with_timing(timing(500, 230, 40, 30))
    };
}
