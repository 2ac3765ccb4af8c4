//! Colour backlights that have an LED driver chip on I2C.

use embedded_hal::i2c::I2c;

use super::brightness::duty;

/// A display module with a colour backlight on I2C. The version is printed on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RgbModule {
    /// Grove LCD RGB Backlight up to v4. It has a PCA9632 or PCA9633 at address 0x62.
    GroveV4,
    /// Grove LCD RGB Backlight v5. It has an SGM31323 at address 0x30. The chip's registers are
    /// inferred from other drivers and from the similar KTD2026.
    GroveV5,
    /// DFRobot Gravity LCD1602 RGB (DFR0464) V1.0. It has a PCA9633 at address 0x60.
    DfRobotV1,
    /// DFRobot Gravity LCD1602 RGB (DFR0464) V2.0. It has an unnamed chip at address 0x2D. The
    /// chip's registers are inferred from DFRobot's own driver.
    DfRobotV2,
    /// Waveshare LCD1602 RGB. It has a PCA9633 at address 0x60.
    Waveshare,
}

/// The colour backlight of a Grove, DFRobot or Waveshare module.
///
/// The backlight is a second I2C device beside the display's controller, so the two must share
/// the bus. The embedded-hal-bus crate does that.
///
/// ```
/// use core::cell::RefCell;
/// use embedded_hal_bus::i2c::RefCellDevice;
/// use hd44780_lcd::backlight::{I2cRgb, RgbModule};
/// # use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
/// # let writes = [[6, 191], [7, 35], [8, 0], [4, 5]];
/// # let i2c = Mock::new(&writes.map(|bytes| Transaction::write(0x30, bytes.into())));
///
/// let i2c = RefCell::new(i2c);
/// // The display gets another `RefCellDevice::new(&i2c)`.
/// let mut light = I2cRgb::new(RefCellDevice::new(&i2c), RgbModule::GroveV5);
/// light.set_color(255, 128, 0).unwrap();
/// # i2c.borrow_mut().done();
/// ```
#[derive(Debug)]
pub struct I2cRgb<I2c> {
    i2c: I2c,
    module: RgbModule,
}

impl<I> I2cRgb<I> {
    /// Takes the I2C bus, which may be blocking or async. Nothing is sent yet.
    pub const fn new(i2c: I, module: RgbModule) -> Self {
        Self { i2c, module }
    }

    /// Sets each colour's brightness, from 0 (off) to 255 (fully on).
    ///
    /// Every call also sets the chip up, in at most four short writes. After an error or a loss
    /// of power, call it again and the colour is right.
    #[doc(alias = "setRGB")]
    pub fn set_color(&mut self, red: u8, green: u8, blue: u8) -> Result<(), I::Error>
    where
        I: I2c,
    {
        let (address, writes) = self.module.writes([red, green, blue]);
        writes.iter().flatten().try_for_each(|write| self.i2c.write(address, write.bytes()))
    }

    /// Does the same as [`set_color`](Self::set_color), on an async I2C bus. If the future is
    /// dropped, only some of the colours may have changed.
    #[cfg(feature = "async")]
    pub async fn set_color_async(&mut self, red: u8, green: u8, blue: u8) -> Result<(), I::Error>
    where
        I: embedded_hal_async::i2c::I2c,
    {
        let (address, writes) = self.module.writes([red, green, blue]);
        for write in writes.iter().flatten() {
            self.i2c.write(address, write.bytes()).await?;
        }
        Ok(())
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

/// One I2C write: a register address, and then the values.
enum RegisterWrite {
    One([u8; 2]),
    Three([u8; 4]),
}

impl RegisterWrite {
    fn bytes(&self) -> &[u8] {
        match self {
            Self::One(bytes) => bytes,
            Self::Three(bytes) => bytes,
        }
    }
}

type Writes = [Option<RegisterWrite>; 4];

impl RgbModule {
    /// The chip's address, and the writes that show `color` from any state of the chip. None of
    /// them is a reset, which would flicker and need a delay.
    fn writes(self, color: [u8; 3]) -> (u8, Writes) {
        match self {
            Self::GroveV4 => (0x62, pca9633(color)),
            Self::GroveV5 => (0x30, sgm31323(color)),
            Self::DfRobotV1 | Self::Waveshare => (0x60, pca9633(color)),
            Self::DfRobotV2 => (0x2D, dfrobot_v2(color)),
        }
    }
}

fn pca9633(color: [u8; 3]) -> Writes {
    const MODE1: u8 = 0x00;
    const MODE2: u8 = 0x01;
    const PWM0: u8 = 0x02;
    const LEDOUT: u8 = 0x08;
    const AUTO_INCREMENT: u8 = 0x80;
    const OPEN_DRAIN: u8 = 0x00;
    const EACH_LED_ON_ITS_OWN_PWM: u8 = 0xAA;
    const AWAKE: u8 = 0x00;

    let [red, green, blue] = color.map(eight_bit_duty);
    [
        RegisterWrite::One([MODE2, OPEN_DRAIN]),
        RegisterWrite::Three([AUTO_INCREMENT | PWM0, blue, green, red]),
        RegisterWrite::One([LEDOUT, EACH_LED_ON_ITS_OWN_PWM]),
        // This comes last, so that no write has to wait the 500 us that the oscillator needs.
        RegisterWrite::One([MODE1, AWAKE]),
    ]
    .map(Some)
}

fn sgm31323(color: [u8; 3]) -> Writes {
    const CHANNEL_CONTROL: u8 = 0x04;
    const RED_CURRENT: u8 = 0x06;
    const GREEN_CURRENT: u8 = 0x07;
    const BLUE_CURRENT: u8 = 0x08;
    const CURRENT_STEPS: u16 = 192;

    // A value of 0 is the lowest current. Only the channel control switches a colour off.
    let current = |brightness| duty(brightness, CURRENT_STEPS).saturating_sub(1) as u8;
    let is_on = |brightness| u8::from(brightness > 0);
    let [red, green, blue] = color;
    [
        RegisterWrite::One([RED_CURRENT, current(red)]),
        RegisterWrite::One([GREEN_CURRENT, current(green)]),
        RegisterWrite::One([BLUE_CURRENT, current(blue)]),
        RegisterWrite::One([CHANNEL_CONTROL, is_on(red) | is_on(green) << 2 | is_on(blue) << 4]),
    ]
    .map(Some)
}

fn dfrobot_v2(color: [u8; 3]) -> Writes {
    const RED: u8 = 0x01;
    const GREEN: u8 = 0x02;
    const BLUE: u8 = 0x03;

    let [red, green, blue] = color.map(eight_bit_duty);
    let write = |register, duty| Some(RegisterWrite::One([register, duty]));
    [write(RED, red), write(GREEN, green), write(BLUE, blue), None]
}

fn eight_bit_duty(brightness: u8) -> u8 {
    duty(brightness, u8::MAX.into()) as u8
}
