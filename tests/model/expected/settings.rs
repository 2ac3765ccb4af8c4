//! The settings that only some controllers have.

use std::mem::discriminant;

use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Annunciator, Clock};

use crate::setup::{Chip, Module};
use crate::step::names::*;

#[derive(Clone, Debug)]
pub struct Settings {
    /// The latest of each kind.
    latest: Vec<Setting>,
    /// `Sleep`, `Standby` or `Wake`.
    pub power: Call,
}

impl Settings {
    pub fn after_init(module: &Module) -> Self {
        let mut latest =
            vec![Lines((module.lines.starts.len() as u8).min(module.starts.len() as u8))];
        match module.chip {
            Chip::Hd44780 if module.has_two_controllers() => latest = vec![Lines(2)],
            Chip::Hd44780 => {}
            Chip::St7032(contrast) => {
                latest.extend([Contrast(contrast), IconDisplay(Off), Booster(On)]);
                latest.extend((0..16).map(|address| Icons(address, 0)));
            }
            Chip::Us2066(contrast) => latest = vec![Lines(4), Contrast(contrast)],
            Chip::Hd66717 => {
                latest.extend([Contrast(15), Scroll(0, 0), Booster(On), SetClock(Clock::Full)]);
                latest.extend(
                    [InvertingCursor, LineCursor, SegmentDisplay, AnnunciatorDisplay]
                        .map(|it| it(Off)),
                );
                latest.extend((0..3).map(|line| DoubleHeight(line, Off)));
                latest.extend((0..10).map(|index| SetAnnunciator(index, Annunciator::Off)));
            }
        }
        Self { latest, power: Wake }
    }

    pub fn set(&mut self, setting: Setting) {
        let kind = |setting: Setting| match setting {
            Icons(index, _) | DoubleHeight(index, _) | SetAnnunciator(index, _) => {
                (discriminant(&setting), index)
            }
            _ => (discriminant(&setting), 0),
        };
        self.latest.retain(|&old| kind(old) != kind(setting));
        self.latest.push(setting);
    }

    pub fn has(&self, setting: Setting) -> bool {
        self.latest.contains(&setting)
    }

    pub fn is_asleep(&self) -> bool {
        self.power != Wake
    }

    pub fn assert_shown_by(&self, sim: &Simulator) {
        let (lines, st7032, hd66717) =
            (sim.state().lines(), sim.st7032_state(), sim.hd66717_state());
        for &setting in &self.latest {
            let is_shown = match (setting, &st7032, &hd66717) {
                (Lines(count), ..) => lines == count,
                (Contrast(contrast), None, None) => {
                    sim.us2066_state().unwrap().parameter(0x81) == Some(contrast)
                }
                (Contrast(contrast), Some(it), _) => it.contrast() == contrast,
                (IconDisplay(on), Some(it), _) => it.are_icons_on() == on.is_on(),
                // Icon RAM holds junk until it is written, which does not matter while it is hidden.
                (Icons(..), Some(it), _) if !it.are_icons_on() => true,
                (Icons(address, icons), Some(it), _) => {
                    it.icons()[usize::from(address)] & 31 == icons & 31
                }
                (Booster(_), Some(it), _) => it.is_booster_on() && it.is_follower_on(),
                (Contrast(contrast), _, Some(it)) => it.contrast() == contrast,
                (DoubleHeight(line, on), _, Some(it)) => {
                    it.double_height()[usize::from(line)] == on.is_on()
                }
                (Scroll(line, dot_row), _, Some(it)) => {
                    (it.scroll_line(), it.scroll_dot_row()) == (line, dot_row)
                }
                (InvertingCursor(on), _, Some(it)) => it.is_inverting_cursor_on() == on.is_on(),
                (LineCursor(on), _, Some(it)) => it.is_line_cursor_on() == on.is_on(),
                (SegmentDisplay(on), _, Some(it)) => it.are_segments_on() == on.is_on(),
                (AnnunciatorDisplay(on), _, Some(it)) => it.are_annunciators_on() == on.is_on(),
                (SetAnnunciator(index, state), _, Some(it)) => {
                    let bits = it.annunciators()[usize::from(index / 4)] >> (6 - index % 4 * 2) & 3;
                    [(0, Annunciator::Off), (1, Annunciator::On), (3, Annunciator::Blink)]
                        .contains(&(bits, state))
                }
                (Booster(on), _, Some(it)) => {
                    it.is_booster_on() == (on.is_on() && !self.is_asleep())
                }
                (SetClock(clock), _, Some(it)) => {
                    it.is_clock_divided() == (clock == Clock::Quarter)
                }
                _ => unreachable!(),
            };
            assert!(is_shown, "the setting {setting:?}: {lines} lines, {st7032:?}, {hd66717:?}");
        }
        if let Some(it) = hd66717 {
            let wanted = (self.power == Sleep, self.power == Standby);
            assert_eq!((it.is_asleep(), it.is_in_standby()), wanted, "sleep and standby");
        }
    }
}
