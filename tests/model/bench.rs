//! Makes each step on the real thing and on the model, and panics where they differ.

use embedded_hal::digital::PinState;
use hd44780_lcd::Health;
use hd44780_lcd::bus::Line;
use hd44780_lcd::sim::{self, Counts, Moment, Simulator, Violation};

use crate::expected;
use crate::film::Film;
use crate::rig::{self, Failure, Outcome, Rig};
use crate::setup::{Bus, Setup};
use crate::step::COUNT;
use crate::step::names::*;

/// Enough for several recoveries of the largest screen.
const MOST_PASSES: u32 = 5000;

struct Display {
    sim: Simulator,
    model: expected::Display,
    /// A fault, and the count of calls at which it happens.
    fault: Option<(Fault, u64)>,
    film: Film,
}

pub struct Bench {
    setup: Setup,
    rig: Box<dyn Rig>,
    displays: Vec<Display>,
    frames: Vec<expected::Frame>,
    /// The numbers of the display and of the frame in use.
    display: usize,
    frame: usize,
    /// How many calls have met a fault or have been dropped.
    pub cut_calls: usize,
    pub last_outcome: Outcome,
}

impl Bench {
    /// Takes `steps` on new displays and frames. All frames but the last have a font.
    pub fn after(setup: &Setup, steps: &[Step]) -> Self {
        let rig = rig::new(setup);
        let frame = expected::Frame::new(rig.frame_size(), setup.clips, setup.module.is_tall);
        let frames = vec![frame; COUNT];
        let mut bench = Self {
            setup: setup.clone(),
            rig,
            displays: Vec::new(),
            frames,
            display: 0,
            frame: 0,
            cut_calls: 0,
            last_outcome: Ok(rig::Answer::Done),
        };
        bench.use_display(0);
        for frame in 0..COUNT - 1 {
            bench.rig.draw(frame, &WithFont).unwrap();
            bench.frames[frame].draw(&WithFont).unwrap();
        }
        bench.take_all(steps);
        bench
    }

    pub fn sim(&self) -> &Simulator {
        &self.displays[self.display].sim
    }

    pub fn make(&mut self, calls: &[Call]) -> &mut Self {
        calls.iter().fold(self, |bench, call| bench.take(&Lcd(call.clone())))
    }

    pub fn take_all(&mut self, steps: &[Step]) -> &mut Self {
        steps.iter().fold(self, Self::take)
    }

    /// Skips a step that the driver in use does not have.
    pub fn take(&mut self, step: &Step) -> &mut Self {
        if !self.rig.driver(self.display).setup().has(step) {
            return self;
        }
        match *step {
            Lcd(ref call) => _ = self.call(call),
            Frame(ref draw) => self.draw(draw),
            Polls(poll, count) => _ = (0..count).any(|pass| self.poll(poll, pass)),
            Loop { ref polls, ref other, period } => self.run_loop(polls, other, period),
            UseDisplay(display) => self.use_display(display),
            UseFrame(frame) => {
                self.frame = frame;
                self.forget_cursors();
            }
            CloneFrame(from) => {
                self.forget_cursors();
                self.rig.clone_frame(from, self.frame);
                self.frames[self.frame] = self.frames[from].clone();
                self.displays.iter_mut().for_each(|display| display.model.part_from(self.frame));
            }
            After(calls, fault) => self.announce(calls, fault),
            DropAt(nth) => self.rig.driver(self.display).drop_next_call_at(Some(nth)),
            Now(fault) => {
                let Display { sim, model, film, .. } = &mut self.displays[self.display];
                match fault {
                    StrayInstruction(byte) => rig::send_stray_instruction(sim, byte),
                    _ => sim.inject(simulated(fault, self.setup.bus)),
                }
                sim.clear_violations();
                model.meet_between_calls(fault);
                *film = Film::default();
            }
            PowerCycle => {
                if self.call(&PowerDown).is_ok() {
                    self.sim().advance_ns(1_000_000_000);
                    self.sim().inject(sim::Fault::PowerLoss);
                    self.displays[self.display].model.lose_power();
                }
            }
            RestartAfter(ref registers, iocon) => {
                let display = &mut self.displays[self.display];
                display.sim.repair();
                display.fault = None;
                rig::scramble_plate(&display.sim, registers, iocon);
                display.model.lose_power();
                display.model.outputs.forget_pins();
                self.take(&Restart);
            }
            Restart | HandOver => {
                let (driver, model) =
                    (self.rig.driver(self.display), &mut self.displays[self.display].model);
                model.restart();
                if *step == Restart {
                    model.outputs.restart();
                    driver.restart(&model.outputs)
                } else {
                    driver.hand_over()
                }
                self.displays[self.display].film = Film::default();
            }
        }
        self
    }

