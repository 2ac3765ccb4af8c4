//! What each call does to the text, the cursor and the modes.

use super::Display;
use super::flush::FilledBy;
use crate::expected::cursor::{Cell, Cursor, Page};
use crate::expected::frame::Want;
use crate::expected::settings::Settings;
use crate::step::names::*;
use crate::step::pattern;

const TEST_PATTERN: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

impl Display {
    /// A command counts even if it has failed, because the next call completes it.
    pub(super) fn apply(&mut self, call: &Call) {
        let (cursor, shift) = (self.cursor, self.shift);
        match *call {
            Init => {
                self.restore_defaults();
                self.settings = Settings::after_init(&self.setup.module);
                self.blank();
            }
            InitWithoutClearing => {
                self.forget_unfinished_clear();
                self.restore_defaults();
                self.settings.power = Wake;
            }
            Resync | Recover => self.expect_start(),
            Once(PollRecover) if !self.flushes.is_recovering => self.expect_start(),
            // It may start over after other calls.
            Once(PollRecover) => {
                self.flushes.note_damage();
                if self.resyncs_by_reset() {
                    self.ram[Ddram as usize].fill(None);
                }
            }
            PowerDown => {
                self.expect_start();
                if self.setup.has_reset() {
                    self.ram[Ddram as usize].fill(None);
                }
            }
            SelfTest => {
                self.forget_ram();
                self.apply(&Init);
            }
            ShowTestPattern => {
                self.apply(&Init);
                let (addresses, mut codes) =
                    (Vec::from_iter(self.setup.module.addresses()), TEST_PATTERN.bytes().cycle());
                addresses
                    .into_iter()
                    .for_each(|address| self.write(Ddram, address, &[codes.next().unwrap()]));
                self.knows_cursor = false;
            }
            Text(_, text) => self.print(text),
            WriteBytes(ref codes) => codes.iter().for_each(|&code| self.put_code(Some(code))),
            Clear => {
                self.blank();
                self.apply(&Home);
            }
            ClearRow(row) => {
                self.cursor.start_row(row);
                self.apply(&ClearToEndOfRow);
                self.knows_cursor = self.is_sure;
            }
            ClearToEndOfRow if cursor.overrun > 0 => {}
            ClearToEndOfRow => {
                cursor.rest_of_row().for_each(|cell| self.write(Ddram, self.address(cell), b" "))
            }
            Home => {
                self.shift = 0;
                self.move_to((0, 0));
            }
            SetCursor(column, row) => self.move_to((column, row)),
            MoveCursor(direction) => {
                self.cursor.step((direction == Right) != cursor.is_right_to_left)
            }
            SetCursorStyle(style) => {
                // The manual does not say whose cursor it is, if a frame was showing one.
                let is_of_frame = self.styles.iter().any(|style| style.1);
                self.styles = vec![(style, false), (style, is_of_frame)];
            }
            SetDisplay(switch) => self.is_on = switch == On,
            SetTextDirection(direction)
                if (direction == RightToLeft) != cursor.is_right_to_left =>
            {
                self.cursor.turn_round();
            }
            SetAutoscroll(switch) => {
                self.autoscrolls = switch == On;
                if self.autoscrolls && cursor.offset == cursor.columns {
                    (self.cursor.offset, self.cursor.overrun) = (cursor.columns - 1, 1);
                }
            }
            ShiftDisplay(direction) => self.shift += if direction == Left { 1 } else { -1 },
            DefineGlyph(slot, dots) => self.write_slot(slot, &pattern::<8>(dots)),
            DefineTallGlyph(slot, dots) => self.write_slot(slot, &pattern::<11>(dots)),
            WriteRam(ram, address, ref bytes) => self.write(ram, address, bytes),
            Raw(address, code) => {
                self.is_sure &= !self.setup.module.has_two_controllers();
                [address, address | 0x80].into_iter().for_each(|at| self.write(Ddram, at, &[code]));
                self.is_cursor_astray = true;
                // The driver cannot tell whether the bytes have filled a slot.
                self.flushes
                    .slots
                    .iter_mut()
                    .filter(|it| **it != FilledBy::Program)
                    .for_each(|it| *it = FilledBy::Anyone);
                // The driver does not know of the shift that the byte causes.
                self.is_garbled |= self.autoscrolls;
            }
            Set(setting) => self.settings.set(setting),
            Sleep | Standby | Wake => self.settings.power = call.clone(),
            _ => {}
        }
        if !self.is_sure && matches!(call, Text(..) | WriteBytes(_)) {
            (self.cursor, self.shift) = (cursor, shift);
        }
    }

