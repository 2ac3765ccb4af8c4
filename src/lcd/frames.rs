//! The calls that take a frame.

use embedded_hal::delay::DelayNs;

use super::Lcd;
#[cfg(doc)]
use crate::InputError;
use crate::bus::{Bus, ReadBus};
use crate::controller::Controller;
use crate::frame::{Check, Flushable};
use crate::{Error, Frame, Health};

/// # Frames
impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    /// Makes the screen show `frame`. It sends only the cells that have changed, and never clears
    /// the screen, so nothing flickers. [`Frame`] has an example.
    ///
    /// The cursor stays where [`set_cursor`](Self::set_cursor) put it, unless the frame
    /// [shows a cursor](Frame::show_cursor) of its own.
    ///
    /// It also undoes what anything else has written to the display. For text, it sends each block of
    /// eight addresses that was touched. If a call has failed, or another frame has been flushed, it
    /// sends the whole frame. In these cases a cell may show a wrong custom character until the flush
    /// reaches it.
    ///
    /// Any visible cursor is hidden while it writes. That adds a few bytes, and so do right-to-left
    /// text and autoscroll.
    ///
    /// A frame that has been flushed to a display with 4 slots uses only those 4 for its font and
    /// its widgets, on every display.
    ///
    /// # Errors
    ///
    /// - [`InputError::FrameSize`] if the frame has another size than the display.
    /// - [`InputError::FrameRom`] if the frame was made for another character ROM.
    /// - [`InputError::Slot`] if the frame has defined or reserved a slot that the display lacks.
    // Not inlined, because an AVR reaches only 64 bytes of a stack frame cheaply, and the caller's
    // holds the driver and the frame.
    #[inline(never)]
    pub fn flush<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = frame.as_flush();
        job.begin(&mut self.state)?;
        self.run(&mut job)
    }

    /// Repairs a screen that is garbled or blank after noise on the E line or a loss of power.
    ///
    /// It restores the [nibble phase](Self#terms), the modes and the cursor. Then it sends all the
    /// text and all the custom characters of `frame`. It does not read from the display, so it
    /// works on every bus.
    ///
    /// It never clears the screen, even on a new driver, so you can simply call it every few
    /// seconds. Most of its time is the [power-on time](crate::Timing::with_power_on_ms), which is
    /// 50 ms by default.
    ///
    /// A screen that was already right does not change, with these exceptions:
    ///
    /// - A visible cursor is hidden while the call works.
    /// - Text that you have shifted jumps back for a moment. It is then shifted again, in the
    ///   direction that takes fewer steps.
    /// - An HD66717 on a 4-bit bus is reset. If the driver has no reset pin, it can neither restore
    ///   that controller's nibble phase nor see that it is wrong.
    ///
    /// # Errors
    ///
    /// [`InputError::FrameSize`], [`InputError::FrameRom`] or [`InputError::Slot`] if the frame
    /// does not fit the display, as in [`flush`](Self::flush).
    #[doc(alias = "resync")]
    pub fn recover<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        let mut job = frame.as_flush();
        job.begin_recovery(&mut self.state)?;
        self.run(&mut job)
    }

    /// Reads the screen back, and tells whether it needs a [`recover`](Self::recover).
    ///
    /// On GPIO, a check takes about a tenth of the time of a recovery. It needs a bus that can
    /// read.
    ///
    /// ```
    /// # use hd44780_lcd::{Frame, Health};
    #[doc = include_str!("../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    /// # frame.print("Pump on");
    /// # lcd.flush(&mut frame)?;
    /// # sim.inject(hd44780_lcd::sim::Fault::PowerLoss);
    /// if lcd.check(&mut frame)? == Health::NeedsRecovery {
    ///     lcd.recover(&mut frame)?;
    /// }
    /// # assert_eq!(sim.rows()[0].trim_end(), "Pump on");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// It compares the controller's number of lines, the text and the frame's custom characters
    /// with what was last flushed, and stops at the first difference. If there is no difference, it
    /// sends the modes again, because they cannot be read. A visible cursor is hidden while it
    /// works.
    ///
    /// The answer is also [`Health::NeedsRecovery`] if the display stays busy, or if anything else
    /// has written to the display since the flush.
    ///
    /// There are some faults that it does not find:
    ///
    /// - A wrong shift of the display, while you have shifted the display yourself.
    /// - On an 8-bit bus, the loss of the setting for 5x10 dots, once every cell has been written
    ///   again.
    /// - Likewise, the loss of the four-line mode of a KS0073.
    /// - Rarely, on a backpack, a garbled controller that gives the expected answers by chance.
    ///
    /// # Errors
    ///
    /// - [`InputError::FrameSize`], [`InputError::FrameRom`] or [`InputError::Slot`] if the frame
    ///   does not fit the display, as in [`flush`](Self::flush).
    /// - [`InputError::NotReadable`] if the bus cannot read, and on a [`Us2066`](crate::Us2066).
    pub fn check<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<Health, Error<B::Error>>
    where
        B: ReadBus,
    {
        let mut job = Check::whole(frame.as_flush(), &mut self.state)?;
        let end = self.run(&mut job);
        job.answer(end, &mut self.state)
    }
}

#[cfg(feature = "async")]
mod asynch {
    use embedded_hal_async::delay::DelayNs;

    use super::{Check, Controller, Error, Flushable, Frame, Health};
    use crate::asynch::{Bus, Lcd, ReadBus};

    /// # Frames
    impl<C: Controller, B: Bus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
        /// Does the same as the blocking [`flush`](crate::Lcd::flush). If the future is dropped, the
        /// screen may show a mix of the old and the new frame, and the next flush sends the whole
        /// frame.
        pub async fn flush<const COLUMNS: usize, const ROWS: usize>(
            &mut self,
            frame: &mut Frame<COLUMNS, ROWS>,
        ) -> Result<(), Error<B::Error>> {
            let mut job = frame.as_flush();
            job.begin(&mut self.state)?;
            self.run(&mut job).await
        }

        /// Does the same as the blocking [`recover`](crate::Lcd::recover). If the future is dropped,
        /// the screen may be only partly repaired, and the next flush repairs the rest.
        pub async fn recover<const COLUMNS: usize, const ROWS: usize>(
            &mut self,
            frame: &mut Frame<COLUMNS, ROWS>,
        ) -> Result<(), Error<B::Error>> {
            let mut job = frame.as_flush();
            job.begin_recovery(&mut self.state)?;
            self.run(&mut job).await
        }

        /// Does the same as the blocking [`check`](crate::Lcd::check). If the future is dropped, the
        /// text is unchanged, and the next flush sends the whole frame.
        pub async fn check<const COLUMNS: usize, const ROWS: usize>(
            &mut self,
            frame: &mut Frame<COLUMNS, ROWS>,
        ) -> Result<Health, Error<B::Error>>
        where
            B: ReadBus,
        {
            let mut job = Check::whole(frame.as_flush(), &mut self.state)?;
            let end = self.run(&mut job).await;
            job.answer(end, &mut self.state)
        }
    }
}