    fn use_display(&mut self, display: usize) {
        while self.displays.len() <= display {
            let (setup, sim) = (&self.setup, self.setup.simulator());
            let model = expected::Display::new(setup);
            self.rig.connect(setup, &sim, &model.outputs);
            assert_eq!(
                self.rig.driver(self.displays.len()).size(),
                (setup.module.columns, setup.module.rows)
            );
            self.displays.push(Display { sim, model, fault: None, film: Film::default() });
        }
        self.display = display;
    }

    fn announce(&mut self, calls: u64, fault: Fault) {
        let display = &mut self.displays[self.display];
        display.sim.repair();
        display.sim.inject_at(Moment::Call(calls), simulated(fault, self.setup.bus));
        display.fault = Some((fault, display.sim.counts().calls() + calls));
    }

    fn draw(&mut self, draw: &Draw) {
        let (rig, number) = (&mut self.rig, self.frame);
        if *draw == WithScrolling {
            // It is meant for a new frame.
            rig.draw(number, &MoveTo(0, 0)).and(self.frames[number].draw(&MoveTo(0, 0))).unwrap();
        }
        if matches!(draw, WithFont | Define(..) | Reserve(_) | Release(_) | Picture(..)) {
            self.displays.iter_mut().for_each(|display| display.model.part_from(number));
        }
        let frame = &mut self.frames[number];
        let cursor = frame.visible_cursor;
        assert_eq!(rig.draw(number, draw), frame.draw(draw), "the result of drawing");
        let has_moved_cursor = frame.visible_cursor != cursor;
        assert!(
            frame.drawing_position().is_none_or(|it| it == rig.drawing_position(number)),
            "the drawing position"
        );
        assert_eq!(
            (rig.list(number).selected(), rig.list(number).first_visible()),
            frame.list,
            "the list's state"
        );
        for (row, text) in frame.rows().enumerate() {
            assert!(
                text.as_ref().is_none_or(|text| rig.has_row(
                    number,
                    row,
                    text.trim_end_matches(' ')
                )),
                "a row of the frame: {row} is not {text:?}"
            );
        }
        if has_moved_cursor {
            self.forget_cursors();
        }
    }

    /// An unfinished flush may rightly have shown the cursor of a frame as it was before.
    fn forget_cursors(&mut self) {
        self.displays.iter_mut().for_each(|display| display.film = Film::default());
    }

    fn run_loop(&mut self, polls: &[(Poll, usize)], other: &[Step], period: u32) {
        let mut unanswered = polls.to_vec();
        for pass in 0..MOST_PASSES {
            for &(poll, display) in polls {
                self.use_display(display);
                // The next poll would start another one, and no poll of a check can wait for that.
                let is_over = poll == PollRecover && !unanswered.contains(&(poll, display));
                if !is_over && (self.rig.driver(display).setup().is_async || self.poll(poll, pass))
                {
                    unanswered.retain(|it| *it != (poll, display));
                    if !unanswered.is_empty() {
                        self.recover_if_needed();
                    }
                }
            }
            if unanswered.is_empty() {
                return;
            }
            if (pass + 1) % period == 0 {
                self.take_all(other).recover_if_needed();
            }
        }
        let kind = if other.is_empty() { "of polls alone" } else { "with other steps" };
        panic!("a loop {kind} does not end: {unanswered:?}");
    }

