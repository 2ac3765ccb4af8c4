//! Makes transfers, and blocks while it waits. `asynch.rs` does the same with `await`.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::busy_flag::BusyFlagWait;
use super::delay::{DelayKind, Pause, TO_TICK_US};
#[cfg(feature = "st7032")]
use super::half_byte::{HalfByte, HalfByteStep};
use super::pace::{After, Gap};
use super::transfer::{Busy, Operation, Transfer, Wait};
use super::{Chip, RawLcd};
use crate::Error;
use crate::bus::{Bus, Enable, Signals};

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Makes `transfer`, waits until the controller has finished, and returns what it read.
    // An init sequence calls it with constants, which would tempt the compiler to copy it.
    #[inline(never)]
    pub(crate) fn execute(&mut self, transfer: Transfer) -> Result<u8, Error<B::Error>> {
        self.execute_with_gap(transfer, self.pace.gap_after(transfer.busy, self.bus.properties()))
    }

    /// The same as `execute` for each data byte, and quicker because it decides only once.
    pub(super) fn write_data(&mut self, bytes: &[u8]) -> Result<(), Error<B::Error>> {
        let gap = self.pace.gap_after(Transfer::write_data(0).busy, self.bus.properties());
        for &byte in bytes {
            self.execute_with_gap(Transfer::write_data(byte), gap)?;
        }
        Ok(())
    }

    #[inline(always)]
    fn execute_with_gap(&mut self, transfer: Transfer, gap: Gap) -> Result<u8, Error<B::Error>> {
        let answer = self.change_lines(transfer, gap.pause).map_err(Error::Bus)?;
        for _ in 0..gap.padding {
            self.bus.set_enable(Enable::LOW).map_err(Error::Bus)?;
        }
        if self.pace.polls(transfer.busy, self.bus.properties()) {
            self.wait_for_busy_flag(transfer.busy)?;
        }
        Ok(answer)
    }

    /// Sends what the bus has queued. Every call of the application ends with this.
    pub(crate) fn end_call(&mut self) -> Result<(), Error<B::Error>> {
        self.last_operation = None;
        self.bus.flush().map_err(Error::Bus)
    }

    /// Reads the status, late enough for the address in it to be valid if the busy flag is clear.
    pub(crate) fn read_status(&mut self, status_read: Transfer) -> Result<u8, Error<B::Error>> {
        self.pause_ns(self.pace.counter_lag_ns(status_read.busy)).map_err(Error::Bus)?;
        let status = self.read_past_part_id(status_read)?;
        self.end_call().map(|()| status)
    }

    /// Reads the status. After the part ID comes the address, and an address that only looks like
    /// the part ID is followed by the same byte.
    #[inline]
    pub(crate) fn read_past_part_id(
        &mut self,
        status_read: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        let status = self.execute(status_read)?;
        if C::PART_ID == Some(status) { self.execute(status_read) } else { Ok(status) }
    }

    /// Sets every line low, so that none of them feeds a module whose supply is cut.
    pub(crate) fn lower_all_lines(&mut self) -> Result<(), Error<B::Error>> {
        self.bus.expect_power_loss();
        self.execute(Transfer::lower_enable(Wait::Hold))?;
        #[cfg(feature = "st7032")]
        self.execute(Transfer::complete_half_byte().without_wait())?;
        self.bus.set_signals(Signals::new(PinState::Low, PinState::Low, 0)).map_err(Error::Bus)?;
        // An expander sends its data lines together with E.
        self.bus.set_enable(Enable::LOW).map_err(Error::Bus)?;
        self.bus.set_reset(PinState::Low).map_err(Error::Bus)?;
        self.end_call()
    }

    /// Does what `transfer` asks of the lines, and `then` pauses.
    #[inline(always)]
    fn change_lines(&mut self, transfer: Transfer, then: Pause) -> Result<u8, B::Error> {
        match transfer.operation {
            Operation::OnlyWait => {}
            #[cfg(feature = "st7032")]
            Operation::CompleteHalfByte => self.complete_half_byte()?,
            Operation::LowerEnable => self.lower_enable()?,
            #[cfg(feature = "hd66717")]
            Operation::SetReset => self.bus.set_reset((transfer.byte != 0).into())?,
            _ => return self.strobes(transfer, then),
        }
        self.pause(then).map(|()| 0)
    }

    fn lower_enable(&mut self) -> Result<(), B::Error> {
        self.last_operation = None;
        // A call that failed may have raised E only just now.
        self.pause(self.pace.high())?;
        // To lower E now would lose track of a half-sent byte.
        if !self.has_half_byte() {
            self.bus.start()?;
        }
        self.pause_after_read();
        Ok(())
    }

    #[cfg(feature = "st7032")]
    fn complete_half_byte(&mut self) -> Result<(), B::Error> {
        let Some(HalfByte { operation, byte, step }) = self.half_byte() else { return Ok(()) };
        if step == HalfByteStep::HighNibble {
            self.strobe(operation, byte, Enable::FIRST, true, self.pace.low())?;
        }
        if step != HalfByteStep::LowNibble {
            self.bus.set_enable(Enable::LOW)?;
            self.note_next_step();
        }
        // A module that has lost its power meanwhile takes each nibble as a whole instruction.
        self.pause(self.pace.instruction())?;
        self.strobe(operation, byte << 4, Enable::FIRST, true, self.pace.low()).map(drop)
    }

    /// One pulse on E for each nibble, the high one first, or one pulse for the whole byte.
    #[inline(always)]
    fn strobes(&mut self, transfer: Transfer, then: Pause) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let (Transfer { operation, mut byte, .. }, enable) = (transfer, transfer.enable(bus));
        let (mut rising, mut high_nibble) = (u8::MAX, None);
        if transfer.has_two_strobes(bus) {
            self.note_start_of_byte(transfer, bus);
            let lines_rise = operation.may_raise_lines(rising);
            high_nibble =
                Some(self.strobe(operation, byte, enable, lines_rise, self.pace.low())?);
            self.note_next_step();
            (rising, byte) = (byte << 4 & !byte, byte << 4);
        }
        let levels =
            self.strobe(operation, byte, enable, operation.may_raise_lines(rising), then)?;
        Ok(high_nibble.map_or(levels, |high_nibble| high_nibble & 0xF0 | levels >> 4))
    }

    /// One pulse on E, and `then` a pause. In a read, it returns the levels on the data lines.
    fn strobe(
        &mut self,
        operation: Operation,
        data: u8,
        enable: Enable,
        lines_rise: bool,
        then: Pause,
    ) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        self.bus.set_signals(operation.signals(data, bus))?;
        let after = self.note_operation(operation, bus);
        if after != After::SameOperation {
            self.pause(self.pace.setup())?;
        }
        self.bus.set_enable(enable)?;
        // This pause is never long, and it is the commonest, so it takes the short way.
        self.flush_and_delay(TO_TICK_US, self.pace.high_in(lines_rise, after, bus))?;
        let levels = if operation.is_read(bus) { self.sample()? } else { 0 };
        self.note_next_step();
        self.bus.set_enable(Enable::LOW)?;
        self.pause(then).map(|()| levels)
    }

    fn wait_for_busy_flag(&mut self, busy: Busy) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let mut wait = BusyFlagWait::new(busy, bus);
        while let Some(poll) = wait.next_poll() {
            let status = self.strobes(poll, self.pace.low()).map_err(Error::Bus)?;
            let rest_ns = wait.take_status(status, &self.pace, bus).ok_or(Error::Timeout)?;
            self.pause_ns(rest_ns).map_err(Error::Bus)?;
        }
        Ok(())
    }

    /// Whether a timed wait outlasts a clear of `us` only by luck: by the request that ends on a
    /// tick, which takes 1 ms or no time at all.
    pub(crate) fn may_cut_short_a_clear_of(&self, us: u32) -> bool {
        let busy = Transfer::instruction(0, Wait::Clear).busy;
        self.pace.delay_kind == DelayKind::Padded
            && !self.pace.polls(busy, self.bus.properties())
            && us > DelayKind::Padded.pause_for_us(self.pace.wait_us(busy)).0
    }

    /// The levels on the data lines.
    pub(crate) fn sample(&mut self) -> Result<u8, B::Error> {
        let levels = self.bus.sample()?;
        self.pause_after_read();
        Ok(levels)
    }

    pub(crate) fn pause_after_read(&mut self) {
        let pause = self.pace.after_read(self.bus.properties());
        if pause != Pause::NONE {
            self.delay(TO_TICK_US, pause);
        }
    }

    /// Keeps the next change of the lines at least `ns` from the last one.
    pub(crate) fn pause_ns(&mut self, ns: u32) -> Result<(), B::Error> {
        match self.pace.pause_for_ns(ns, self.bus.properties()) {
            Pause::NONE => Ok(()),
            pause => self.pause(pause),
        }
    }

    // Not inlined, so that a program does not get a copy of the HAL's loop for each pause.
    #[inline(never)]
    fn pause(&mut self, pause: Pause) -> Result<(), B::Error> {
        self.flush_and_delay(pause.to_tick_us(), pause)
    }

    /// Sends what the bus has queued and pauses, unless the time on the wire is enough.
    fn flush_and_delay(&mut self, to_tick_us: u32, pause: Pause) -> Result<(), B::Error> {
        if self.bus.properties().wire_time_ns() == 0 || pause != Pause::NONE {
            self.bus.flush()?;
            self.delay(to_tick_us, pause);
        }
        Ok(())
    }

    fn delay(&mut self, to_tick_us: u32, pause: Pause) {
        match self.pace.delay_kind {
            DelayKind::Exact => self.delay.delay_ns(pause.0),
            DelayKind::Padded => {
                self.delay.delay_us(to_tick_us);
                self.delay.delay_us(pause.counted_us());
            }
        }
    }
}
