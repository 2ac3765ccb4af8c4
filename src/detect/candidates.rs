//! The wirings that can be found.

use super::DetectedWiring;
use super::survey::DataHalf;
use crate::bus::Wiring;

/// One arrangement of the display's lines, with either polarity of the backlight.
#[derive(Debug)]
pub struct Candidate {
    /// With an active-low backlight, if the board has a backlight pin.
    wiring: Wiring,
}

impl Candidate {
    /// Boards with their data lines on the same pins also have R/W on the same pin. So even with
    /// the wrong one of them, the driver never pulls a line low while the module drives it.
    pub fn with_data_on(data_pins: DataHalf) -> impl Iterator<Item = Self> {
        let wirings: &[Wiring] = match data_pins {
            DataHalf::High => &[Wiring::LCM1602],
            DataHalf::Low => &[Wiring::MJKDZ, Wiring::LCDXIO, Wiring::JOY_IT],
            // On the first three, the survey moves RS together with E, and may never get past a
            // solid block at the cursor. On the last one it has read the whole RAM.
            DataHalf::NotSeen => &[Wiring::MJKDZ, Wiring::LCDXIO, Wiring::JOY_IT, Wiring::LCM1602],
        };
        wirings.iter().map(|&wiring| Self { wiring })
    }

    /// The wiring to try. It keeps the backlight's pin low, because that pin is E on another board.
    pub fn wiring(&self) -> Wiring {
        self.wiring
    }

    /// The result once text has read back. `levels` was read with every pin set high.
    ///
    /// The base of an NPN transistor pulls its pin low, and a high level lights such a backlight.
    /// A PNP transistor and a FET both leave the pin high, although their polarities differ.
    pub fn confirmed(&self, levels: u8) -> DetectedWiring {
        let (active_low, active_high) = (self.wiring, self.wiring.with_backlight_inverted());
        match self.wiring.backlight_mask() {
            0 => DetectedWiring::Confirmed(self.wiring),
            pin if levels & pin == 0 => DetectedWiring::Confirmed(active_high),
            _ => DetectedWiring::BacklightUnknown { active_low, active_high },
        }
    }
}