    fn restore_defaults(&mut self) {
        self.expect_start();
        let Self { cursor, styles, .. } = Self::new(&self.setup);
        (self.cursor, self.styles, self.knows_cursor) = (cursor, styles, true);
        (self.shift, self.autoscrolls, self.is_on) = (0, false, true);
    }

    pub(super) fn move_to(&mut self, cell: Cell) {
        self.cursor.move_to(cell);
        (self.knows_cursor, self.is_cursor_astray) = (true, false);
    }

    fn write(&mut self, ram: Ram, address: u8, bytes: &[u8]) {
        for (offset, &byte) in bytes.iter().enumerate() {
            let (address, is_sure) = (address + offset as u8, self.is_sure);
            let held = self.ram(ram, address);
            *held = Some(byte).filter(|_| is_sure || *held == Some(byte));
            if ram == Cgram {
                let filler = if is_sure { FilledBy::Program } else { FilledBy::Anyone };
                self.flushes.slots[usize::from(address / self.setup.module.slot_size())] = filler;
            }
            self.flushes.note_damage();
        }
    }

    fn write_slot(&mut self, slot: u8, rows: &[u8]) {
        let (module, mut rows) = (&self.setup.module, rows.to_vec());
        rows.resize(if module.is_tall { 11 } else { 8 }, 0);
        self.write(Cgram, slot * module.slot_size(), &rows);
    }

    fn put_code(&mut self, code: Option<u8>) {
        if self.cursor.next_cell().is_none() {
            return;
        }
        let address = self.address_ahead(0);
        self.write(Ddram, address, &[code.unwrap_or_default()]);
        self.ram(Ddram, address).take_if(|_| code.is_none());
        self.is_cursor_astray &= !self.is_sure;
        let is_at_run_end = (self.cursor.offset + 1) % self.setup.module.run() == 0;
        if is_at_run_end && (self.autoscrolls || self.cursor.overrun > 0) {
            self.cursor.overrun += 1;
        } else {
            self.cursor.offset += 1;
        }
        if self.autoscrolls {
            self.shift += self.forwards();
            self.blank_old_text_that_comes_into_view();
        }
    }

    fn blank_old_text_that_comes_into_view(&mut self) {
        let (run, overrun) = (i32::from(self.setup.module.run()), self.cursor.overrun);
        let length = i32::from(self.setup.module.lines.length);
        let to_the_edge = (self.shift * self.forwards() - overrun).rem_euclid(length);
        let is_cursor_in_view = to_the_edge < run.min(length - 1);
        if overrun > 0 && is_cursor_in_view && run + overrun + to_the_edge > length {
            self.write(Ddram, self.address_ahead(to_the_edge), b" ");
        }
    }

    fn forwards(&self) -> i32 {
        if self.cursor.is_right_to_left { -1 } else { 1 }
    }

    fn address(&self, (column, row): Cell) -> u8 {
        let (module, index) = (&self.setup.module, row * self.cursor.columns + column);
        module.starts[usize::from(index / module.run())] + index % module.run()
    }

    /// The address that is `cells` ahead of the cursor in its line.
    pub(super) fn address_ahead(&self, cells: i32) -> u8 {
        let (address, lines) = (self.address(self.cursor.cell()), self.setup.module.lines);
        let start = *lines.starts.iter().rfind(|&&start| start <= address).unwrap();
        let offset = i32::from(address - start) + self.forwards() * (self.cursor.overrun + cells);
        start + offset.rem_euclid(lines.length.into()) as u8
    }
}

impl Page for Display {
    fn cursor(&mut self) -> &mut Cursor {
        &mut self.cursor
    }

    fn put(&mut self, character: char) {
        self.put_code(match Want::of(character, false) {
            Want::Slot(slot) => self.shows_slot(slot).map(|shows| {
                if shows { slot << u8::from(self.setup.module.is_tall) } else { b'?' }
            }),
            Want::Code(code) => Some(code),
            _ => unreachable!(),
        });
    }
}
