//! The blocking search. `asynch.rs` is its twin.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::I2c;

use super::candidates::Candidate;
use super::survey::{ALL_HIGH, ENABLES_LOW, MAX_STROBES, PAUSE_US, POWER_ON_MS, Survey};
use super::{CONFIG, DetectedWiring, PATTERN, cautious_bus, keep_bus_error, pattern_arrived};
use crate::bus::Pcf8574;
use crate::{Error, Hd44780, Switch};

/// Finds how the PCF8574 backpack at `address` is wired to its display.
///
/// Use it once to learn a board's wiring, or at start-up if your firmware meets different boards.
/// It takes less than a second at 100 kHz. It knows the wirings `COMMON`, `LCM1602`, `MJKDZ`,
/// `LCDXIO` and `JOY_IT`, and reports one only after it has written text and read it back.
///
/// ```
/// use hd44780_lcd::bus::Pcf8574;
/// use hd44780_lcd::{Config, DetectedWiring, Geometry, Hd44780, detect_wiring};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let board = BackpackWiring::COMMON.with_npn_backlight(3);
/// # let (mut i2c, mut delay) = (sim.pcf8574(0x27, board, 100_000), sim.delay());
///
/// let wiring = match detect_wiring(&mut i2c, 0x27, &mut delay).unwrap() {
///     DetectedWiring::Confirmed(wiring) => wiring,
///     // If the backlight stays dark, use `active_high`.
///     DetectedWiring::BacklightUnknown { active_low, .. } => active_low,
///     _ => panic!("the wiring is unknown"),
/// };
/// let bus = Pcf8574::new(i2c, 0x27).with_wiring(wiring);
/// let mut lcd = Hd44780::new(bus, delay, Config::new(Geometry::LCD_16X2));
/// lcd.print("Found it")?;
/// # sim.clear_violations();
/// # sim.assert_rows(&["Found it"]);
/// # assert_eq!(wiring, hd44780_lcd::bus::Wiring::COMMON);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # What it cannot tell
///
/// - It must read from the display. If R/W is grounded, as on a 40x4 panel, or if no module is
///   connected, the result is [`Unknown`](DetectedWiring::Unknown).
/// - A wiring that is not listed above also gives `Unknown`.
/// - The backlight's polarity shows only on boards that switch it with an NPN transistor. Other
///   boards give [`BacklightUnknown`](DetectedWiring::BacklightUnknown).
///
/// How real boards load their pins is inferred from another driver's notes, and was not measured.
///
/// # What it does to the pins
///
/// It moves all eight pins, so do not use it if a spare pin controls something. The backlight may
/// blink. E sometimes changes together with RS or R/W, which breaks the controller's timing rules.
/// The display's contents are lost, and it is left turned off. Make the driver afterwards, or call
/// `init`.
///
/// It avoids pulling a data line low while the module drives it high. The exception is a usual
/// board whose RAM holds only the codes 0x77, 0x7F, 0xF7 and 0xFF, such as a 20x4 full of blocks.
///
/// Name only the address of a backpack. Any other device there gets one-byte writes and reads,
/// and a read is reported to hang a Grove LCD at 0x3E.
///
/// # Errors
///
/// It returns the first I2C error. If no device is at `address`, that is a missing acknowledge.
pub fn detect_wiring<I: I2c>(
    i2c: &mut I,
    address: u8,
    delay: &mut impl DelayNs,
) -> Result<DetectedWiring, I::Error> {
    if let Some(Survey { data_pins, levels }) = survey(i2c, address, delay)? {
        for candidate in Candidate::with_data_on(data_pins) {
            let bus = cautious_bus(&mut *i2c, address, candidate.wiring());
            if keep_bus_error(reads_back(bus, delay))? {
                return Ok(candidate.confirmed(levels));
            }
        }
    }
    Ok(DetectedWiring::Unknown)
}

fn survey<I: I2c>(
    i2c: &mut I,
    address: u8,
    delay: &mut impl DelayNs,
) -> Result<Option<Survey>, I::Error> {
    delay.delay_ms(POWER_ON_MS);
    let mut survey = None;
    for _ in 0..MAX_STROBES {
        let (mut during_read, mut after_read) = ([0], [0]);
        for (byte, levels) in [(ALL_HIGH, &mut during_read), (ENABLES_LOW, &mut after_read)] {
            i2c.write(address, &[byte])?;
            i2c.read(address, levels)?;
            delay.delay_us(PAUSE_US);
        }
        survey = Survey::new(during_read[0], after_read[0]);
        if !survey.is_some_and(Survey::needs_another_strobe) {
            break;
        }
    }
    Ok(survey)
}

fn reads_back<I: I2c>(bus: Pcf8574<I>, delay: &mut impl DelayNs) -> Result<bool, Error<I::Error>> {
    let mut lcd = Hd44780::new(bus, delay, CONFIG);
    let mut text = [0; PATTERN.len()];
    lcd.set_display(Switch::Off)?;
    lcd.write_bytes(&PATTERN)?;
    lcd.read_ddram(0, &mut text)?;
    pattern_arrived(lcd.status(), text)
}
