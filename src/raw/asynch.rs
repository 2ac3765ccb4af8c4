//! Makes transfers, and awaits while it waits. It is the twin of `blocking.rs`, which has the
//! comments.

use embedded_hal::digital::PinState;
use embedded_hal_async::delay::DelayNs;

use super::half_byte::{HalfByte, Step};
use super::pace::{DelayKind, Pause, WireWait};
use super::transfer::{BUSY_FLAG, Busy, Operation, Transfer, Wait};
use super::{AFTER_READ_US, Chip, RawLcd};
use crate::Error;
use crate::bus::asynch::Bus;
use crate::bus::{Enable, Signals};

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    pub(crate) async fn execute_async(
        &mut self,
        transfer: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        let byte = match transfer.operation {
            Operation::OnlyWait => 0,
            #[cfg(feature = "st7032")]
            Operation::CompleteHalfByte => {
                self.complete_half_byte_async().await.map(|()| 0).map_err(Error::Bus)?
            }
            Operation::LowerEnable => {
                self.lower_enable_async().await.map(|()| 0).map_err(Error::Bus)?
            }
            #[cfg(feature = "hd66717")]
            Operation::SetReset => self
                .bus
                .set_reset((transfer.byte != 0).into())
                .await
                .map(|()| 0)
                .map_err(Error::Bus)?,
            _ => self.strobes_async(transfer).await.map_err(Error::Bus)?,
        };
        self.wait_async(transfer.busy).await.map(|()| byte)
    }

    pub(crate) async fn end_call_async(&mut self) -> Result<(), Error<B::Error>> {
        self.last_operation = None;
        self.bus.flush().await.map_err(Error::Bus)
    }

    pub(crate) async fn read_status_async(
        &mut self,
        status_read: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        self.pause_ns_async(self.pace.counter_lag_ns(status_read.busy))
            .await
            .map_err(Error::Bus)?;
        let status = self.execute_async(status_read).await?;
        self.end_call_async().await.map(|()| status)
    }

    pub(crate) async fn lower_all_lines_async(&mut self) -> Result<(), B::Error> {
        self.bus.expect_power_loss();
        self.lower_enable_async().await?;
        self.complete_half_byte_async().await?;
        self.pause_async(self.pace.low).await?;
        self.bus.set_signals(Signals::new(PinState::Low, PinState::Low, 0)).await?;
        self.bus.set_enable(Enable::LOW).await?;
        self.bus.set_reset(PinState::Low).await?;
        self.bus.flush().await
    }

    async fn lower_enable_async(&mut self) -> Result<(), B::Error> {
        self.last_operation = None;
        self.pause_async(self.pace.high).await?;
        if self.half_byte().is_none() {
            self.bus.start().await?;
        }
        self.pause_after_read_async().await;
        Ok(())
    }

    async fn complete_half_byte_async(&mut self) -> Result<(), B::Error> {
        let Some(HalfByte { operation, byte, step }) = self.half_byte() else { return Ok(()) };
        if step == Step::HighNibble {
            self.strobe_async(operation, byte, Enable::FIRST, true).await?;
        }
        if step != Step::LowNibble {
            self.bus.set_enable(Enable::LOW).await?;
            self.note_next_step();
        }
        self.pause_ns_async(self.pace.short_wait_us(Wait::Instruction) * 1000).await?;
        self.strobe_async(operation, byte << 4, Enable::FIRST, true).await?;
        self.pause_async(self.pace.low).await
    }

    async fn strobes_async(&mut self, transfer: Transfer) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        let (Transfer { operation, byte, .. }, enable) = (transfer, transfer.enable(bus));
        self.note_start_of_byte(transfer, bus);
        let levels =
            self.strobe_async(operation, byte, enable, operation.may_raise_lines(u8::MAX)).await?;
        if !transfer.has_two_strobes(bus) {
            return Ok(levels);
        }
        self.note_next_step();
        self.pause_async(self.pace.low).await?;
        let rising = byte << 4 & !byte;
        let low_nibble = self
            .strobe_async(operation, byte << 4, enable, operation.may_raise_lines(rising))
            .await?;
        Ok(levels & 0xF0 | low_nibble >> 4)
    }

    async fn strobe_async(
        &mut self,
        operation: Operation,
        data: u8,
        enable: Enable,
        lines_rise: bool,
    ) -> Result<u8, B::Error> {
        let bus = self.bus.properties();
        self.bus.set_signals(operation.signals(data, bus)).await?;
        if self.last_operation != Some(operation) {
            self.last_operation = Some(operation);
            self.pause_async(self.pace.setup).await?;
        }
        self.bus.set_enable(enable).await?;
        let is_short = bus.has_open_drain() && !lines_rise;
        self.pause_async(if is_short { self.pace.short_high } else { self.pace.high }).await?;
        let levels = if operation.is_read(bus) { self.sample_async().await? } else { 0 };
        self.note_next_step();
        self.bus.set_enable(Enable::LOW).await?;
        Ok(levels)
    }

    async fn wait_async(&mut self, busy: Busy) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        if self.pace.polls(busy, bus) {
            return self.wait_for_busy_flag_async(busy).await;
        }
        if bus.wire_time_ns() > 0 {
            return self.wait_on_wire_async(busy).await.map_err(Error::Bus);
        }
        self.bus.flush().await.map_err(Error::Bus)?;
        self.delay_async(self.pace.delay_kind.argument_for_us(self.pace.wait_us(busy))).await;
        Ok(())
    }

    async fn wait_for_busy_flag_async(&mut self, busy: Busy) -> Result<(), Error<B::Error>> {
        let bus = self.bus.properties();
        let (mut controllers, mut spent_ns) = (busy.controllers.and(bus.enables()), 0);
        self.pause_async(self.pace.low).await.map_err(Error::Bus)?;
        while let Some(controller) = controllers.one() {
            let status = self.poll_busy_flag_async(controller).await.map_err(Error::Bus)?;
            if status & BUSY_FLAG == 0 {
                controllers = controllers.without(controller);
            } else {
                let pause_ns = self.pace.pause_after_busy(busy, status, &mut spent_ns, bus);
                self.pause_ns_async(pause_ns.ok_or(Error::Timeout)?).await.map_err(Error::Bus)?;
            }
        }
        Ok(())
    }

    async fn poll_busy_flag_async(&mut self, controller: Enable) -> Result<u8, B::Error> {
        let status = self.strobes_async(Transfer::poll_busy_flag(controller)).await?;
        self.pause_async(self.pace.low).await.map(|()| status)
    }

    async fn wait_on_wire_async(&mut self, busy: Busy) -> Result<(), B::Error> {
        match self.pace.wait_on_wire(busy, self.bus.properties()) {
            WireWait::DelayNs(ns) => self.pause_ns_async(ns).await,
            WireWait::Padding(count) => {
                for _ in 0..count {
                    self.bus.set_enable(Enable::LOW).await?;
                }
                Ok(())
            }
        }
    }

    async fn sample_async(&mut self) -> Result<u8, B::Error> {
        let levels = self.bus.sample().await?;
        self.pause_after_read_async().await;
        Ok(levels)
    }

    async fn pause_after_read_async(&mut self) {
        if self.bus.properties().wire_time_ns() > 0 {
            self.delay_async(self.pace.delay_kind.argument_for_us(AFTER_READ_US)).await;
        }
    }

    async fn pause_ns_async(&mut self, ns: u32) -> Result<(), B::Error> {
        if ns > self.bus.properties().wire_time_ns() {
            self.bus.flush().await?;
            self.delay_async(self.pace.delay_kind.argument_for_ns(ns)).await;
        }
        Ok(())
    }

    async fn pause_async(&mut self, pause: Pause) -> Result<(), B::Error> {
        if self.bus.properties().wire_time_ns() == 0 || pause != Pause::ON_THE_WIRE {
            self.bus.flush().await?;
            self.delay_async(pause.0.into()).await;
        }
        Ok(())
    }

    async fn delay_async(&mut self, argument: u32) {
        match self.pace.delay_kind {
            DelayKind::Exact => self.delay.delay_ns(argument).await,
            DelayKind::Padded => {
                self.delay.delay_us(1).await;
                self.delay.delay_us(argument).await;
            }
        }
    }
}
