//! The async runner: the twin of `blocking`.

use embedded_hal_async::delay::DelayNs;

use super::Pacer;
use super::transfer::Transfer;
use crate::Error;
use crate::asynch::Bus;
use crate::bus::Enable;
use crate::engine::step::{Action, Step};

#[derive(Debug)]
pub struct Link<B, D> {
    pub bus: B,
    pub delay: D,
    pub pacer: Pacer,
}

impl<B: Bus, D: DelayNs> Link<B, D> {
    pub async fn execute(&mut self, step: Step) -> Result<u8, Error<B::Error>> {
        if self.pacer.holds_back(step) {
            self.settle().await?;
        }
        let read = self.perform(step).await.map_err(Error::Bus)?;
        self.pacer.owe(step, self.bus.properties());
        Ok(read)
    }

    pub async fn settle(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let mut spent_ns = 0;
        while let Some(poll) = self.pacer.status_poll(bus) {
            let status = self.perform(poll).await.map_err(Error::Bus)?;
            if self.pacer.is_busy(poll, status) {
                let pause_ns = self.pacer.pause_after_busy(status, &mut spent_ns, bus);
                self.pause(pause_ns.ok_or(Error::Timeout)?).await.map_err(Error::Bus)?;
            }
        }
        let wait = self.pacer.take_timed_wait(bus);
        for _ in 0..wait.padding {
            self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
        }
        self.pause(wait.delay_ns).await.map_err(Error::Bus)
    }

    async fn perform(&mut self, step: Step) -> Result<u8, B::Error> {
        match step.action {
            Action::Start => {
                self.pause(self.pacer.high_ns()).await?;
                self.bus.start().await.map(|()| 0)
            }
            #[cfg(feature = "hd66717")]
            Action::Reset => self.bus.set_reset((step.byte != 0).into()).await.map(|()| 0),
            _ => self.transfer(step).await,
        }
    }

    async fn transfer(&mut self, step: Step) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let mut transfer = Transfer::new(step, bus);
        while let Some(signals) = transfer.next_strobe() {
            self.bus.set_signals(signals).await?;
            self.pause(self.pacer.gap_ns()).await?;
            self.bus.set_enable(transfer.enable).await?;
            self.pause(self.pacer.high_ns()).await?;
            if signals.is_read {
                transfer.record(self.bus.sample().await?, bus);
            }
            self.bus.set_enable(Enable::LOW).await?;
            self.pause(self.pacer.gap_ns()).await?;
        }
        Ok(transfer.read)
    }

    pub async fn pause(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns {
            self.bus.flush().await?;
            match self.pacer.padded_us(ns) {
                None => self.delay.delay_ns(ns).await,
                Some(us) => {
                    self.delay.delay_us(1).await;
                    self.delay.delay_us(us).await;
                }
            }
        }
        Ok(())
    }
}
