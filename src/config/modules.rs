//! Constants for particular modules. The bus timing of each is from its datasheet, at 5 V.

use super::Config;
use crate::controller::Variant;
use crate::{ExtraInit, Geometry, Rom, Timing};

const fn timing(cycle_ns: u16, high_ns: u16, setup_ns: u16, hold_ns: u16) -> Timing {
    Timing::DEFAULT
        .with_enable_cycle_ns(cycle_ns)
        .with_enable_high_ns(high_ns)
        .with_setup_ns(setup_ns)
        .with_hold_ns(hold_ns)
}

const fn splc780_16x2(rom: &'static Rom, timing: Timing) -> Config {
    Config::new(Geometry::LCD_16X2).with_variant(Variant::Hd44780).with_rom(rom).with_timing(timing)
}

/// # Modules with an HD44780, a clone or an HD66717
impl Config {
    /// The GWT-C1627A-RGB, a 16x2 module with an SPLC780D and ROM A00.
    ///
    /// Its colour backlight has a common anode. Control it with [`Rgb`](crate::backlight::Rgb).
    // This sheet also wants E low for 230 ns. Set-up and hold together give that, even when a
    // slow rise stretches the pulse past the cycle time.
    pub const GWT_C1627A_RGB: Self = splc780_16x2(&Rom::A00, timing(500, 230, 115, 115));

    /// The Gemini GC1602D, a 16x2 module with an SPLC780D1-001 and ROM A00.
    pub const GC1602D: Self = splc780_16x2(&Rom::A00, timing(500, 230, 40, 10));

    /// The Gi Far GFC1602F, a 16x2 module with an SPLC780D1-002A and the Cyrillic ROM.
    ///
    /// The ROM is inferred from the part number, and from the gaps in the module's character chart.
    pub const GFC1602F: Self = splc780_16x2(&Rom::CYRILLIC, timing(400, 150, 30, 10));

    /// The Wintek WD-C2401P, a 24x1 module with ROM A02. Its row is two lines of 12 characters,
    /// side by side.
    ///
    /// It needs the [`Hd66717`](crate::Hd66717) driver and an 8-bit bus.
    #[cfg(feature = "hd66717")]
    pub const WD_C2401P: Self = Config::new(Geometry::halves(24, [0x00, 0x10]))
        .with_variant(Variant::EightBitHd66717)
        .with_rom(&Rom::A02)
        .with_timing(timing(500, 230, 40, 30));

    /// A 20x4 module with a KS0073, such as the EA DIP204.
    ///
    /// It puts the controller in four-line mode. Its ROM is [`Rom::KS0073`], which is inferred.
    pub const KS0073_20X4: Self = Config::new(Geometry::in_four_line_mode(20, 4))
        .with_variant(Variant::Hd44780)
        .with_rom(&Rom::KS0073)
        .with_extra_init(&ExtraInit::KS0073_FOUR_LINES);
}
