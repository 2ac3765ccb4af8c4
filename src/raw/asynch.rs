//! Makes transfers, and awaits while it waits. It does what `blocking.rs` does, in the same order,
//! and that file has the comments.
//!
//! Each `await` costs flash, and each level of async functions makes the future larger. So the
//! nested functions of that file are here the stages of one loop, which pauses in one place.

use embedded_hal::digital::PinState;
use embedded_hal_async::delay::DelayNs;

use super::busy_flag::BusyFlagWait;
use super::delay::{DelayKind, Pause};
#[cfg(feature = "st7032")]
use super::half_byte::{HalfByte, HalfByteStep};
use super::pace::After;
use super::strobe::Strobe;
use super::transfer::{Operation, Transfer, Wait};
use super::{Chip, RawLcd};
use crate::Error;
use crate::bus::asynch::Bus;
use crate::bus::{Enable, Signals};

/// A part of a transfer that changes the lines, and then asks for at most one pause.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TransferStage {
    Begin,
    StartBus,
    #[cfg(feature = "st7032")]
    CompleteHalfByte,
    SetSignals,
    RaiseEnable(After),
    Sample,
    LowerEnable,
    Gap,
    Poll,
}

impl<C: Chip, B: Bus, D: DelayNs> RawLcd<C, B, D> {
    pub(crate) async fn execute_async(
        &mut self,
        transfer: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        let mut stage = TransferStage::Begin;
        let mut strobe = Strobe::first_of(transfer, self.bus.properties());
        let mut busy_flag = BusyFlagWait::new(transfer.busy, self.bus.properties());
        // `byte` is what the latest strobes have read. Once the polls begin, `answer` keeps it.
        let (mut byte, mut answer) = (0, None);
        loop {
            let (next, pause) = match stage {
                TransferStage::Begin => match transfer.operation {
                    Operation::OnlyWait => (TransferStage::Gap, Pause::NONE),
                    #[cfg(feature = "st7032")]
                    Operation::CompleteHalfByte => (TransferStage::CompleteHalfByte, Pause::NONE),
                    Operation::LowerEnable => {
                        self.last_operation = None;
                        (TransferStage::StartBus, self.pace.high())
                    }
                    #[cfg(feature = "hd66717")]
                    Operation::SetReset => {
                        let level = (transfer.byte != 0).into();
                        self.bus.set_reset(level).await.map_err(Error::Bus)?;
                        (TransferStage::Gap, Pause::NONE)
                    }
                    _ => {
                        self.note_start_of_byte(transfer, self.bus.properties());
                        (TransferStage::SetSignals, Pause::NONE)
                    }
                },
                TransferStage::StartBus => {
                    if !self.has_half_byte() {
                        self.bus.start().await.map_err(Error::Bus)?;
                    }
                    (TransferStage::Gap, self.pace.after_read(self.bus.properties()))
                }
                #[cfg(feature = "st7032")]
                TransferStage::CompleteHalfByte => match self.half_byte() {
                    None => (TransferStage::Gap, Pause::NONE),
                    Some(HalfByte { operation, byte, step: HalfByteStep::HighNibble }) => {
                        strobe = Strobe::single(operation, byte, Enable::FIRST);
                        (TransferStage::SetSignals, Pause::NONE)
                    }
                    Some(HalfByte { operation, byte, step }) => {
                        strobe = Strobe::single(operation, byte << 4, Enable::FIRST);
                        if step == HalfByteStep::LowerEnable {
                            self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
                            self.note_next_step();
                        }
                        (TransferStage::SetSignals, self.pace.instruction())
                    }
                },
                TransferStage::SetSignals => {
                    let signals = strobe.operation.signals(strobe.data, self.bus.properties());
                    self.bus.set_signals(signals).await.map_err(Error::Bus)?;
                    match self.note_operation(strobe.operation, self.bus.properties()) {
                        After::SameOperation => {
                            (TransferStage::RaiseEnable(After::SameOperation), Pause::NONE)
                        }
                        after => (TransferStage::RaiseEnable(after), self.pace.setup()),
                    }
                }
                TransferStage::RaiseEnable(after) => {
                    self.bus.set_enable(strobe.enable).await.map_err(Error::Bus)?;
                    let bus = self.bus.properties();
                    let is_read = strobe.operation.is_read(bus);
                    let next =
                        if is_read { TransferStage::Sample } else { TransferStage::LowerEnable };
                    (next, self.pace.high_in(strobe.lines_rise, after, bus))
                }
                TransferStage::Sample => {
                    let levels = self.bus.sample().await.map_err(Error::Bus)?;
                    byte |= strobe.part_of_byte(levels);
                    (TransferStage::LowerEnable, self.pace.after_read(self.bus.properties()))
                }
                TransferStage::LowerEnable => {
                    self.note_next_step();
                    self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
                    match (strobe.next(), transfer.operation) {
                        (Some(next), _) => {
                            self.note_next_step();
                            strobe = next;
                            (TransferStage::SetSignals, self.pace.low())
                        }
                        #[cfg(feature = "st7032")]
                        (None, Operation::CompleteHalfByte) => {
                            (TransferStage::CompleteHalfByte, self.pace.low())
                        }
                        _ => (TransferStage::Gap, Pause::NONE),
                    }
                }
                TransferStage::Gap => {
                    let mut gap = self.pace.gap_after(transfer.busy, self.bus.properties());
                    while gap.padding > 0 {
                        self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
                        gap.padding -= 1;
                    }
                    (TransferStage::Poll, gap.pause)
                }
                TransferStage::Poll => {
                    let bus = self.bus.properties();
                    if !self.pace.polls(transfer.busy, bus) {
                        return Ok(byte);
                    }
                    let pause_ns = match answer {
                        Some(_) => {
                            busy_flag.take_status(byte, &self.pace, bus).ok_or(Error::Timeout)?
                        }
                        None => 0,
                    };
                    let answer = *answer.get_or_insert(byte);
                    let Some(poll) = busy_flag.next_poll() else { return Ok(answer) };
                    self.note_start_of_byte(poll, bus);
                    (strobe, byte) = (Strobe::first_of(poll, bus), 0);
                    (TransferStage::SetSignals, self.pace.pause_for_ns(pause_ns, bus))
                }
            };
            if pause != Pause::NONE {
                // The pause after a read must come before the write that `start` has queued.
                if stage != TransferStage::StartBus {
                    self.bus.flush().await.map_err(Error::Bus)?;
                }
                self.delay_async(pause).await;
            }
            stage = next;
        }
    }

