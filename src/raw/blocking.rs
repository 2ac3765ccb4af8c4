//! Makes transfers, and blocks while it waits. `asynch.rs` is its twin.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::half_byte::{HalfByte, Step};
use super::pace::{DelayKind, Pause, WireWait};
use super::transfer::{BUSY_FLAG, Busy, Operation, Transfer, Wait};
use super::{AFTER_READ_US, Chip, RawLcd};
use crate::Error;
use crate::bus::{Bus, Enable, Signals};

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Makes `transfer`, waits until the controller has finished, and returns what it read.
    pub(crate) fn execute(&mut self, transfer: Transfer) -> Result<u8, Error<B::Error>> {
        let byte = match transfer.operation {
            Operation::OnlyWait => 0,
            #[cfg(feature = "st7032")]
            Operation::CompleteHalfByte => {
                self.complete_half_byte().map(|()| 0).map_err(Error::Bus)?
            }
            Operation::LowerEnable => self.lower_enable().map(|()| 0).map_err(Error::Bus)?,
            #[cfg(feature = "hd66717")]
            Operation::SetReset => {
                self.bus.set_reset((transfer.byte != 0).into()).map(|()| 0).map_err(Error::Bus)?
            }
            _ => self.strobes(transfer).map_err(Error::Bus)?,
        };
        self.wait(transfer.busy).map(|()| byte)
    }

    /// The same as `execute` with a data byte, and quicker because it decides nothing.
    #[inline]
    pub(super) fn write_data(&mut self, byte: u8) -> Result<(), Error<B::Error>> {
        let transfer = Transfer::write_data(byte);
        self.strobes(transfer).map_err(Error::Bus)?;
        self.wait(transfer.busy)
    }

    /// Sends what the bus has queued. Every call of the application ends with this.
    pub(crate) fn end_call(&mut self) -> Result<(), Error<B::Error>> {
        self.last_operation = None;
        self.bus.flush().map_err(Error::Bus)
    }

    /// Reads the status, late enough for the address in it to be valid if the busy flag is clear.
    pub(crate) fn read_status(&mut self, status_read: Transfer) -> Result<u8, Error<B::Error>> {
        self.pause_ns(self.pace.counter_lag_ns(status_read.busy)).map_err(Error::Bus)?;
        let status = self.execute(status_read)?;
        self.end_call().map(|()| status)
    }

    /// Sets every line low, so that none of them feeds a module whose supply is cut.
    pub(crate) fn lower_all_lines(&mut self) -> Result<(), B::Error> {
        self.bus.expect_power_loss();
        self.lower_enable()?;
        self.complete_half_byte()?;
        self.pause(self.pace.low)?;
        self.bus.set_signals(Signals::new(PinState::Low, PinState::Low, 0))?;
        // An expander sends its data lines together with E.
        self.bus.set_enable(Enable::LOW)?;
        self.bus.set_reset(PinState::Low)?;
        self.bus.flush()
    }

    fn lower_enable(&mut self) -> Result<(), B::Error> {
        self.last_operation = None;
        // A call that failed may have raised E only just now.
        self.pause(self.pace.high)?;
        // To lower E now would lose track of a half-sent byte.
        if self.half_byte().is_none() {
            self.bus.start()?;
        }
        self.pause_after_read();
        Ok(())
    }

    fn complete_half_byte(&mut self) -> Result<(), B::Error> {
        let Some(HalfByte { operation, byte, step }) = self.half_byte() else { return Ok(()) };
        if step == Step::HighNibble {
            self.strobe(operation, byte, Enable::FIRST, true)?;
        }
        if step != Step::LowNibble {
            self.bus.set_enable(Enable::LOW)?;
            self.note_next_step();
        }
        // A module that has lost its power meanwhile takes each nibble as a whole instruction.
        self.pause_ns(self.pace.short_wait_us(Wait::Instruction) * 1000)?;
        self.strobe(operation, byte << 4, Enable::FIRST, true)?;
        self.pause(self.pace.low)
    }

    /// One pulse on E for each nibble, the high one first, or one pulse for the whole byte.
    #[inline(always)]
    fn strobes(&mut self, transfer: Transfer) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let (Transfer { operation, byte, .. }, enable) = (transfer, transfer.enable(bus));
        self.note_start_of_byte(transfer, bus);
        let levels = self.strobe(operation, byte, enable, operation.may_raise_lines(u8::MAX))?;
        if !transfer.has_two_strobes(bus) {
            return Ok(levels);
        }
        self.note_next_step();
        self.pause(self.pace.low)?;
        let rising = byte << 4 & !byte;
        let low_nibble =
            self.strobe(operation, byte << 4, enable, operation.may_raise_lines(rising))?;
        Ok(levels & 0xF0 | low_nibble >> 4)
    }

    /// One pulse on E. In a read, it returns the levels on the data lines.
    fn strobe(
        &mut self,
        operation: Operation,
        data: u8,
        enable: Enable,
        lines_rise: bool,
    ) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        self.bus.set_signals(operation.signals(data, bus))?;
        if self.last_operation != Some(operation) {
            self.last_operation = Some(operation);
            self.pause(self.pace.setup)?;
        }
        self.bus.set_enable(enable)?;
        let is_short = bus.has_open_drain() && !lines_rise;
        self.pause(if is_short { self.pace.short_high } else { self.pace.high })?;
        let levels = if operation.is_read(bus) { self.sample()? } else { 0 };
        self.note_next_step();
        self.bus.set_enable(Enable::LOW)?;
        Ok(levels)
    }

    /// Every wait also keeps E low for long enough.
    #[inline(always)]
    fn wait(&mut self, busy: Busy) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        if self.pace.polls(busy, bus) {
            return self.wait_for_busy_flag(busy);
        }
        if bus.wire_time_ns() > 0 {
            return self.wait_on_wire(busy).map_err(Error::Bus);
        }
        self.bus.flush().map_err(Error::Bus)?;
        self.delay(self.pace.delay_kind.argument_for_us(self.pace.wait_us(busy)));
        Ok(())
    }

    fn wait_for_busy_flag(&mut self, busy: Busy) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let (mut controllers, mut spent_ns) = (busy.controllers.and(bus.enables()), 0);
        self.pause(self.pace.low).map_err(Error::Bus)?;
        while let Some(controller) = controllers.one() {
            let status = self.poll_busy_flag(controller).map_err(Error::Bus)?;
            if status & BUSY_FLAG == 0 {
                controllers = controllers.without(controller);
            } else {
                let pause_ns = self.pace.pause_after_busy(busy, status, &mut spent_ns, bus);
                self.pause_ns(pause_ns.ok_or(Error::Timeout)?).map_err(Error::Bus)?;
            }
        }
        Ok(())
    }

    pub(super) fn poll_busy_flag(&mut self, controller: Enable) -> Result<u8, B::Error> {
        let status = self.strobes(Transfer::poll_busy_flag(controller))?;
        self.pause(self.pace.low).map(|()| status)
    }

    fn wait_on_wire(&mut self, busy: Busy) -> Result<(), B::Error> {
        match self.pace.wait_on_wire(busy, self.bus.properties()) {
            WireWait::DelayNs(ns) => self.pause_ns(ns),
            WireWait::Padding(count) => {
                for _ in 0..count {
                    self.bus.set_enable(Enable::LOW)?;
                }
                Ok(())
            }
        }
    }

    /// The levels on the data lines.
    pub(crate) fn sample(&mut self) -> Result<u8, B::Error> {
        let levels = self.bus.sample()?;
        self.pause_after_read();
        Ok(levels)
    }

    pub(crate) fn pause_after_read(&mut self) {
        if self.bus.properties().wire_time_ns() > 0 {
            self.delay(self.pace.delay_kind.argument_for_us(AFTER_READ_US));
        }
    }

    /// Keeps the next change of the lines at least `ns` from the last one.
    pub(crate) fn pause_ns(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns() {
            self.bus.flush()?;
            self.delay(self.pace.delay_kind.argument_for_ns(ns));
        }
        Ok(())
    }

    #[inline(always)]
    fn pause(&mut self, pause: Pause) -> Result<(), B::Error> {
        if self.bus.properties().wire_time_ns() == 0 || pause != Pause::ON_THE_WIRE {
            self.bus.flush()?;
            self.delay(pause.0.into());
        }
        Ok(())
    }

    #[inline]
    fn delay(&mut self, argument: u32) {
        match self.pace.delay_kind {
            DelayKind::Exact => self.delay.delay_ns(argument),
            DelayKind::Padded => {
                self.delay.delay_us(1);
                self.delay.delay_us(argument);
            }
        }
    }
}
