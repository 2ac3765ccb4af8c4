//! The self-test, which finds a bad wire, bad RAM or a slow controller.

mod clear_time;
mod dummy_read;
mod exercise;
mod lines;
mod pattern;

use embedded_hal::delay::DelayNs;

use super::{Diagnosis, Lcd};
use crate::bus::{Bus, Line, Properties, ReadBus};
use crate::controller::Controller;
use crate::error::ensure;
use crate::raw::Pace;
use crate::{Error, InputError, Timing};
use exercise::{Answers, Findings};

/// The same byte on both controllers.
const CLEAR: u8 = 0x01;
/// Several times slower than any module or pull-up we know of.
const PATIENT: Timing = Timing::oscillator_khz(20).with_rise_time_ns(50_000).without_busy_flag();

/// # Finding a fault on a bus that reads
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Tests the wires, the controller's RAM and the timing, and measures the controller's speed.
    ///
    /// Use it when the display stays blank or shows wrong characters. It needs a bus that can read.
    /// On any other bus, use [`show_test_pattern`](Self::show_test_pattern).
    ///
    /// ```
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # use hd44780_lcd::bus::Line::{D5, D6};
    /// # sim.inject(hd44780_lcd::sim::Fault::Shorted(D5, D6));
    /// let diagnosis = lcd.self_test()?;
    /// // Send it to your log. It may say: D5 and D6 are shorted: look for a solder bridge
    /// println!("{diagnosis}");
    /// # assert_eq!(diagnosis.to_string(), "D5 and D6 are shorted: look for a solder bridge");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// The test overwrites the text and the custom characters. It can take a few seconds if
    /// something is wrong. If all is well, it leaves the display as [`init`](Self::init) does. If
    /// not, the next call initialises the display.
    ///
    /// # Errors
    ///
    /// [`InputError::NotReadable`] if the bus cannot read. A fault of the module is not an error:
    /// it is in the [`Diagnosis`].
    pub fn self_test(&mut self) -> Result<Diagnosis, Error<B::Error>>
    where
        B: ReadBus,
    {
        let bus = self.properties();
        ensure(bus.can_read(), InputError::NotReadable)?;
        self.state.check_config()?;
        let diagnosis = self.diagnose();
        self.state.init()?;
        if let Ok(Diagnosis::AllWell { .. }) = diagnosis {
            self.init()?;
        }
        diagnosis
    }
}

impl<C: Controller, B: ReadBus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    fn diagnose(&mut self) -> Result<Diagnosis, Error<B::Error>> {
        if let Some(fault) = self.test_lines()? {
            return Ok(fault);
        }
        match self.exercise() {
            Ok(findings) if findings.fault().is_none() => {
                return Ok(
                    match self.time_a_clear(|clear_us| Diagnosis::AllWell { clear_us })? {
                        Diagnosis::AllWell { clear_us }
                            if self.raw.may_cut_short_a_clear_of(clear_us) =>
                        {
                            Diagnosis::TooSlow { clear_us }
                        }
                        diagnosis => diagnosis,
                    },
                );
            }
            Ok(_) | Err(Error::Timeout) => {}
            Err(error) => return Err(error),
        }
        // Short waits or a false busy flag can mimic any fault, so blame nothing until both are
        // ruled out.
        let mut other_pace =
            Pace::new(&PATIENT, C::worst_case(self.properties()), self.properties());
        self.raw.swap_pace(&mut other_pace);
        let diagnosis = self.diagnose_patiently();
        self.raw.swap_pace(&mut other_pace);
        diagnosis
    }

    fn diagnose_patiently(&mut self) -> Result<Diagnosis, Error<B::Error>> {
        let findings = self.exercise()?;
        match findings.fault() {
            None => self.time_a_clear(|clear_us| Diagnosis::TooSlow { clear_us }),
            Some(Diagnosis::Garbled) => self.explain_nonsense(&findings).map_err(Error::Bus),
            Some(bad_ram) => Ok(bad_ram),
        }
    }

    fn explain_nonsense(&mut self, findings: &Findings) -> Result<Diagnosis, B::Error> {
        let bus = self.properties();
        let Findings { upper, lower, .. } = findings;
        let has_lower = bus.has_second_enable();
        Ok(if upper.is_silent() && lower.is_silent() {
            if self.rw_is_seen_high()? { Diagnosis::NoModule } else { Diagnosis::RwTiedLow }
        } else if self.answers_a_write()? {
            Diagnosis::StuckHigh(Line::Rw)
        } else if has_lower && upper.is_silent() && !lower.miscounted {
            Diagnosis::StuckLow(Line::E)
        } else if has_lower && lower.is_silent() && !upper.miscounted {
            Diagnosis::StuckLow(Line::E2)
        } else {
            broken_data_line(upper, bus).map_or(Diagnosis::Garbled, Diagnosis::StuckHigh)
        })
    }
}

/// A pull-up on our side hides a broken wire from the line test. It shows as the one line that
/// stays high while the module moves all the others.
fn broken_data_line(answers: &Answers, bus: Properties) -> Option<Line> {
    let never_low = bus.data_mask() & !answers.seen_low;
    let others_move = answers.gave_status && answers.seen_high == bus.data_mask();
    lines::first_of(never_low).filter(|_| never_low.is_power_of_two() && others_move)
}
