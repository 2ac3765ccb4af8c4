//! The calls that must be refused before the bus is touched.

use hd44780_lcd::InputError;

use super::Display;
use crate::expected::frame::{Frame, Slot};
use crate::setup::{Bus, Chip};
use crate::step::names::*;

impl Display {
    /// Each reason to refuse `call`. The driver may give any of them.
    pub fn refusals(&self, call: &Call, frame: &Frame) -> Vec<InputError> {
        let can_read = match call.unpolled() {
            SelfTest | Status => self.setup.can_read(),
            ReadGlyph(_) | ReadTallGlyph(_) | ReadRam(..) | Check => {
                self.setup.can_read() && !matches!(self.setup.module.chip, Chip::Us2066(_))
            }
            _ => true,
        };
        let works_in_sleep = matches!(
            call,
            Init | InitWithoutClearing
                | Once(PollInit)
                | SelfTest
                | ShowTestPattern
                | PowerDown
                | Sleep
                | Standby
                | Wake
        );
        let is_tall_call = matches!(call, DefineTallGlyph(..) | ReadTallGlyph(_));
        let reasons = [
            (!can_read).then_some(InputError::NotReadable),
            (self.settings.is_asleep() && !works_in_sleep).then_some(InputError::Asleep),
            (is_tall_call && !self.setup.module.is_tall).then_some(InputError::CharacterSize),
            self.bad_argument(call.unpolled(), frame),
        ];
        reasons.into_iter().flatten().collect()
    }

    fn bad_argument(&self, call: &Call, frame: &Frame) -> Option<InputError> {
        let module = &self.setup.module;
        let is_outside = |ram, address: u8, length: usize| {
            let (starts, size): (&[u8], _) = match ram {
                // The three lines of an ST7036 follow each other without a gap.
                Ddram if module.lines.starts.len() == 3 => (&[0], 48),
                Ddram => (module.lines.starts, module.lines.length),
                Cgram => (&[0], module.slots() * module.slot_size()),
                Segram => (&[0], 8),
            };
            let room = starts.iter().find_map(|start| {
                size.checked_sub(address.checked_sub(*start)?).filter(|&room| room > 0)
            });
            room.is_none_or(|room| length > room.into())
        };
        let missing_slots = &frame.slots[module.slots().into()..];
        Some(match *call {
            SetCursor(column, row) if !self.cursor.is_on_screen((column, row)) => {
                InputError::Position
            }
            ClearRow(row) if row >= module.rows => InputError::Position,
            DefineGlyph(slot, _)
            | DefineTallGlyph(slot, _)
            | ReadGlyph(slot)
            | ReadTallGlyph(slot)
                if slot >= module.slots() =>
            {
                InputError::Slot
            }
            WriteRam(ram, at, ref bytes) if is_outside(ram, at, bytes.len()) => InputError::Address,
            ReadRam(ram, at, length) if is_outside(ram, at, length) => InputError::Address,
            SetAutoscroll(On) if module.has_two_controllers() => InputError::Autoscroll,
            Set(Contrast(64..)) if matches!(module.chip, Chip::St7032(_)) => InputError::Contrast,
            Set(Contrast(16..)) if module.chip == Chip::Hd66717 => InputError::Contrast,
            Set(Icons(16.., _)) => InputError::Address,
            Set(Lines(0 | 5..) | DoubleHeight(3.., _) | Scroll(5.., _) | Scroll(_, 8..)) => {
                InputError::Line
            }
            Set(SetAnnunciator(10.., _)) => InputError::Annunciator,
            Flush | Recover | Check if frame.size() != (module.columns, module.rows) => {
                InputError::FrameSize
            }
            Flush | Recover | Check if missing_slots.iter().any(|it| *it != Slot::Free) => {
                InputError::Slot
            }
            SetPin(pin, _) | ReadPin(pin) if !self.setup.bus.spare_pins().contains(&pin) => {
                InputError::Pin
            }
            SetColor(_) | ReadButtons(_) if self.setup.bus != Bus::RgbPlate => InputError::Pin,
            _ => return None,
        })
    }
}
