//! Plays the steps of a capture into the board, and turns what happens into events.

use core::{fmt, iter};
use std::collections::VecDeque;
use std::format;
use std::io::Read;
use std::string::String;
use std::vec::Vec;

use super::screens::Screens;
use super::source::Source;
use super::start::Opening;
use super::step::Step;
use super::{Error, Event, Options, Start, describe};
use crate::sim::board::Input;
use crate::sim::board::lines::E;
use crate::sim::chip::Completed;
use crate::sim::{Simulator, Transfer};

/// How many steps are read ahead, to judge the start and the sample period.
const OPENING_STEPS: usize = 4096;

/// The [`Event`]s of a capture, in order, from [`Simulator::replay`].
///
/// If the file is damaged, everything before the damage is replayed, and the last item is an error.
pub struct Replay<R> {
    sim: Simulator,
    source: Source<R>,
    /// The steps that were read ahead.
    opening: VecDeque<Step>,
    screens: Screens,
    is_backlight_on: bool,
    events: VecDeque<Event>,
    is_finished: bool,
}

impl<R: Read> Replay<R> {
    pub(super) fn new(sim: Simulator, capture: R, options: &Options) -> Result<Self, Error> {
        let mut source = Source::open(capture, options, sim.rows().len())?;
        let notes = source.set_up(&sim, options);
        let mut replay = Self {
            opening: iter::from_fn(|| source.next_step()).take(OPENING_STEPS).collect(),
            source,
            screens: Screens::new(options.screen_time_ns, sim.screen(), sim.state()),
            sim,
            is_backlight_on: true,
            events: notes.into_iter().map(Event::Note).collect(),
            is_finished: false,
        };
        replay.set_tolerance(options);
        replay.set_start(options);
        Ok(replay)
    }

    fn set_tolerance(&mut self, options: &Options) {
        let period_ns = self.source.file.period.ns(options.sample_rate_hz);
        self.sim.board().settings.tolerance_ns = period_ns - 1;
        self.note(format!(
            "The sample period is taken to be {period_ns} ns. Smaller timing faults cannot be seen."
        ));
    }

    fn set_start(&mut self, options: &Options) {
        let wired = self.source.wired();
        let opening = Opening::new(self.opening.make_contiguous(), wired, &self.sim);
        let start = options.start.unwrap_or_else(|| opening.likely_start());
        if start == Start::Initialised {
            self.sim.board().assume_initialised(opening.is_four_bit);
            self.note("The module is taken to be initialised already. Earlier text is not known.");
            if opening.begins_mid_byte() {
                self.skip_first_strobe();
                self.note("The capture begins in the middle of a byte, which is left out.");
            }
        }
        if start != Start::PowerOn {
            self.sim.board().assume_long_powered();
        }
        if let Some(&Step { input: Input::Levels(levels), is_backlight_on, .. }) =
            self.opening.front()
        {
            self.opening.pop_front();
            self.sim.board().start_playback(wired, levels);
            self.is_backlight_on = is_backlight_on;
        }
        self.look_at_screen(0);
    }

    fn skip_first_strobe(&mut self) {
        for level in [0, E] {
            let level_of_e = |step: &Step| Some(step.input.levels()? & E);
            while self.opening.front().and_then(level_of_e) == Some(level) {
                self.opening.pop_front();
            }
        }
    }

    fn play(&mut self, step: Step) {
        self.events.extend(self.screens.take_if_stayed(step.time_ns));
        let mut board = self.sim.board();
        let context = describe::Context::of(&board);
        let completed = board.play(step.time_ns, step.input);
        let violations = board.record.violations.drain(..).map(Event::Violation);
        let violations: Vec<Event> = violations.collect();
        drop(board);

        let may_be_visible =
            matches!(completed, Some(Completed::Write { .. } | Completed::DataRead));
        if let Some(completed) = completed {
            self.report(completed, step.time_ns, &context);
        }
        self.events.extend(violations);
        if may_be_visible || step.is_backlight_on != self.is_backlight_on {
            self.is_backlight_on = step.is_backlight_on;
            self.look_at_screen(step.time_ns);
        }
    }

    fn report(&mut self, completed: Completed, time_ns: u64, context: &describe::Context) {
        let event = match completed {
            Completed::StatusRead => {
                Event::Read { time_ns, description: "Read busy flag and address".into() }
            }
            Completed::DataRead => Event::Read { time_ns, description: context.data_read() },
            Completed::Write { transfer, executed } => {
                // Firmware often clears or returns home to begin its next screen.
                if let Transfer::Instruction(0x01..=0x03) = transfer {
                    self.events.extend(self.screens.take_if_not_blank());
                }
                let meaning = context.write(transfer);
                let loss = if executed { "" } else { " (lost, because the controller was busy)" };
                Event::Write { time_ns, transfer, description: meaning + loss }
            }
        };
        self.events.push_back(event);
    }

    fn look_at_screen(&mut self, time_ns: u64) {
        let mut screen = self.sim.screen();
        screen.is_backlight_on = self.is_backlight_on;
        self.screens.show(time_ns, screen, self.sim.state());
    }

    fn finish(&mut self) {
        self.is_finished = true;
        self.sim.board().now = self.source.file.time_ns();
        self.events.extend(self.screens.take());
        self.events.extend(self.source.closing_notes().into_iter().map(Event::Note));
        if self.sim.counts().transfers() == 0 {
            self.note("Nothing was written to the module. Check E, and the sample rate.");
        }
        if self.sim.state().is_mid_byte() {
            self.note("The capture ends between two nibbles. A pulse on E may have been missed.");
        }
    }

    fn note(&mut self, text: impl Into<String>) {
        self.events.push_back(Event::Note(text.into()));
    }
}

impl<R: Read> Iterator for Replay<R> {
    type Item = Result<Event, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.events.is_empty() && !self.is_finished {
            match self.opening.pop_front().or_else(|| self.source.next_step()) {
                Some(step) => self.play(step),
                None => self.finish(),
            }
        }
        self.events.pop_front().map(Ok).or_else(|| self.source.file.error.take().map(Err))
    }
}

impl<R> fmt::Debug for Replay<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Replay").field("sim", &self.sim).finish_non_exhaustive()
    }
}
