//! What the manual promises, as a plain grid.

use hd44780_lcd::sim::Simulator;
use hd44780_lcd::{CursorStyle, Direction, Glyph, Switch, TextDirection};

use crate::call::Call;
use crate::layouts::Layout;

#[derive(Clone)]
pub struct Model<'a> {
    layout: &'a Layout,
    clips: bool,
    ddram: [u8; 128],
    glyphs: [Option<Glyph>; 8],
    /// One step outside the grid after a full row, or after a clipped last line break.
    column: i32,
    row: i32,
    /// How far autoscroll has taken the cursor beyond the end of its row.
    overrun: i32,
    step: i32,
    shift: i32,
    autoscrolls: bool,
    is_on: bool,
    style: CursorStyle,
}

impl<'a> Model<'a> {
    pub fn new(layout: &'a Layout, clips: bool) -> Self {
        Self {
            layout,
            clips,
            ddram: [b' '; 128],
            glyphs: [None; 8],
            column: 0,
            row: 0,
            overrun: 0,
            step: 1,
            shift: 0,
            autoscrolls: false,
            is_on: true,
            style: CursorStyle::Hidden,
        }
    }

    /// Returns whether the driver is to accept the call.
    pub fn apply(&mut self, call: &Call) -> bool {
        match *call {
            Call::Init => {
                *self = Self { glyphs: self.glyphs, ..Self::new(self.layout, self.clips) }
            }
            Call::Print(ref text) => text.chars().for_each(|character| self.print(character)),
            Call::Bytes(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            Call::Clear => {
                self.ddram.fill(b' ');
                self.apply(&Call::Home);
            }
            Call::Home => (self.column, self.row, self.overrun, self.shift) = (0, 0, 0, 0),
            Call::SetCursor(column, row)
                if column < self.layout.size.0 && row < self.layout.size.1 =>
            {
                (self.column, self.row, self.overrun) = (column.into(), row.into(), 0);
            }
            Call::MoveCursor(direction) => self.move_cursor(-leftwards(direction)),
            Call::Style(style) => self.style = style,
            Call::Display(switch) => self.is_on = switch == Switch::On,
            Call::Text(direction) => {
                let step = if direction == TextDirection::LeftToRight { 1 } else { -1 };
                if step != self.step {
                    if !self.clips {
                        (self.column, self.row) = self.cell();
                    } else if self.row == self.rows() {
                        (self.column, self.row) = (self.past_the_end(), self.row - 1);
                    }
                    (self.overrun, self.step) = (0, step);
                }
            }
            Call::Autoscroll(switch) => {
                self.autoscrolls = switch == Switch::On;
                if self.autoscrolls && self.column == self.past_the_end() {
                    (self.column, self.overrun) = (self.column - self.step, 1);
                }
            }
            Call::Shift(direction) => self.shift += leftwards(direction),
            Call::Define(slot @ 0..8, glyph) => self.glyphs[usize::from(slot)] = Some(glyph),
            Call::SetCursor(..) | Call::Define(..) => return false,
        }
        true
    }

    pub fn cursor(&self) -> (u8, u8) {
        let (column, row) = self.cell();
        (column as u8, row as u8)
    }

    #[track_caller]
    pub fn assert_shown_by(&self, sim: &Simulator) {
        for line in [0x00, 0x40].into_iter().take(self.layout.lines().into()) {
            let addresses = line..line + self.line_length() as u8;
            let shown: Vec<u8> = addresses.clone().map(|address| sim.ddram(address)).collect();
            let wanted: Vec<u8> =
                addresses.map(|address| self.ddram[usize::from(address)]).collect();
            assert_eq!(shown.escape_ascii().to_string(), wanted.escape_ascii().to_string());
        }
        for (slot, glyph) in (0..).zip(self.glyphs) {
            assert!(glyph.is_none_or(|glyph| sim.glyph(slot) == glyph), "slot {slot}");
        }
        let state = sim.state();
        assert_eq!(i32::from(state.shift()), self.shift.rem_euclid(self.line_length()));
        assert_eq!((state.lines(), state.is_mid_byte()), (self.layout.lines(), false));
        assert_eq!(state.is_display_on(), self.is_on);
        assert_eq!(state.is_incrementing(), self.step == 1);
        assert_eq!(state.is_autoscroll_on(), self.autoscrolls);
        let style = match (state.is_cursor_on(), state.is_blink_on()) {
            (false, false) => CursorStyle::Hidden,
            (true, false) => CursorStyle::Underline,
            (false, true) => CursorStyle::Blink,
            (true, true) => CursorStyle::UnderlineAndBlink,
        };
        assert_eq!(style, self.style);
        if style != CursorStyle::Hidden {
            assert_eq!(sim.address_counter(), self.address_ahead(0));
        }
        sim.assert_no_violations();
    }

    fn print(&mut self, character: char) {
        match character {
            '\r' => (self.column, self.overrun) = (self.row_start(), 0),
            '\n' => {
                self.overrun = 0;
                (self.column, self.row) = (self.row_start(), (self.row + 1).min(self.rows()));
                if !self.clips {
                    self.row %= self.rows();
                }
            }
            '\t' => {
                self.put(b' ');
                while self.is_inside()
                    && ((self.column - self.row_start()).abs() + self.overrun) % 4 != 0
                {
                    self.put(b' ');
                }
            }
            '°' => self.put(0xDF),
            ascii => self.put(ascii as u8),
        }
    }

    fn put(&mut self, code: u8) {
        if !self.clips || (self.column != self.past_the_end() && self.row < self.rows()) {
            (self.column, self.row) = self.cell();
            self.ddram[usize::from(self.address_ahead(0))] = code;
            let is_at_run_end = ((self.column - self.row_start()).abs() + 1) % self.run() == 0;
            if is_at_run_end && (self.autoscrolls || self.overrun > 0) {
                self.overrun += 1;
            } else {
                self.column += self.step;
            }
            if self.autoscrolls {
                self.shift += self.step;
                self.blank_old_text_that_comes_into_view();
            }
        }
    }

    fn blank_old_text_that_comes_into_view(&mut self) {
        let to_the_edge = (self.shift * self.step - self.overrun).rem_euclid(self.line_length());
        let is_cursor_in_view = to_the_edge < self.run().min(self.line_length() - 1);
        let has_been_round = self.run() + self.overrun + to_the_edge > self.line_length();
        if self.overrun > 0 && is_cursor_in_view && has_been_round {
            self.ddram[usize::from(self.address_ahead(to_the_edge))] = b' ';
        }
    }

    /// The address that is `cells` ahead of the cursor in its line.
    fn address_ahead(&self, cells: i32) -> u8 {
        let address = i32::from(self.layout.address(self.index()));
        let line = if self.layout.lines() == 2 { address & 0x40 } else { 0 };
        let offset = address - line + self.step * (self.overrun + cells);
        (line + offset.rem_euclid(self.line_length())) as u8
    }

    fn move_cursor(&mut self, step: i32) {
        if self.overrun > 0 {
            self.overrun += step * self.step;
            return;
        }
        let (column, row) = self.cell();
        if self.clips && !self.is_inside() {
            if step == if self.row == self.rows() { -self.step } else { column - self.column } {
                (self.column, self.row) = (column, row);
            }
            return;
        }
        (self.column, self.row) = (column + step, row);
        if self.clips {
            self.column = self.column.clamp(0, self.columns() - 1);
        } else if !self.is_inside() {
            self.column = self.column.rem_euclid(self.columns());
            self.row = (row + step * self.step).rem_euclid(self.rows());
        }
    }

    /// The cell that the cursor is on.
    fn cell(&self) -> (i32, i32) {
        let row_end = self.columns() - 1 - self.row_start();
        match (self.is_inside(), self.clips) {
            (true, _) => (self.column, self.row),
            (false, true) if self.row == self.rows() => (row_end, self.row - 1),
            (false, true) => (self.column.clamp(0, self.columns() - 1), self.row),
            (false, false) => (self.row_start(), (self.row + 1) % self.rows()),
        }
    }

    fn index(&self) -> usize {
        let (column, row) = self.cell();
        (row * self.columns() + column) as usize
    }

    fn is_inside(&self) -> bool {
        (0..self.columns()).contains(&self.column) && self.row < self.rows()
    }

    fn past_the_end(&self) -> i32 {
        self.row_start() + self.step * self.columns()
    }

    fn row_start(&self) -> i32 {
        if self.step == 1 { 0 } else { self.columns() - 1 }
    }

    fn run(&self) -> i32 {
        self.layout.run() as i32
    }

    fn line_length(&self) -> i32 {
        80 / i32::from(self.layout.lines())
    }

    fn columns(&self) -> i32 {
        self.layout.size.0.into()
    }

    fn rows(&self) -> i32 {
        self.layout.size.1.into()
    }
}

fn leftwards(direction: Direction) -> i32 {
    if direction == Direction::Left { 1 } else { -1 }
}