    /// A loop that ignores the alarm of a check need not end.
    fn recover_if_needed(&mut self) {
        let is_alarm = self.last_outcome == Ok(rig::Answer::Health(Health::NeedsRecovery));
        if is_alarm && self.displays[self.display].model.is_garbled {
            _ = self.call(&Recover);
        }
    }

    /// Tells whether the poll has given an answer.
    fn poll(&mut self, poll: Poll, pass: u32) -> bool {
        // A long loop slows down, so that it spends fewer passes on waiting.
        let us = self.setup.pass_us.max(if pass < 200 { 0 } else { 500 });
        self.rig.driver(self.display).wait_us(us, pass % 4 == 3);
        self.call(&Once(poll)) != Err(Failure::WouldBlock)
    }

    fn call(&mut self, call: &Call) -> Outcome {
        let needs_cursor =
            matches!(call, Text(..) | WriteBytes(_) | ClearToEndOfRow | MoveCursor(_));
        if needs_cursor && !self.displays[self.display].model.knows_cursor {
            let (column, row) = self.rig.driver(self.display).cursor();
            _ = self.call(&SetCursor(column, row));
        }
        let Display { sim, model, .. } = &self.displays[self.display];
        let (refusals, before) = (model.refusals(call, &self.frames[self.frame]), sim.counts());
        if refusals.is_empty() {
            self.last_outcome = self.call_accepted(call, before);
            return self.last_outcome.clone();
        }
        let outcome = self.rig.call(self.display, self.frame, call);
        let is_refused = match outcome {
            Err(Failure::Refused(error)) => refusals.contains(&error),
            // `fmt::Error` has no cause.
            _ => outcome.is_err() && matches!(call, Text(FmtWrite, _)),
        };
        assert!(is_refused, "a call is not refused: {outcome:?}, and not {refusals:?}");
        assert_eq!(sim.counts(), before, "a refused call touches the bus");
        self.last_outcome = outcome.clone();
        outcome
    }

    fn call_accepted(&mut self, call: &Call, before: Counts) -> Outcome {
        let (number, frame) = (self.frame, &self.frames[self.frame]);
        let is_flush = matches!(call.unpolled(), Flush | Recover);
        if is_flush {
            let others = self.displays.iter_mut().enumerate().filter(|(it, _)| *it != self.display);
            others.for_each(|(_, other)| other.model.part_from(number));
        }
        let display = &mut self.displays[self.display];
        let Display { sim, model, film, .. } = display;
        film.start(call, model, (number, frame), sim);
        model.outputs.hold_pins(call, sim);
        let button = if let ReadButtons(button) = *call { Some(button as u8) } else { None };
        button.inspect(|&pin| sim.drive_expander_pin(pin, Some(PinState::Low)));
        let outcome = self.rig.call(self.display, number, call);

        let fault = display.fault_met_by(&outcome);
        display.model.outputs.release_pins(call, fault, &display.sim);
        let is_cut = fault.is_some() || outcome == Err(Failure::Dropped);
        let is_undisturbed = !is_cut && !display.model.is_garbled;
        self.cut_calls += usize::from(is_cut);
        if is_undisturbed {
            display.assert_traffic_is_right(call, (number, frame), before);
        }

        let Display { sim, model, film, .. } = display;
        let (unseen, was_settled) = (fault.filter(|fault| !fault.is_reported()), model.is_settled);
        // Other firmware may have made the pin of the button an output.
        let mut is_excused = button.is_some() && !model.outputs.are_set;
        let is_check_after_fault = model.is_garbled && *call.unpolled() == Check;
        if sim.counts().calls() > before.calls() {
            // A poll that has nothing to send may make a check that an earlier call has left.
            model.notice_reset(call, is_cut || matches!(call, Once(_)) && outcome.is_ok());
        }
        is_excused |= model.follow(call, &outcome, unseen, (number, frame), sim);
        if is_check_after_fault && !model.is_garbled {
            // It cannot see that a blank screen has only just got its power back.
            sim.advance_ns(100_000_000);
        }
        // A start cannot know that a US2066 was left waiting for the data of an instruction.
        let is_about_data = |it: &Violation| it.to_string().contains("0x71 and 0x72");
        if is_excused || !was_settled && sim.violations().iter().all(is_about_data) {
            sim.clear_violations();
        }
        sim.assert_no_violations();
        model.assert_shown_by(sim);
        model.outputs.note_pins();
        if let Some(cell) = model.cursor_cell() {
            assert_eq!(self.rig.driver(self.display).cursor(), cell, "what cursor() returns");
        }
        if let Some(count) =
            model.stand_ins().filter(|_| is_flush && outcome.is_ok() && !model.is_garbled)
        {
            assert_eq!(self.rig.stand_ins(number), count, "the number of stand-ins");
        }
        if is_undisturbed {
            film.assert_is_calm(call, model, sim)
        } else {
            *film = Film::default()
        }
        outcome
    }
}

