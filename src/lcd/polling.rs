//! The `nb` methods, which make at most one transfer in each call.

use embedded_hal::delay::DelayNs;

use super::Lcd;
#[cfg(doc)]
use crate::InputError;
use crate::bus::{Bus, ReadBus};
use crate::controller::Controller;
use crate::frame::{Check, Flushable};
use crate::state::{Job, NoAccess, PollKind, Progress};
use crate::{Error, Frame, Health, Now};

/// # Without blocking
///
/// These methods are for a main loop that must never wait. One call is a *poll*. Each poll sends or
/// reads at most one byte of the display, and returns `WouldBlock` until all the work is done.
/// `WouldBlock` comes from the `nb` crate, and an [error](Self#errors) comes in `nb::Error::Other`.
///
/// Pass the current time as [`Now`]. The driver uses it to know when the display is ready for the
/// next byte. On a bus that reads the busy flag, it asks the display instead, and needs the time
/// only for init and for the timeout.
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
///
/// Between two polls you may draw in the frame, make blocking calls, and make polls of another
/// kind. The work still finishes, however you mix them, unless you keep undoing it. The manual
/// lists [the loops that do so](crate::manual::polling_and_async#loops-that-may-never-end), such as
/// one that polls two different frames onto one display.
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Does the next step of initialising the display. It returns `Ok` when the display is ready.
    ///
    /// Later calls also return `Ok`, and change nothing. To set the display up again, use
    /// [`poll_recover`](Self::poll_recover).
    pub fn poll_init(&mut self, now: Now) -> nb::Result<(), Error<B::Error>> {
        self.poll(PollKind::Init, &mut NoAccess, now)
    }

    /// Does the next step of a [`flush`](Self::flush). It returns `Ok` whenever the screen shows
    /// the frame.
    ///
    /// On a new driver, the first polls initialise the display.
    ///
    /// If a part of the frame keeps changing, it may never return `Ok`, but every cell still follows
    /// the frame. A glyph that keeps changing may show rows of several of its shapes. A character of
    /// the font that changes faster than its glyph can be loaded may show its stand-in.
    ///
    /// It also sends what another kind of poll has left. So it brings back a cursor that an abandoned
    /// [`poll_check`](Self::poll_check) has hidden. While you still poll both, one may return `Ok` at
    /// a moment when the other has hidden the cursor.
    ///
    /// # Errors
    ///
    /// [`InputError::FrameSize`], [`InputError::FrameRom`] or [`InputError::Slot`] if the frame
    /// does not fit the display, as in [`flush`](Self::flush).
    pub fn poll_flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut job = frame.as_flush();
        job.check_fit(&self.state).map_err(Error::from)?;
        if self.state.has_recovery_done_the_flush()
            && job.end_if_unchanged(&mut self.state) == Progress::Done
        {
            self.state.note_answer(PollKind::Flush);
            return Ok(());
        }
        self.poll(PollKind::Flush, &mut job, now)
    }

    /// Does the next step of a [`recover`](Self::recover). It returns `Ok` when the screen is
    /// repaired, even if other calls have done the rest of the work.
    ///
    /// After it has returned `Ok` or an error, the next poll starts a new recovery. If you stop
    /// polling halfway, the next poll goes on from there, but a blocking call in between can make the
    /// recovery start again.
    ///
    /// # Errors
    ///
    /// [`InputError::FrameSize`], [`InputError::FrameRom`] or [`InputError::Slot`] if the frame
    /// does not fit the display, as in [`flush`](Self::flush).
    pub fn poll_recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<(), Error<B::Error>> {
        let mut job = frame.as_flush();
        job.check_fit(&self.state).map_err(Error::from)?;
        self.state.keep_recovering(job.digest());
        self.poll(PollKind::Recover, &mut job, now)
    }

    /// Does the next step of a [`check`](Self::check). It returns the answer when the check is
    /// complete, and the next poll then starts a new check. If you stop polling halfway, the next poll
    /// goes on from there.
    ///
    /// A check may miss a fault that happens after its first poll. The next check finds it.
    ///
    /// # Errors
    ///
    /// - [`InputError::FrameSize`], [`InputError::FrameRom`] or [`InputError::Slot`] if the frame
    ///   does not fit the display, as in [`flush`](Self::flush).
    /// - [`InputError::NotReadable`] if the bus cannot read, and on a [`Us2066`](crate::Us2066).
    pub fn poll_check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        now: Now,
    ) -> nb::Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = Check::polled(frame.as_flush(), &self.state).map_err(Error::from)?;
        let end = match self.poll(PollKind::Check, &mut job, now) {
            Err(nb::Error::WouldBlock) => return Err(nb::Error::WouldBlock),
            Err(nb::Error::Other(error)) => Err(error),
            Ok(()) => Ok(()),
        };
        Ok(job.answer(end, &mut self.state)?)
    }

    /// Returns how many microseconds after `now` the next poll will have something to do. Use it to
    /// set a timer, or to sleep between polls.
    ///
    /// It returns 0 while the driver is waiting for the busy flag. It also returns 0 straight after
    /// a poll that sent a byte, because the wait starts at the time that the next poll is given.
    pub fn poll_delay_us(&self, now: Now) -> u32 {
        if self.state.is_about_to_start() {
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
        self.state.begin_call(J::NEEDS_READS, self.properties())?;
        let result = self
            .try_poll(kind, job, now)
            .and_then(|progress| self.raw.end_call().map(|()| progress));
        match self.state.end_call(result)? {
            Progress::Done => {
                self.state.note_answer(kind);
                Ok(())
            }
            Progress::Working => Err(nb::Error::WouldBlock),
        }
    }

    fn try_poll(
        &mut self,
        kind: PollKind,
        job: &mut impl Job<C>,
        now: Now,
    ) -> Result<Progress, Error<B::Error>> {
        self.abandon_wait_before_start();
        if self.state.poll_job(kind, job) == Progress::Done {
            return Ok(Progress::Done);
        }
        if !self.raw.poll_ready(&mut self.polled_wait, now)? {
            return Ok(Progress::Working);
        }
        let Some(transfer) = self.state.next_transfer(self.properties()) else {
            return Ok(self.state.note_all_sent(kind));
        };
        let byte = self.raw.begin(transfer, &mut self.polled_wait)?;
        if transfer.is_read(self.properties()) {
            self.state.take_answer(byte);
        }
        Ok(Progress::Working)
    }
}
