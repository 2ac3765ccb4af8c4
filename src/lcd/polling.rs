//! The `nb` methods: one transfer to a poll.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use crate::bus::{Bus, ReadBus};
use crate::controller::Controller;
use crate::driver::{Job, NoAccess, PollKind, Progress};
use crate::frame::{Check, Flush};
use crate::{Error, Frame, Health, Now};

/// # Without blocking
///
/// Each poll makes at most one transfer, and returns `WouldBlock` until its work is done. The busy
/// flag paces the polls where the bus has one. `now` times the other waits, and the timeout.
///
/// Between two polls you may draw in the frame, make blocking calls, and make polls of another
/// kind. Every one of them still comes to an end.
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
        self.poll(PollKind::Init, &mut NoAccess, now)
    }

    /// Carries on a [`flush`](Self::flush), after initialising if need be. It returns `Ok` whenever
    /// the screen shows the frame.
    pub fn poll_flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut job = Flush::polled(frame.canvas(), &self.driver).map_err(Error::from)?;
        let result = self.poll(PollKind::Flush, &mut job, now);
        job.end_poll(!matches!(result, Err(nb::Error::WouldBlock)), &mut self.driver);
        result
    }

    /// Starts or carries on a [`recover`](Self::recover). The poll after an `Ok` or an error starts
    /// another. If other calls have finished its work in the meantime, it answers `Ok`.
    pub fn poll_recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut job = Flush::polled(frame.canvas(), &self.driver).map_err(Error::from)?;
        if !job.keep_recovering(&mut self.driver) {
            return Err(nb::Error::WouldBlock);
        }
        let result = self.poll(PollKind::Flush, &mut job, now);
        if !matches!(result, Err(nb::Error::WouldBlock)) {
            job.end_recovery(&mut self.driver);
        }
        result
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
        let mut job = Check::polled(frame.canvas(), &self.driver).map_err(Error::from)?;
        let end = match self.poll(PollKind::Check, &mut job, now) {
            Err(nb::Error::WouldBlock) => return Err(nb::Error::WouldBlock),
            Err(nb::Error::Other(error)) => Err(error),
            Ok(()) => Ok(()),
        };
        Ok(job.answer(end)?)
    }

    /// How many microseconds from `now` the next poll has something to do, for setting a timer.
    ///
    /// It is 0 while the busy flag paces the polls. It is also 0 straight after a transfer,
    /// because the next poll must read the time at which the wait starts.
    pub fn poll_delay_us(&self, now: Now) -> u32 {
        if self.driver.is_about_to_start() {
            0
        } else {
            self.raw.poll_delay_us(&self.polled_wait, now)
        }
    }

    fn poll<J: Job<C>>(
        &mut self,
        kind: PollKind,
        job: &mut J,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        self.driver.begin_call(J::NEEDS_READS, self.properties())?;
        let result = self
            .try_poll(kind, job, now)
            .and_then(|progress| self.raw.end_call().map(|()| progress));
        match self.driver.end_call(result)? {
            Progress::Done => Ok(()),
            Progress::Working => Err(nb::Error::WouldBlock),
        }
    }

    fn try_poll(
        &mut self,
        kind: PollKind,
        job: &mut impl Job<C>,
        now: Now,
    ) -> Result<Progress, Error<B::Error>> {
        if self.driver.is_about_to_start() {
            // The busy flag may mean nothing now, and the first wait of the init sequence is longer.
            self.polled_wait.abandon();
        }
        let progress = self.driver.poll_job(kind, job);
        if progress == Progress::Done && !self.driver.was_last_sender(kind) {
            return Ok(Progress::Done);
        }
        if !self.raw.poll_ready(&mut self.polled_wait, now)? {
            return Ok(Progress::Working);
        }
        if let Some(transfer) = self.driver.next_transfer_for(kind, self.properties()) {
            let byte = self.raw.begin(transfer, &mut self.polled_wait)?;
            if transfer.is_read(self.properties()) {
                self.driver.take_answer(byte);
            }
        }
        Ok(progress)
    }
}
