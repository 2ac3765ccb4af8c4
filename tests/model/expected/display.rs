//! What a display holds after each call and each fault.

use hd44780_lcd::CursorStyle;
use hd44780_lcd::sim::Simulator;

use super::cursor::{Cell, Cursor, Page};
use super::flush::{FilledBy, Flushes};
use super::frame::Want;
use super::settings::Settings;
use super::{Frame, Outputs};
use crate::rig::{Answer, Failure, Outcome};
use crate::setup::{Chip, Setup};
use crate::step::names::*;
use crate::step::pattern;

const TEST_PATTERN: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

pub struct Display {
    pub setup: Setup,
    pub outputs: Outputs,
    /// DDRAM, CGRAM and SEGRAM. The second controller of a 40x4 panel has the DDRAM from 0x80.
    ram: [[Option<u8>; 256]; 3],
    pub(super) cursor: Cursor,
    /// Each style that the cursor may have, and whether a frame has given it.
    pub(super) styles: Vec<(CursorStyle, bool)>,
    pub(super) shift: i32,
    autoscrolls: bool,
    is_on: bool,
    pub(super) settings: Settings,
    pub(super) flushes: Flushes,

    /// The driver has not used the display yet.
    is_new: bool,
    /// No work is left over from a failed call or a poll, so the module must equal the model.
    pub is_settled: bool,
    /// The next call that uses the display sets it and its backpack up again.
    is_start_due: bool,
    /// The controller has met a fault that the driver has not seen, so nothing is promised.
    pub is_garbled: bool,
    /// The next start has to finish a byte of which it knows nothing, and may break a rule with it.
    is_excused: bool,
    /// The polls that are under way, from the one that was made longest ago.
    polls: Vec<Poll>,
    pub knows_cursor: bool,
    /// A raw byte has moved the address counter, and with it the visible cursor.
    pub(super) is_cursor_astray: bool,
    /// The call at hand has returned `Ok`, so all that it writes has arrived.
    is_sure: bool,
}

impl Display {
    pub fn new(setup: &Setup) -> Self {
        Self {
            setup: setup.clone(),
            outputs: Outputs::new(setup.bus),
            ram: [[None; 256]; 3],
            cursor: Cursor::new((setup.module.columns, setup.module.rows), setup.clips),
            styles: vec![(Hidden, false)],
            shift: 0,
            autoscrolls: false,
            is_on: true,
            settings: Settings::after_init(&setup.module),
            flushes: Flushes::default(),
            is_new: true,
            is_settled: false,
            is_start_due: true,
            is_garbled: false,
            is_excused: false,
            polls: Vec::new(),
            knows_cursor: true,
            is_cursor_astray: false,
            is_sure: true,
        }
    }

    /// A new driver takes the module over as it is.
    pub fn restart(&mut self) {
        // The new driver cannot know how much of a byte has arrived.
        self.is_excused |= self.minds_stray_bytes() && !self.is_settled && !self.is_new;
        self.forget_unfinished_clear();
        self.expect_start();
        let (ram, outputs, is_excused) = (self.ram, self.outputs.clone(), self.is_excused);
        *self = Self {
            ram,
            outputs,
            is_excused,
            flushes: Flushes::after_restart(),
            ..Self::new(&self.setup)
        };
    }

    /// The supply was off, and the driver knows.
    pub fn lose_power(&mut self) {
        self.forget_ram();
        self.outputs.are_set = false;
    }

    pub fn meet_unseen(&mut self, fault: Fault) {
        self.is_excused |= fault == StrayPulse && !self.is_settled;
        self.is_garbled = true;
        self.outputs.are_set &= !matches!(fault, PowerLoss | Unplugged);
        self.flushes.note_damage();
    }