impl Display {
    /// Takes the fault that a call has met, which its `outcome` must agree with.
    fn fault_met_by(&mut self, outcome: &Outcome) -> Option<Fault> {
        let calls = self.sim.counts().calls();
        let fault = self.fault.take_if(|(_, moment)| calls > *moment).map(|(fault, _)| fault);
        if fault.is_some() {
            self.sim.repair();
        }
        match outcome {
            Err(Failure::Refused(error)) => panic!("a good call is refused: {error:?}"),
            Err(Failure::Failed) => {
                assert!(fault.is_some() || self.model.is_garbled, "a call fails without a fault")
            }
            Err(Failure::Dropped) => {}
            _ => assert!(!fault.is_some_and(Fault::is_reported), "a bus error is lost"),
        }
        fault
    }

    fn assert_traffic_is_right(
        &self,
        call: &Call,
        (number, frame): (usize, &expected::Frame),
        before: Counts,
    ) {
        let after = self.sim.counts();
        let bytes =
            after.transfers() + after.data_reads() - before.transfers() - before.data_reads();
        // A controller that has lost its power takes the two nibbles of that byte as two bytes.
        let most = if self.model.must_finish_a_byte() { 2 } else { 1 };
        assert!(bytes <= most || !matches!(call, Once(_)), "a poll sends {bytes} bytes");
        let has_nothing_to_send = *call.unpolled() == Flush && self.model.shows(number, frame);
        assert!(bytes == 0 || !has_nothing_to_send, "a flush sends an unchanged frame");
        // A PCF8574 starts with all lines high, and a module that is being read drives them itself.
        let may_move_lines =
            self.model.setup.bus == Bus::Pcf8574WriteOnly || self.sim.is_high(Line::Rw);
        if call.is_for_expander() && !may_move_lines {
            assert_eq!(
                after.edges(),
                before.edges(),
                "a call for a pin moves a line of the display"
            );
        }
    }
}

fn simulated(fault: Fault, bus: Bus) -> sim::Fault {
    match fault {
        BusError | BusErrorAfterEffect if bus.is_expander() || bus == Bus::I2c => sim::Fault::Nack,
        BusError => sim::Fault::PinFailure,
        BusErrorAfterEffect => sim::Fault::PinFailureAfterEffect,
        Unplugged => sim::Fault::Unplugged,
        PowerLoss => sim::Fault::PowerLoss,
        StrayPulse | StrayInstruction(_) => sim::Fault::StrayPulse,
    }
}
