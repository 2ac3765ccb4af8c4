//! The circuit that makes the panel's drive voltage.

use crate::InputError;

pub(super) const MAX_CONTRAST: u8 = 63;
const MAX_GAIN: u8 = 7;

/// The module's supply voltage. It decides whether the booster is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// Up to 3.5 V. The booster doubles it. Never choose this for a module that runs on 5 V.
    V3_3,
    /// 5 V. The booster stays off.
    V5,
}

/// The bias of the drive voltage. The module's datasheet gives it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/5: BS = 0.
    #[default]
    OneFifth = 0,
    /// 1/4: BS = 1.
    OneQuarter = 1,
}

/// The settings that make a module's drive voltage, without which its screen stays blank.
///
/// The common modules have constants, such as [`Config::AQM1602_3V3`](crate::Config::AQM1602_3V3).
/// For another one, take the figures from the init example in its datasheet:
///
/// ```
/// use hd44780_lcd::controller::st7032::{Power, Supply};
/// use hd44780_lcd::{Config, Geometry, Rom};
///
/// // The datasheet sends 0x56, 0x6C and 0x73: booster on, gain 4, contrast 0x23.
/// let power = Power::new(Supply::V3_3, 4, 0x23)?;
/// let config = Config::new(Geometry::LCD_16X2).with_rom(&Rom::ST7032).with_power(power);
/// # Ok::<(), hd44780_lcd::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Power {
    pub(super) supply: Supply,
    pub(super) bias: Bias,
    pub(super) gain: u8,
    pub(super) contrast: u8,
}

impl Power {
    /// `gain` is the follower's amplifier ratio, Rab, from 0 to 7. `contrast` is from 0 to 63.
    /// The bias is 1/5.
    ///
    /// # Errors
    ///
    /// [`InputError::Contrast`] if `gain` or `contrast` is too high.
    pub const fn new(supply: Supply, gain: u8, contrast: u8) -> Result<Self, InputError> {
        if gain > MAX_GAIN || contrast > MAX_CONTRAST {
            return Err(InputError::Contrast);
        }
        Ok(Self::known(supply, gain, contrast))
    }

    /// Chooses the bias.
    pub const fn with_bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// For figures that are known to be in range.
    pub(crate) const fn known(supply: Supply, gain: u8, contrast: u8) -> Self {
        Self { supply, bias: Bias::OneFifth, gain, contrast }
    }
}
