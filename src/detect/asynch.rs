//! The async search. `blocking.rs` is its twin.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;

use super::candidates::Candidate;
use super::survey::{ALL_HIGH, ENABLES_LOW, MAX_STROBES, PAUSE_US, POWER_ON_MS, Survey};
use super::{CONFIG, DetectedWiring, PATTERN, cautious_bus, keep_bus_error, pattern_arrived};
use crate::bus::Pcf8574;
use crate::lcd::asynch::Hd44780;
use crate::{Error, Switch};

/// Does the same as [`detect_wiring`](crate::detect_wiring), on an async I2C bus. If the future is
/// dropped, the pins are left at any levels, and you can start again.
///
/// # Errors
///
/// It returns the first I2C error. If no device is at `address`, that is a missing acknowledge.
pub async fn detect_wiring<I: I2c>(
    i2c: &mut I,
    address: u8,
    delay: &mut impl DelayNs,
) -> Result<DetectedWiring, I::Error> {
    if let Some(Survey { data_pins, levels }) = survey(i2c, address, delay).await? {
        for candidate in Candidate::with_data_on(data_pins) {
            let bus = cautious_bus(&mut *i2c, address, candidate.wiring());
            if keep_bus_error(reads_back(bus, delay).await)? {
                return Ok(candidate.confirmed(levels));
            }
        }
    }
    Ok(DetectedWiring::Unknown)
}

async fn survey<I: I2c>(
    i2c: &mut I,
    address: u8,
    delay: &mut impl DelayNs,
) -> Result<Option<Survey>, I::Error> {
    delay.delay_ms(POWER_ON_MS).await;
    let mut survey = None;
    for _ in 0..MAX_STROBES {
        let (mut during_read, mut after_read) = ([0], [0]);
        for (byte, levels) in [(ALL_HIGH, &mut during_read), (ENABLES_LOW, &mut after_read)] {
            i2c.write(address, &[byte]).await?;
            i2c.read(address, levels).await?;
            delay.delay_us(PAUSE_US).await;
        }
        survey = Survey::new(during_read[0], after_read[0]);
        if !survey.is_some_and(Survey::needs_another_strobe) {
            break;
        }
    }
    Ok(survey)
}

async fn reads_back<I: I2c>(
    bus: Pcf8574<I>,
    delay: &mut impl DelayNs,
) -> Result<bool, Error<I::Error>> {
    let mut lcd = Hd44780::new(bus, delay, CONFIG);
    let mut text = [0; PATTERN.len()];
    lcd.set_display(Switch::Off).await?;
    lcd.write_bytes(&PATTERN).await?;
    lcd.read_ddram(0, &mut text).await?;
    pattern_arrived(lcd.status().await, text)
}
