//! Modules with an ST7032 or ST7036, by name and supply voltage.

use super::Config;
use crate::controller::st7032::Supply::{self, V3_3, V5};
use crate::controller::st7032::{Bias, Power};
use crate::{Geometry, Rom};

const fn module(geometry: Geometry, supply: Supply, gain: u8, contrast: u8) -> Config {
    Config::new(geometry).with_rom(&Rom::ST7032).with_power(Power::known(supply, gain, contrast))
}

/// At 5 V the DOGM's datasheet asks for a bias of 1/4.
const fn dogm_5v(geometry: Geometry, gain: u8, contrast: u8) -> Config {
    let power = Power::known(V5, gain, contrast).with_bias(Bias::OneQuarter);
    Config::new(geometry).with_rom(&Rom::ST7032).with_power(power)
}

/// # Modules with an ST7032 or ST7036
///
/// These constants need the [`St7032`](crate::St7032) driver. Choose the one for the supply voltage
/// that your module really gets. A constant for 3.3 V switches the controller's voltage booster on,
/// and that must not be done at 5 V.
///
/// The settings of the DOGM modules and of the WO1602I are from their datasheets. The others are
/// from firmware that is reported to work.
impl Config {
    /// EA DOGM081 at 3.3 V: 8x1, ST7036.
    pub const DOGM081_3V3: Self = module(Geometry::LCD_8X1, V3_3, 5, 28);
    /// EA DOGM081 at 5 V: 8x1, ST7036.
    pub const DOGM081_5V: Self = dogm_5v(Geometry::LCD_8X1, 2, 20);
    /// EA DOGM162 at 3.3 V: 16x2, ST7036.
    pub const DOGM162_3V3: Self = module(Geometry::LCD_16X2, V3_3, 5, 24);
    /// EA DOGM162 at 5 V: 16x2, ST7036.
    pub const DOGM162_5V: Self = dogm_5v(Geometry::LCD_16X2, 1, 36);
    /// EA DOGM163 at 3.3 V: 16x3, ST7036.
    pub const DOGM163_3V3: Self = module(Geometry::LCD_16X3, V3_3, 6, 18);
    /// EA DOGM163 at 5 V: 16x3, ST7036.
    pub const DOGM163_5V: Self = dogm_5v(Geometry::LCD_16X3, 4, 12);
    /// Winstar WO1602I at 3 V to 3.3 V: 16x2, ST7032i on I2C at 0x3E.
    pub const WO1602I_3V3: Self = module(Geometry::LCD_16X2, V3_3, 7, 4);
    /// Winstar WO1602I at 5 V: 16x2, ST7032i on I2C at 0x3E.
    pub const WO1602I_5V: Self = module(Geometry::LCD_16X2, V5, 4, 9);
    /// AQM0802 at 3.3 V: 8x2, ST7032i on I2C at 0x3E.
    pub const AQM0802_3V3: Self = module(Geometry::LCD_8X2, V3_3, 4, 32);
    /// AQM1602 at 3.3 V: 16x2, ST7032i on I2C at 0x3E.
    pub const AQM1602_3V3: Self = module(Geometry::LCD_16X2, V3_3, 4, 35);
    /// AQM1602 at 5 V: 16x2, ST7032i on I2C at 0x3E.
    pub const AQM1602_5V: Self = module(Geometry::LCD_16X2, V5, 4, 35);
    /// Midas MCCOG21605 at 3.3 V: 16x2, ST7032i on I2C at 0x3E.
    pub const MCCOG21605_3V3: Self = module(Geometry::LCD_16X2, V3_3, 4, 35);
    /// Newhaven NHD-C0216CiZ at 3.3 V: 16x2, ST7032i on I2C at 0x3E.
    pub const NHD_C0216CIZ_3V3: Self = module(Geometry::LCD_16X2, V3_3, 5, 24);
    /// Newhaven NHD-C0220BiZ at 3.3 V: 20x2, ST7036i on I2C at 0x3C.
    pub const NHD_C0220BIZ_3V3: Self = module(Geometry::LCD_20X2, V3_3, 5, 40);
    /// Pimoroni Display-o-Tron at 3.3 V: 16x3, ST7036.
    pub const DISPLAY_O_TRON_3V3: Self = module(Geometry::LCD_16X3, V3_3, 3, 40);
}
