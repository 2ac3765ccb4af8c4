//! What the calls mean, with no bytes and no time.

use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{Annunciator, Clock, Config, CursorStyle, InputError, Switch, TextDirection};

use crate::board::{self, Board, Lcd, ROWS, TestFrame};
use crate::call::Call;

const CELLS: usize = 12 * ROWS as usize;

/// The controller's registers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Settings {
    display: bool,
    underline: bool,
    blink: bool,
    right_to_left: bool,
    contrast: u8,
    lines: u8,
    double_height: [bool; 3],
    scroll: (u8, u8),
    inverting_cursor: bool,
    line_cursor: bool,
    segments: bool,
    annunciators_shown: bool,
    annunciators: [u8; 3],
    booster: bool,
    quarter_clock: bool,
    sleep: bool,
    standby: bool,
}

impl Settings {
    fn after_init() -> Self {
        Self { display: true, contrast: 15, lines: ROWS, booster: true, ..Self::default() }
    }

    fn of(sim: &Simulator) -> Self {
        let (shared, own) = (sim.state(), sim.hd66717_state().unwrap());
        Self {
            display: shared.is_display_on(),
            underline: shared.is_cursor_on(),
            blink: shared.is_blink_on(),
            right_to_left: !shared.is_incrementing(),
            contrast: own.contrast(),
            lines: shared.lines(),
            double_height: own.double_height(),
            scroll: (own.scroll_line(), own.scroll_dot_row()),
            inverting_cursor: own.is_inverting_cursor_on(),
            line_cursor: own.is_line_cursor_on(),
            segments: own.are_segments_on(),
            annunciators_shown: own.are_annunciators_on(),
            annunciators: own.annunciators(),
            booster: own.is_booster_on(),
            quarter_clock: own.is_clock_divided(),
            sleep: own.is_asleep(),
            standby: own.is_in_standby(),
        }
    }
}

/// `None` is RAM that holds junk.
#[derive(Clone, Debug)]
pub struct Model {
    settings: Settings,
    text: [u8; CELLS],
    cursor: (u8, u8),
    pub glyphs: [Option<[u8; 8]>; 4],
    segram: [Option<u8>; 8],
}

impl Model {
    pub fn new() -> Self {
        Self {
            settings: Settings::after_init(),
            text: [b' '; CELLS],
            cursor: (0, 0),
            glyphs: [None; 4],
            segram: [None; 8],
        }
    }

    pub fn is_asleep(&self) -> bool {
        self.settings.sleep || self.settings.standby
    }

    pub fn blank(&mut self) {
        self.text.fill(b' ');
    }

    pub fn apply(&mut self, call: Call) -> Result<(), InputError> {
        refusal(call, self.is_asleep()).map_or(Ok(()), Err)?;
        let on = |switch| switch == Switch::On;
        let settings = &mut self.settings;
        match call {
            Call::Init => *self = Self { glyphs: self.glyphs, segram: self.segram, ..Self::new() },
            Call::Clear => (self.text, self.cursor) = ([b' '; CELLS], (0, 0)),
            Call::Home => self.cursor = (0, 0),
            Call::Print(text) => text.bytes().for_each(|code| self.put(code)),
            Call::Flush(text) | Call::Recover(text) => {
                self.blank();
                self.text[..text.len()].copy_from_slice(text.as_bytes());
            }
            Call::Cursor(column, row) => self.cursor = (column, row),
            Call::Style(style) => {
                let both = style == CursorStyle::UnderlineAndBlink;
                settings.underline = both || style == CursorStyle::Underline;
                settings.blink = both || style == CursorStyle::Blink;
            }
            Call::Display(switch) => settings.display = on(switch),
            Call::Direction(to) => settings.right_to_left = to == TextDirection::RightToLeft,
            Call::DefineGlyph(slot, rows) => self.glyphs[usize::from(slot)] = Some(rows),
            Call::Contrast(contrast) => settings.contrast = contrast,
            Call::Lines(lines) => settings.lines = lines,
            Call::DoubleHeight(line, switch) => {
                settings.double_height[usize::from(line)] = on(switch);
            }
            Call::Scroll(line, dot_row) => settings.scroll = (line, dot_row),
            Call::InvertingCursor(switch) => settings.inverting_cursor = on(switch),
            Call::LineCursor(switch) => settings.line_cursor = on(switch),
            Call::Segments(switch) => settings.segments = on(switch),
            Call::Segram(index, bytes) => {
                self.segram[usize::from(index)..][..2].copy_from_slice(&bytes.map(Some));
            }
            Call::Annunciators(switch) => settings.annunciators_shown = on(switch),
            Call::SetAnnunciator(index, state) => {
                let byte = &mut settings.annunciators[usize::from(index / 4)];
                let lit = 0x40 >> (index % 4 * 2);
                let blinking = lit << 1;
                *byte &= !(lit | blinking);
                *byte |= if state == Annunciator::Off { 0 } else { lit };
                *byte |= if state == Annunciator::Blink { blinking } else { 0 };
            }
            Call::Booster(switch) => settings.booster = on(switch),
            Call::SetClock(clock) => settings.quarter_clock = clock == Clock::Quarter,
            Call::Sleep => (settings.sleep, settings.standby) = (true, false),
            Call::Standby => (settings.sleep, settings.standby) = (false, true),
            Call::Wake => (settings.sleep, settings.standby) = (false, false),
        }
        Ok(())
    }