    pub(crate) async fn end_call_async(&mut self) -> Result<(), Error<B::Error>> {
        self.last_operation = None;
        self.bus.flush().await.map_err(Error::Bus)
    }

    pub(crate) async fn read_status_async(
        &mut self,
        status_read: Transfer,
    ) -> Result<u8, Error<B::Error>> {
        let lag_ns = self.pace.counter_lag_ns(status_read.busy);
        let pause = self.pace.pause_for_ns(lag_ns, self.bus.properties());
        if pause != Pause::NONE {
            self.bus.flush().await.map_err(Error::Bus)?;
            self.delay_async(pause).await;
        }
        let mut part_id = C::PART_ID;
        let status = loop {
            let status = self.execute_async(status_read).await?;
            if C::PART_ID.is_none() || part_id.take() != Some(status) {
                break status;
            }
        };
        self.end_call_async().await.map(|()| status)
    }

    pub(crate) async fn lower_all_lines_async(&mut self) -> Result<(), Error<B::Error>> {
        self.bus.expect_power_loss();
        self.execute_async(Transfer::lower_enable(Wait::Hold)).await?;
        #[cfg(feature = "st7032")]
        self.execute_async(Transfer::complete_half_byte().without_wait()).await?;
        let signals = Signals::new(PinState::Low, PinState::Low, 0);
        self.bus.set_signals(signals).await.map_err(Error::Bus)?;
        self.bus.set_enable(Enable::LOW).await.map_err(Error::Bus)?;
        self.bus.set_reset(PinState::Low).await.map_err(Error::Bus)?;
        self.end_call_async().await
    }

    async fn delay_async(&mut self, pause: Pause) {
        match self.pace.delay_kind {
            DelayKind::Exact => self.delay.delay_ns(pause.0).await,
            DelayKind::Padded => {
                self.delay.delay_us(pause.to_tick_us()).await;
                self.delay.delay_us(pause.counted_us()).await;
            }
        }
    }
}
