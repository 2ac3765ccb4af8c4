//! The blocking runner.

use embedded_hal::delay::DelayNs;

use super::Pacer;
use super::transfer::Transfer;
use crate::Error;
use crate::bus::{Bus, Enable};
use crate::engine::step::{Action, Step};

#[derive(Debug)]
pub struct Link<B, D> {
    pub bus: B,
    pub delay: D,
    pub pacer: Pacer,
}

impl<B: Bus, D: DelayNs> Link<B, D> {
    /// Waits for the step before, does this one, and returns what it read.
    pub fn execute(&mut self, step: Step) -> Result<u8, Error<B::Error>> {
        if self.pacer.holds_back(step) {
            self.settle()?;
        }
        let read = self.perform(step).map_err(Error::Bus)?;
        self.pacer.owe(step, self.bus.properties());
        Ok(read)
    }

    /// Waits until the controller can take another step.
    pub fn settle(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let mut spent_ns = 0;
        while let Some(poll) = self.pacer.status_poll(bus) {
            let status = self.perform(poll).map_err(Error::Bus)?;
            if self.pacer.is_busy(poll, status) {
                let pause_ns = self.pacer.pause_after_busy(status, &mut spent_ns, bus);
                self.pause(pause_ns.ok_or(Error::Timeout)?).map_err(Error::Bus)?;
            }
        }
        let wait = self.pacer.take_timed_wait(bus);
        for _ in 0..wait.padding {
            self.bus.set_enable(Enable::LOW).map_err(Error::Bus)?;
        }
        self.pause(wait.delay_ns).map_err(Error::Bus)
    }

    pub fn perform(&mut self, step: Step) -> Result<u8, B::Error> {
        match step.action {
            Action::Start => {
                // A failed call may have raised E only just now.
                self.pause(self.pacer.high_ns())?;
                self.bus.start().map(|()| 0)
            }
            #[cfg(feature = "hd66717")]
            Action::Reset => self.bus.set_reset((step.byte != 0).into()).map(|()| 0),
            _ => self.transfer(step),
        }
    }

    fn transfer(&mut self, step: Step) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let mut transfer = Transfer::new(step, bus);
        while let Some(signals) = transfer.next_strobe() {
            self.bus.set_signals(signals)?;
            self.pause(self.pacer.gap_ns())?;
            self.bus.set_enable(transfer.enable)?;
            self.pause(self.pacer.high_ns())?;
            if signals.is_read {
                transfer.record(self.bus.sample()?, bus);
            }
            self.bus.set_enable(Enable::LOW)?;
            self.pause(self.pacer.gap_ns())?;
        }
        Ok(transfer.read)
    }

    /// Keeps the next change of the lines at least `ns` from the last.
    #[inline(never)]
    pub fn pause(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns {
            self.bus.flush()?;
            match self.pacer.padded_us(ns) {
                None => self.delay.delay_ns(ns),
                Some(us) => {
                    self.delay.delay_us(1);
                    self.delay.delay_us(us);
                }
            }
        }
        Ok(())
    }
}