    fn put(&mut self, code: u8) {
        let (column, row) = self.cursor;
        self.text[usize::from(row * 12 + column)] = code;
        self.cursor = match (self.settings.right_to_left, column) {
            (false, 11) => (0, (row + 1) % ROWS),
            (false, _) => (column + 1, row),
            (true, 0) => (11, (row + 1) % ROWS),
            (true, _) => (column - 1, row),
        };
    }

    #[track_caller]
    pub fn assert_shown_by(&self, sim: &Simulator) {
        let booster = self.settings.booster && !self.is_asleep();
        assert_eq!(Settings::of(sim), Settings { booster, ..self.settings });

        let address = |(column, row): (u8, u8)| row * 0x10 + column;
        let cells = (0..ROWS).flat_map(|row| (0..12).map(move |column| (column, row)));
        let text: Vec<u8> = cells.map(|cell| sim.ddram(address(cell))).collect();
        assert_eq!(text.escape_ascii().to_string(), self.text.escape_ascii().to_string());

        if self.settings.underline || self.settings.blink || self.settings.inverting_cursor {
            assert_eq!(sim.address_counter(), address(self.cursor), "the cursor");
        }
        for (slot, rows) in (0..).zip(self.glyphs) {
            assert!(rows.is_none_or(|rows| rows == sim.glyph(slot).rows()), "glyph {slot}");
        }
        for (held, written) in sim.hd66717_state().unwrap().segram().into_iter().zip(self.segram) {
            assert_eq!(held, written.unwrap_or(held), "SEGRAM");
        }
        assert!(!sim.state().is_mid_byte());
        sim.assert_no_violations();
    }
}

fn refusal(call: Call, is_asleep: bool) -> Option<InputError> {
    Some(match call {
        Call::Init | Call::Sleep | Call::Standby | Call::Wake => return None,
        Call::Contrast(16..) => InputError::Contrast,
        Call::Lines(0 | 5..) | Call::DoubleHeight(3.., _) => InputError::Line,
        Call::Scroll(5.., _) | Call::Scroll(_, 8..) => InputError::Line,
        Call::SetAnnunciator(10.., _) => InputError::Annunciator,
        Call::Segram(7.., _) => InputError::Address,
        _ if is_asleep => InputError::Asleep,
        Call::Cursor(12.., _) | Call::Cursor(_, ROWS..) => InputError::Position,
        Call::DefineGlyph(4.., _) => InputError::Slot,
        _ => return None,
    })
}

/// A driver and the model, given the same calls.
pub struct Bench {
    pub sim: Simulator,
    pub lcd: Lcd,
    pub frame: TestFrame,
    pub model: Model,
}

impl Bench {
    pub fn new(board: Board, sim: Simulator) -> Self {
        Self::with_config(board, sim, board::config(ROWS))
    }

    pub fn with_config(board: Board, sim: Simulator, config: Config) -> Self {
        Self { lcd: board.lcd(&sim, config), sim, frame: board::frame(), model: Model::new() }
    }

    /// Makes calls that the driver must accept or refuse as the model does.
    #[track_caller]
    pub fn run(&mut self, calls: &[Call]) -> &mut Self {
        for &call in calls {
            let expected = self.model.apply(call).map_err(Into::into);
            assert_eq!(call.run(&mut self.lcd, &mut self.frame), expected, "{call:?}");
        }
        self
    }

    #[track_caller]
    pub fn assert_right(&self) {
        self.model.assert_shown_by(&self.sim);
        assert_eq!(self.lcd.cursor(), self.model.cursor);
    }
}
