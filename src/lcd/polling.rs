//! The `nb` methods: one transfer to a poll.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::bus::{Bus, ReadBus};
use crate::controller::Controller;
use crate::engine::job::{Idle, Job};
use crate::{Error, Frame, Health, Now};

/// # Without blocking
///
/// Each poll does at most one transfer, and returns `WouldBlock` until its work is done. The busy
/// flag paces the polls where the bus has one; `now` times the rest, and the timeout. Between two
/// polls you may draw in the frame and make blocking calls. Those move the address counter, which
/// costs a flush a poll to move back, so do not make one before every poll. For the same reason,
/// let one kind of poll finish before you start another; polls with nothing to do are free.
///
/// ```
/// # use hd44780_lcd::{Frame, Now};
#[doc = include_str!("../doc/lcd.txt")]
/// # let mut frame = Frame::<16, 2>::new(&config);
/// # let micros = || { sim.advance_ns(5_000); sim.now_us() };
/// frame.print("Hello");
/// loop {
///     match lcd.poll_flush(&mut frame, Now::micros(micros())) {
///         Ok(()) => break,
///         Err(nb::Error::WouldBlock) => { /* other work */ }
///         Err(nb::Error::Other(error)) => return Err(error.into()),
///     }
/// }
/// # sim.assert_rows(&["Hello"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Carries on the initialisation of a new driver. Once that is done it returns `Ok` and
    /// changes nothing; to start over, use [`poll_recover`](Self::poll_recover).
    pub fn poll_init(&mut self, now: Now) -> nb::Result<(), Error<B::Error>> {
        self.poll(&mut Idle, now)
    }

    /// Carries on a [`flush`](Self::flush), after initialising if need be. It returns `Ok` whenever
    /// the screen shows the frame.
    pub fn poll_flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut job = self.engine.flush(frame.canvas()).map_err(Error::from)?;
        self.poll(&mut job, now)
    }

    /// Starts or carries on a [`recover`](Self::recover). The poll after an `Ok` or an error starts
    /// another. If other calls have finished its work in the meantime, it answers `Ok`.
    pub fn poll_recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let bus = self.link.bus.properties();
        let mut job = self.engine.continue_recovery(frame.canvas(), bus).map_err(Error::from)?;
        let progress = self.poll(&mut job, now);
        frame.canvas().book.recovering = matches!(progress, Err(nb::Error::WouldBlock));
        progress
    }

    /// Starts or carries on a [`check`](Self::check). The poll after an answer starts another.
    /// It may miss what went wrong after its first poll; the next check does not.
    pub fn poll_check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = self.engine.continue_check(frame.canvas()).map_err(Error::from)?;
        let end = match self.poll(&mut job, now) {
            // At once, or a flush before the next poll would wipe the finding out.
            Err(nb::Error::WouldBlock) if job.has_found_damage() => Ok(()),
            Err(nb::Error::WouldBlock) => return Err(nb::Error::WouldBlock),
            Err(nb::Error::Other(error)) => Err(error),
            Ok(()) => Ok(()),
        };
        Ok(job.verdict(end)?)
    }

    /// How many microseconds from `now` the next poll has something to do, for setting a timer.
    ///
    /// It is 0 while the busy flag paces the polls. It is also 0 straight after a transfer,
    /// because the next poll must read the time at which the wait starts.
    pub fn poll_delay_us(&self, now: Now) -> u32 {
        if self.engine.is_out_of_step() { 0 } else { self.link.poll_delay_us(now) }
    }

    fn poll(&mut self, job: &mut dyn Job, now: Now) -> nb::Result<(), Error<B::Error>> {
        if self.engine.is_starting() {
            // Out of step, the busy flag means nothing. The start's own wait covers this one.
            self.link.pacer.mark_ready();
        }
        self.engine.begin(job.reads(), self.link.bus.properties())?;
        let is_done = self.link.poll_ready(now)? && !self.do_one_step(job)?;
        self.end()?;
        if is_done { Ok(()) } else { Err(nb::Error::WouldBlock) }
    }

    /// Does the first step that a blocking call would, and returns whether there was one.
    fn do_one_step(&mut self, job: &mut dyn Job) -> Result<bool, Error<B::Error>> {
        let bus = self.link.bus.properties();
        let Some(request) = job.next(&mut self.engine.state) else {
            if job.has_just_ended() || self.engine.state.has_lost_counter() {
                self.engine.park(bus);
            }
            return self.do_chore();
        };
        self.engine.aim(request, bus);
        if !self.do_chore()? {
            let read = self.link.execute(self.engine.serve(request, bus))?;
            job.served(&mut self.engine.state, read);
        }
        Ok(true)
    }
}
