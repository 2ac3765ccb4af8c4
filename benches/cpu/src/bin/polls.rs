//! Every kind of `nb` poll on a full 20x4 frame, on a write-only bus and with the busy flag.
#![no_std]
#![no_main]

use core::fmt::Debug;

use hd44780_lcd::bus::{Bus, FourBit};
use hd44780_lcd::{Frame, Hd44780, Health, Now};
use size::{DATA, Delay, E, RS, RW};

cpu::entry!(program);

/// Long enough for most waits to be over at the next poll, which keeps the run short.
const POLL_PERIOD_US: u32 = 1000;
/// Far more polls than any job needs.
const POLL_LIMIT: u32 = 5000;
/// It fills every custom character, so the next page has to replace them.
const OTHER_PAGE: [&str; 4] = ["ąćęłńśźż", "Another page", "", "żźśńłęćą"];

fn program() {
    for redraw in [Redraw::Never, Redraw::BeforeEachPoll] {
        let mut lcd = Hd44780::new(FourBit::new(RS, E, DATA), Delay, cpu::CONFIG_20X4);
        Superloop::new(redraw).write(&mut lcd);

        let mut lcd = Hd44780::new(FourBit::open_drain(RS, RW, E, DATA), Delay, cpu::CONFIG_20X4);
        let mut superloop = Superloop::new(redraw);
        superloop.write(&mut lcd);
        let health = superloop.finish("check", |frame, now| lcd.poll_check(frame, now));
        assert!(health == Health::Good);
        cpu::expect_text();

        cpu::cut_power();
        let health = superloop.finish("failed check", |frame, now| lcd.poll_check(frame, now));
        assert!(health == Health::NeedsRecovery);
        // The next write-only driver needs R/W to be low.
        size::set_pin(1, false);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Redraw {
    Never,
    BeforeEachPoll,
}

struct Superloop {
    frame: Frame<20, 4>,
    rows: [&'static str; 4],
    redraw: Redraw,
    now_us: u32,
}

impl Superloop {
    fn new(redraw: Redraw) -> Self {
        Self { frame: cpu::new_frame(), rows: cpu::rows(), redraw, now_us: 0 }
    }

    /// Does each job that needs no reads.
    fn write(&mut self, lcd: &mut Hd44780<impl Bus<Error: Debug>, Delay>) {
        cpu::cut_power();
        self.finish("init", |_, now| lcd.poll_init(now));
        for name in ["first flush", "unchanged flush"] {
            self.finish(name, |frame, now| lcd.poll_flush(frame, now));
            cpu::expect_text();
        }

        cpu::draw(&mut self.frame, &OTHER_PAGE);
        lcd.flush(&mut self.frame).unwrap();
        self.finish("flush over another page", |frame, now| lcd.poll_flush(frame, now));
        cpu::expect_text();

        cpu::cut_power();
        self.finish("recover", |frame, now| lcd.poll_recover(frame, now));
        cpu::expect_text();
    }

    /// Draws, and then polls until the job is done. Only the polls are measured.
    fn finish<T, E: Debug>(
        &mut self,
        name: &str,
        mut poll: impl FnMut(&mut Frame<20, 4>, Now) -> nb::Result<T, E>,
    ) -> T {
        for count in 0..POLL_LIMIT {
            if count == 0 || self.redraw == Redraw::BeforeEachPoll {
                cpu::draw(&mut self.frame, &self.rows);
            }
            self.now_us += POLL_PERIOD_US;
            match cpu::measure(name, || poll(&mut self.frame, Now::micros(self.now_us))) {
                Err(nb::Error::WouldBlock) => {}
                result => return result.unwrap(),
            }
        }
        panic!("the polls never end")
    }
}