    /// Follows a call that was not refused. `unseen` is a fault that has happened during it.
    /// Tells whether the driver could not help breaking the datasheet's rules.
    pub fn follow(
        &mut self,
        call: &Call,
        outcome: &Outcome,
        unseen: Option<Fault>,
        frame: (usize, &Frame),
        sim: &Simulator,
    ) -> bool {
        if let Some(fault) = unseen {
            self.meet_unseen(fault);
        }

        // A call that is cut may leave E high, and the next one must lower it without waiting.
        let may_leave_e_high = outcome.is_err() && unseen != Some(Unplugged);
        self.is_excused |= self.is_garbled && (self.minds_stray_bytes() || may_leave_e_high);
        let mut is_blind = self.is_garbled;
        let is_for_backpack = call.is_for_expander() || matches!(call, SetBacklight(_));
        if is_for_backpack {
            self.follow_backpack(call, outcome, unseen.is_some(), sim);
        } else {
            let is_first = self.is_new && *call != PowerDown;
            if is_first && !matches!(call.unpolled(), Resync | Recover | InitWithoutClearing) {
                self.expect_start();
                self.blank();
            }
            self.is_new &= !is_first;
            self.is_sure = outcome.is_ok();
            self.apply(call);
            // A start that the call has made may have come before the fault.
            if let Some(fault) = unseen {
                self.meet_unseen(fault);
            }
            self.follow_frames(call, outcome, frame, sim);
            is_blind = self.is_garbled || *call == SelfTest;
            self.outputs.may_be_scrambled |= self.is_garbled && !self.outputs.are_set;
            self.settle(call, outcome, is_first, sim);
        }
        // Nobody can know how much of a byte a backpack has passed on, and an ST7032 minds that.
        self.is_excused |= *outcome == Err(Failure::Failed)
            && self.minds_stray_bytes()
            && self.setup.bus.is_expander();
        match outcome {
            Err(Failure::Failed) => self.expect_start(),
            Err(Failure::Dropped) if is_for_backpack => self.flushes.note_damage(),
            // That resync does not wait for the supply.
            Err(Failure::Dropped) if !self.is_garbled => self.expect_start(),
            _ => {}
        }
        let is_excused = self.is_excused;
        self.is_excused &= !self.is_settled;
        is_blind || is_excused
    }

    fn follow_backpack(
        &mut self,
        call: &Call,
        outcome: &Outcome,
        has_met_fault: bool,
        sim: &Simulator,
    ) {
        let is_lost = has_met_fault || self.outputs.may_be_scrambled;
        self.outputs.apply(call);
        match (call, outcome) {
            _ if is_lost => {}
            (SetBacklight(_), Ok(_)) if self.is_garbled => {}
            (SetBacklight(_), Ok(_)) => self.outputs.assert_backlight_is_shown_by(sim),
            (SetBacklight(_), Err(Failure::Dropped)) => self.outputs.forget_light(),
            (&ReadPin(pin), Ok(level)) => {
                assert_eq!(*level, Answer::Yes(self.outputs.is_high(pin)), "the level")
            }
            (ReadButtons(_), Ok(answer)) => assert_eq!(*answer, Answer::Yes(true), "the buttons"),
            _ => {}
        }
        let is_done = outcome.is_ok() && !is_lost;
        self.outputs.are_set = is_done && (self.outputs.are_set || call.is_for_expander());
    }

