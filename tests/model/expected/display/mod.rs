//! What a display holds after each call and each fault.

mod commands;
mod comparison;
mod flush;
mod refusals;

use hd44780_lcd::CursorStyle;
use hd44780_lcd::sim::Simulator;

use super::cursor::{Cell, Cursor};
use super::settings::Settings;
use super::{Frame, Outputs};
use crate::rig::{Answer, Failure, Outcome};
use crate::setup::{Bus, Chip, Setup};
use crate::step::names::*;
use flush::Flushes;

pub struct Display {
    pub setup: Setup,
    pub outputs: Outputs,
    /// DDRAM, CGRAM and SEGRAM. The second controller of a 40x4 panel has the DDRAM from 0x80.
    ram: [[Option<u8>; 256]; 3],
    cursor: Cursor,
    /// Each style that the cursor may have, and whether a frame has given it.
    styles: Vec<(CursorStyle, bool)>,
    shift: i32,
    autoscrolls: bool,
    is_on: bool,
    settings: Settings,
    flushes: Flushes,

    /// The driver has not used the display yet.
    is_new: bool,
    /// No work is left over from a failed call or a poll, so the module must equal the model.
    pub is_settled: bool,
    /// The next call that uses the display sets it and its backpack up again.
    is_start_due: bool,
    /// The controller has met a fault that the driver has not seen, so nothing is promised.
    pub is_garbled: bool,
    /// The backpack was set up, and was then reset between two calls.
    is_backpack_reset: bool,
    /// The next start has to finish a byte of which it knows nothing, and may break a rule with it.
    is_excused: bool,
    /// The polls that are under way, from the one that was made longest ago.
    polls: Vec<Poll>,
    pub knows_cursor: bool,
    /// A raw byte has moved the address counter, and with it the visible cursor.
    pub is_cursor_astray: bool,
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
            is_backpack_reset: false,
            is_excused: false,
            polls: Vec::new(),
            knows_cursor: true,
            is_cursor_astray: false,
            is_sure: true,
        }
    }

    /// A new driver takes the module over as it is.
    pub fn restart(&mut self) {
        // The new driver cannot know how much of a byte has arrived, nor read a 74HC595's outputs.
        self.is_excused |= (self.minds_stray_bytes() || self.setup.bus == Bus::Hc595)
            && !self.is_settled
            && !self.is_new;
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

    /// Whether a start is under way that may have to finish a byte from before it.
    pub fn must_finish_a_byte(&self) -> bool {
        self.is_excused && self.minds_stray_bytes()
    }

    /// The supply was off, and the driver knows.
    pub fn lose_power(&mut self) {
        self.forget_ram();
        self.outputs.are_set = false;
    }

    /// A fault between two calls.
    pub fn meet_between_calls(&mut self, fault: Fault) {
        self.is_backpack_reset |= fault == PowerLoss && self.outputs.are_set && !self.is_new;
        self.meet_unseen(fault);
    }

    /// A call has used the bus. If it guards pins, it has restored them and repairs the display.
    pub fn notice_reset(&mut self, call: &Call, is_excused: bool) {
        let is_reset = std::mem::take(&mut self.is_backpack_reset);
        if is_reset && !is_excused && self.outputs.are_checked_by(call) {
            self.expect_start();
            self.outputs.are_set = true;
        }
    }

    fn meet_unseen(&mut self, fault: Fault) {
        self.is_excused |= fault == StrayPulse && (self.is_garbled || !self.is_settled);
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
            is_blind =
                self.is_garbled || *call == SelfTest || is_blind && *call.unpolled() == Check;
            let outputs = &mut self.outputs;
            let is_exposed = self.is_garbled && !outputs.are_set && !outputs.are_guarded();
            outputs.may_be_scrambled |= is_exposed && outputs.has_registers();
            // The reset of a PCF8574 sets E high, and so may scrambled registers.
            self.is_excused |=
                (is_exposed || outputs.may_be_scrambled) && self.setup.bus.is_expander();
            self.settle(call, outcome, is_first, sim);
        }
        // Nobody can know how much of a byte a backpack has passed on, and an ST7032 minds that.
        self.is_excused |= matches!(outcome, Err(Failure::Failed | Failure::Dropped))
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
    fn pass_check(&mut self, sim: &Simulator) {
        let is_in_standby = sim.hd66717_state().is_some_and(|state| state.is_in_standby());
        let module = &self.setup.module;
        let may_overlook =
            self.is_shifted() || module.is_tall || module.name == "KS0073" || is_in_standby;
        if self.is_garbled && !may_overlook {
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

    fn ram(&mut self, ram: Ram, address: u8) -> &mut Option<u8> {
        &mut self.ram[ram as usize][usize::from(address)]
    }

    /// Whether its datasheet leaves some instructions undefined.
    fn minds_stray_bytes(&self) -> bool {
        matches!(self.setup.module.chip, Chip::St7032(_) | Chip::Us2066(_))
    }

    fn resyncs_by_reset(&self) -> bool {
        !self.setup.can_resync() && self.setup.has_reset()
    }

    pub fn is_shifted(&self) -> bool {
        self.shift != 0
    }

    /// What `cursor()` must return.
    pub fn cursor_cell(&self) -> Option<Cell> {
        self.knows_cursor.then(|| self.cursor.cell())
    }
}
