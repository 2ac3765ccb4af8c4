//! Carries out transfers, and awaits while it waits. It is the twin of `blocking.rs`, which has the
//! comments.

use embedded_hal::digital::PinState;
use embedded_hal_async::delay::DelayNs;

use super::strobes::{Strobe, join_nibbles};
use super::transfer::{Operation, Transfer};
use super::{AFTER_READ_NS, RawLcd};
use crate::Error;
use crate::bus::asynch::Bus;
use crate::bus::{Enable, Signals};

impl<C, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    pub(crate) async fn execute_async(
        &mut self,
        transfer: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        let bus = self.bus.properties();
        if !(bus.can_read() && transfer.only_watches()) {
            if transfer.operation != Operation::LowerEnable {
                self.wait_until_ready_async().await?;
            }
            self.pacer.begin_wait(transfer, bus);
        }
        match transfer.operation {
            Operation::LowerEnable => self.lower_enable_async().await.map(|()| 0),
            #[cfg(feature = "hd66717")]
            Operation::SetReset => {
                self.bus.set_reset((transfer.byte != 0).into()).await.map(|()| 0)
            }
            _ => self.read_or_write_async(transfer).await,
        }
        .map_err(Error::Bus)
    }

    pub(crate) async fn wait_until_ready_async(&mut self) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let mut spent_ns = 0;
        while let Some(poll) = self.pacer.next_poll(bus) {
            let status = self.read_or_write_async(poll).await.map_err(Error::Bus)?;
            if self.pacer.note_status(poll, status) {
                spent_ns += self.waveform.poll_ns(bus);
                let pause_ns = self.pacer.pause_after_busy(status, spent_ns, bus);
                let pause_ns = pause_ns.ok_or(Error::Timeout)?;
                self.pause_async(pause_ns).await.map_err(Error::Bus)?;
                spent_ns += pause_ns;
            }
        }
        let wait = self.pacer.take_timed_wait(bus);
        for _ in 0..wait.padding {
            self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
        }
        self.pause_async(wait.delay_ns).await.map_err(Error::Bus)
    }

    pub(crate) async fn end_call_async(&mut self) -> Result<(), Error<B::Error>> {
        self.waveform.forget_control_lines();
        self.bus.flush().await.map_err(Error::Bus)
    }

    pub(crate) async fn wait_for_address_counter_async(&mut self) -> Result<(), Error<B::Error>> {
        self.pause_async(self.pacer.counter_lag_ns()).await.map_err(Error::Bus)
    }

    pub(crate) async fn lower_all_lines_async(&mut self) -> Result<(), B::Error> {
        self.lower_enable_async().await?;
        self.pause_async(self.waveform.low_ns()).await?;
        self.bus.set_signals(Signals::new(PinState::Low, PinState::Low, 0)).await?;
        self.bus.set_enable(Enable::LOW).await?;
        self.bus.set_reset(PinState::Low).await?;
        self.bus.flush().await
    }

    async fn sample_async(&mut self) -> Result<u8, B::Error> {
        let levels = self.bus.sample().await?;
        self.pause_after_read_async().await;
        Ok(levels)
    }

    async fn pause_async(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns() {
            self.bus.flush().await?;
            self.delay_async(ns).await;
        }
        Ok(())
    }

    async fn pause_after_read_async(&mut self) {
        if self.bus.properties().wire_time_ns() > 0 {
            self.delay_async(AFTER_READ_NS).await;
        }
    }

    async fn lower_enable_async(&mut self) -> Result<(), B::Error> {
        self.waveform.forget_control_lines();
        self.pause_async(self.waveform.longest_high_ns()).await?;
        self.bus.start().await?;
        self.pause_after_read_async().await;
        Ok(())
    }

    async fn read_or_write_async(&mut self, transfer: Transfer) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let wait_follows = !transfer.only_watches() && self.pacer.is_timed(bus);
        let (first, second) = self.waveform.strobes(transfer, wait_follows, bus);
        let levels = self.strobe_async(first).await?;
        match second {
            Some(second) => Ok(join_nibbles(levels, self.strobe_async(second).await?)),
            None => Ok(levels),
        }
    }

    async fn strobe_async(&mut self, strobe: Strobe) -> Result<u8, B::Error> {
        self.bus.set_signals(strobe.signals).await?;
        self.pause_async(strobe.setup_ns).await?;
        self.bus.set_enable(strobe.enable).await?;
        self.pause_async(strobe.high_ns).await?;
        let levels =
            if strobe.signals.rw() == PinState::High { self.sample_async().await? } else { 0 };
        self.bus.set_enable(Enable::LOW).await?;
        self.pause_async(strobe.low_ns).await?;
        Ok(levels)
    }

    async fn delay_async(&mut self, ns: u32) {
        match self.pacer.padded_us(ns) {
            None => self.delay.delay_ns(ns).await,
            Some(us) => {
                self.delay.delay_us(1).await;
                self.delay.delay_us(us).await;
            }
        }
    }
}
