//! Carries out transfers, and blocks while it waits. `asynch.rs` is its twin.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::strobes::{Strobe, join_nibbles};
use super::transfer::{Operation, Transfer};
use super::{AFTER_READ_NS, RawLcd};
use crate::Error;
use crate::bus::{Bus, Enable, Signals};

impl<C, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    /// Waits until the controller is ready, makes `transfer`, and returns what it read.
    pub(crate) fn execute(&mut self, transfer: Transfer) -> Result<u8, Error<B::Error>> {
        let bus = self.bus.properties();
        if !(bus.can_read() && transfer.only_watches()) {
            if transfer.operation != Operation::LowerEnable {
                self.wait_until_ready()?;
            }
            self.pacer.begin_wait(transfer, bus);
        }
        match transfer.operation {
            Operation::LowerEnable => self.lower_enable().map(|()| 0),
            #[cfg(feature = "hd66717")]
            Operation::SetReset => self.bus.set_reset((transfer.byte != 0).into()).map(|()| 0),
            _ => self.read_or_write(transfer),
        }
        .map_err(Error::Bus)
    }

    pub(crate) fn wait_until_ready(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let mut spent_ns = 0;
        while let Some(poll) = self.pacer.next_poll(bus) {
            let status = self.read_or_write(poll).map_err(Error::Bus)?;
            if self.pacer.note_status(poll, status) {
                spent_ns += self.waveform.poll_ns(bus);
                let pause_ns = self.pacer.pause_after_busy(status, spent_ns, bus);
                let pause_ns = pause_ns.ok_or(Error::Timeout)?;
                self.pause(pause_ns).map_err(Error::Bus)?;
                spent_ns += pause_ns;
            }
        }
        let wait = self.pacer.take_timed_wait(bus);
        for _ in 0..wait.padding {
            self.bus.set_enable(Enable::LOW).map_err(Error::Bus)?;
        }
        self.pause(wait.delay_ns).map_err(Error::Bus)
    }

    /// Sends what the bus has queued. Every call of the application ends with this.
    pub(crate) fn end_call(&mut self) -> Result<(), Error<B::Error>> {
        self.waveform.forget_control_lines();
        self.bus.flush().map_err(Error::Bus)
    }

    /// Waits until the address in a status byte is valid, if the busy flag is clear.
    pub(crate) fn wait_for_address_counter(&mut self) -> Result<(), Error<B::Error>> {
        self.pause(self.pacer.counter_lag_ns()).map_err(Error::Bus)
    }

    /// Sets every line low, so that none of them feeds a module whose supply is cut.
    pub(crate) fn lower_all_lines(&mut self) -> Result<(), B::Error> {
        self.lower_enable()?;
        self.pause(self.waveform.low_ns())?;
        self.bus.set_signals(Signals::new(PinState::Low, PinState::Low, 0))?;
        // An expander sends its data lines together with E.
        self.bus.set_enable(Enable::LOW)?;
        self.bus.set_reset(PinState::Low)?;
        self.bus.flush()
    }

    /// The levels on the data lines.
    pub(crate) fn sample(&mut self) -> Result<u8, B::Error> {
        let levels = self.bus.sample()?;
        self.pause_after_read();
        Ok(levels)
    }

    /// Keeps the next change of the lines at least `ns` from the last one.
    #[inline]
    pub(crate) fn pause(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns() {
            self.bus.flush()?;
            self.delay(ns);
        }
        Ok(())
    }

    pub(crate) fn pause_after_read(&mut self) {
        if self.bus.properties().wire_time_ns() > 0 {
            self.delay(AFTER_READ_NS);
        }
    }

    fn lower_enable(&mut self) -> Result<(), B::Error> {
        self.waveform.forget_control_lines();
        // A call that failed may have raised E only just now.
        self.pause(self.waveform.longest_high_ns())?;
        self.bus.start()?;
        self.pause_after_read();
        Ok(())
    }

    pub(super) fn read_or_write(&mut self, transfer: Transfer) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let wait_follows = !transfer.only_watches() && self.pacer.is_timed(bus);
        let (first, second) = self.waveform.strobes(transfer, wait_follows, bus);
        let levels = self.strobe(first)?;
        match second {
            Some(second) => Ok(join_nibbles(levels, self.strobe(second)?)),
            None => Ok(levels),
        }
    }

    fn strobe(&mut self, strobe: Strobe) -> Result<u8, B::Error> {
        self.bus.set_signals(strobe.signals)?;
        self.pause(strobe.setup_ns)?;
        self.bus.set_enable(strobe.enable)?;
        self.pause(strobe.high_ns)?;
        let levels = if strobe.signals.rw() == PinState::High { self.sample()? } else { 0 };
        self.bus.set_enable(Enable::LOW)?;
        self.pause(strobe.low_ns)?;
        Ok(levels)
    }

    fn delay(&mut self, ns: u32) {
        match self.pacer.padded_us(ns) {
            None => self.delay.delay_ns(ns),
            Some(us) => {
                self.delay.delay_us(1);
                self.delay.delay_us(us);
            }
        }
    }
}