    fn settle(&mut self, call: &Call, outcome: &Outcome, is_first: bool, sim: &Simulator) {
        let was_overtaken = matches!(call, Once(poll) if self.polls.contains(poll) && self.polls.last() != Some(poll));
        if let Once(poll) = *call {
            self.polls.retain(|it| *it != poll);
            self.polls.extend((*outcome == Err(Failure::WouldBlock)).then_some(poll));
        }
        self.is_settled = match (call, outcome) {
            // A poll of another kind may have hidden the cursor or suspended a mode for its own work.
            _ if was_overtaken => false,
            (PowerDown, _) => false,
            // These need not finish the work of other calls.
            (Status, Ok(_) | Err(Failure::WouldBlock)) | (Once(PollInit) | Check, Ok(_)) => {
                self.is_settled || is_first && *call == Status
            }
            (Once(PollCheck), Ok(health)) => *health == Answer::Health(hd44780_lcd::Health::Good),
            (SelfTest, Ok(Answer::Yes(false))) => false,
            _ => outcome.is_ok(),
        };
        if self.is_settled && std::mem::take(&mut self.is_start_due) && !self.is_garbled {
            (self.outputs.are_set, self.outputs.may_be_scrambled) = (true, false);
        }
        let (Ok(answer), false) = (outcome, self.is_garbled) else { return };
        let read = |ram, address: u8, mask| {
            let Answer::Bytes(bytes) = answer else { unreachable!() };
            for (byte, held) in bytes.iter().zip(&self.ram[ram as usize][address.into()..]) {
                assert!(
                    held.is_none_or(|held| held & mask == byte & mask),
                    "what was read: {bytes:?}"
                );
            }
        };
        match *call {
            ReadRam(ram, address, _) => read(ram, address, if ram == Ddram { 0xFF } else { 31 }),
            ReadGlyph(slot) | ReadTallGlyph(slot) => {
                read(Cgram, slot * self.setup.module.slot_size(), 31)
            }
            Status if self.is_settled && !self.setup.module.has_two_controllers() => {
                assert_eq!(*answer, Answer::Bytes(vec![sim.address_counter()]), "the status");
            }
            SelfTest => assert_eq!(*answer, Answer::Yes(true), "the self-test of a sound module"),
            _ => {}
        }
    }

    /// A command counts even if it has failed, because the next call completes it.
    fn apply(&mut self, call: &Call) {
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

    /// The init sequence is due, which repairs all but the RAM.
    fn expect_start(&mut self) {
        if std::mem::take(&mut self.is_garbled) {
            self.forget_ram();
        }
        if self.resyncs_by_reset() {
            self.blank();
        }
        (self.is_start_due, self.is_settled, self.is_cursor_astray) = (true, false, false);
        self.flushes.note_damage();
    }

    fn forget_unfinished_clear(&mut self) {
        if !self.is_settled && !self.is_new {
            let blanks = self.ram[Ddram as usize].iter_mut().filter(|code| **code == Some(b' '));
            blanks.for_each(|code| *code = None);
        }
    }

    /// A check that finds nothing wrong sends the modes again. The manual lists what it overlooks.
    pub(super) fn pass_check(&mut self, sim: &Simulator) {
        let is_in_standby = sim.hd66717_state().is_some_and(|state| state.is_in_standby());
        if self.is_garbled && self.shift == 0 && !self.setup.module.is_tall && !is_in_standby {
            self.is_garbled = false;
            self.forget_ram();
        }
    }

    fn forget_ram(&mut self) {
        self.ram = [[None; 256]; 3];
        self.flushes.forget_slots();
    }

    fn blank(&mut self) {
        self.ram[Ddram as usize].fill(Some(b' '));
        self.flushes.note_damage();
    }

    pub(super) fn move_to(&mut self, cell: Cell) {
        self.cursor.move_to(cell);
        (self.knows_cursor, self.is_cursor_astray) = (true, false);
    }

    pub(super) fn ram(&mut self, ram: Ram, address: u8) -> &mut Option<u8> {
        &mut self.ram[ram as usize][usize::from(address)]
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

    /// Whether its datasheet leaves some instructions undefined.
    fn minds_stray_bytes(&self) -> bool {
        matches!(self.setup.module.chip, Chip::St7032(_) | Chip::Us2066(_))
    }

    fn resyncs_by_reset(&self) -> bool {
        !self.setup.can_resync() && self.setup.has_reset()
    }

    fn forwards(&self) -> i32 {
        if self.cursor.is_right_to_left { -1 } else { 1 }
    }

    fn address(&self, (column, row): Cell) -> u8 {
        let (module, index) = (&self.setup.module, row * self.cursor.columns + column);
        module.starts[usize::from(index / module.run())] + index % module.run()
    }

    /// The address that is `cells` ahead of the cursor in its line.
    fn address_ahead(&self, cells: i32) -> u8 {
        let (address, lines) = (self.address(self.cursor.cell()), self.setup.module.lines);
        let start = *lines.starts.iter().rfind(|&&start| start <= address).unwrap();
        let offset = i32::from(address - start) + self.forwards() * (self.cursor.overrun + cells);
        start + offset.rem_euclid(lines.length.into()) as u8
    }

    /// What `cursor()` must return.
    pub fn cursor_cell(&self) -> Option<Cell> {
        self.knows_cursor.then(|| self.cursor.cell())
    }

    pub fn assert_shown_by(&self, sim: &Simulator) {
        self.outputs.assert_shown_by(sim);
        if self.is_settled && !self.is_garbled {
            self.assert_modes_are_shown_by(sim);
            self.assert_cursor_is_shown_by(sim);
            self.settings.assert_shown_by(sim);
            self.assert_ram_is_shown_by(sim);
        }
    }

    fn assert_modes_are_shown_by(&self, sim: &Simulator) {
        let (state, module) = (sim.state(), &self.setup.module);
        assert!(
            !state.is_mid_byte() && !state.is_extended(),
            "the nibble phase and the instruction set"
        );
        assert_eq!(state.is_display_on(), self.is_on, "whether the display is on");
        assert_eq!(
            state.is_incrementing(),
            !self.cursor.is_right_to_left,
            "whether text goes to the right"
        );
        assert_eq!(state.is_autoscroll_on(), self.autoscrolls, "autoscroll");
        assert_eq!(state.is_tall_font(), module.is_tall, "5x10 dots");
        assert_eq!(
            i32::from(state.shift()),
            self.shift.rem_euclid(module.lines.length.into()),
            "the shift"
        );
    }

    fn assert_cursor_is_shown_by(&self, sim: &Simulator) {
        let (state, address) = (sim.state(), self.address_ahead(0));
        let style = [Hidden, Underline, Blink, UnderlineAndBlink]
            [usize::from(state.is_cursor_on()) + 2 * usize::from(state.is_blink_on())];
        let may_be = |style| self.styles.iter().any(|it| it.0 == style);
        let is_placed = self.knows_cursor && !self.is_cursor_astray;
        if self.setup.module.has_two_controllers() {
            // The simulator gives the registers of only the upper controller.
            let cursors = sim.cursors();
            let is_right = cursors == [self.cursor.cell()]
                && self.styles.iter().any(|it| it.0 != Hidden)
                || cursors.is_empty() && may_be(Hidden);
            assert!(
                is_right || !is_placed || !self.is_on || self.shift % 40 != 0,
                "the cursors: {cursors:?}"
            );
            assert!(cursors.len() < 2, "two cursors");
            if address >= 0x80 || !is_placed {
                return;
            }
        }
        assert!(may_be(style), "the cursor style: {style:?}, and not one of {:?}", self.styles);
        if is_placed
            && (style != Hidden || self.settings.has(InvertingCursor(On)))
            && !self.settings.is_asleep()
        {
            assert_eq!(sim.address_counter(), address, "the address of the visible cursor");
        }
    }

    fn assert_ram_is_shown_by(&self, sim: &Simulator) {
        let module = &self.setup.module;
        let [ddram, cgram, segram] = &self.ram;
        for address in
            module.lines.starts.iter().flat_map(|&start| start..start + module.lines.length)
        {
            let Some(code) = ddram[usize::from(address)] else { continue };
            assert_eq!(char::from(sim.ddram(address)), char::from(code), "DDRAM at {address:#04X}");
        }
        for (address, row) in
            (0..64).zip(cgram).filter_map(|(address, row)| Some((address, (*row)?)))
        {
            let held = [address, address | 0x80].map(|address| sim.cgram(address) & 31);
            assert_eq!(held, [row & 31; 2], "CGRAM at {address:#04X}");
        }
        if module.chip == Chip::Hd66717 {
            for (held, written) in sim.hd66717_state().unwrap().segram().into_iter().zip(segram) {
                assert_eq!(held & 31, written.unwrap_or(held) & 31, "SEGRAM");
            }
        }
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
