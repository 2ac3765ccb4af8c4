//! A backpack's async I2C calls. `blocking.rs` is its twin, and has the comments.

use embedded_hal_async::i2c::I2c;

use super::chip::Access;
use super::port::Port;
use super::{Backpack, DisplayLines, Expander, Pcf8574};
use crate::bus::asynch::{BacklightBus, Bus, ReadBus};
use crate::bus::{Enable, Properties, Signals};
use crate::{Error, Switch};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    async fn set_up_async(&mut self, lines: DisplayLines) -> Result<(), I::Error> {
        self.may_follow_read = self.board.needs_full_set_up;
        for &step in Chip::learn_steps(&self.board) {
            self.perform_async(step).await?;
        }
        if self.board.needs_full_set_up {
            if let DisplayLines::Claim = lines {
                self.board.latch.set_enable(Enable::LOW);
                self.chip.claim_display_lines();
            }
            for &step in Chip::STORE {
                self.perform_async(step).await?;
            }
        }
        Ok(())
    }

    async fn perform_async(&mut self, step: Chip::Step) -> Result<(), I::Error> {
        let Some(Access { register, value }) = self.chip.begin(step, &self.board) else {
            return Ok(());
        };
        if let Some(value) = value {
            self.buffer.push(value);
        }
        let answer = self.transact_async(register).await?;
        self.chip.finish(step, answer, &mut self.board);
        Ok(())
    }

    async fn transact_async(&mut self, register: Option<u8>) -> Result<u8, I::Error> {
        let (was_in_doubt, mut answer) = (core::mem::replace(&mut self.is_in_doubt, true), [0]);
        let reads = self.buffer.is_empty() || self.may_follow_read;
        match self.buffer.take(register.filter(|_| Chip::HAS_REGISTERS)) {
            [] => self.i2c.read(self.address, &mut answer).await,
            bytes if reads => self.i2c.write_read(self.address, bytes, &mut answer).await,
            bytes => self.i2c.write(self.address, bytes).await,
        }
        .inspect_err(|_| self.board.may_have_lost_power = true)?;
        self.is_in_doubt = was_in_doubt;
        Ok(answer[0])
    }

    async fn send_async(&mut self) -> Result<(), I::Error> {
        if !self.buffer.is_empty() {
            self.transact_async(Chip::output_register(&self.board)).await?;
            if let Some(step) = self.chip.step_after_write(&self.board) {
                self.perform_async(step).await?;
            }
        }
        Ok(())
    }

    async fn set_up_and_restore_async(&mut self) -> Result<(), I::Error> {
        self.forget_chip_if_in_doubt();
        self.send_async().await?;
        self.set_up_async(DisplayLines::Keep).await?;
        if self.chip.needs_restoring() {
            self.set_up_async(DisplayLines::Keep).await
        } else {
            Ok(())
        }
    }

    pub(super) async fn update_pins_async(&mut self) -> Result<(), Error<I::Error>> {
        self.set_up_and_restore_async().await.map_err(Error::Bus)?;
        self.ensure_restored()
    }

    pub(super) async fn read_port_async(&mut self, port: Port) -> Result<u8, Error<I::Error>> {
        self.update_pins_async().await?;
        self.transact_async(Chip::input_register(port)).await.map_err(Error::Bus)
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    #[inline(always)]
    fn properties(&self) -> Properties {
        self.describe()
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        let is_full = self.board.latch.set_signals(signals) && self.buffer_outputs();
        if is_full { self.send_async().await } else { Ok(()) }
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        self.is_powered_down &= enable == Enable::LOW;
        self.board.latch.set_enable(enable);
        if self.buffer_outputs() { self.send_async().await } else { Ok(()) }
    }

    async fn start(&mut self) -> Result<(), I::Error> {
        self.prepare_start();
        self.set_up_async(DisplayLines::Claim).await?;
        self.may_follow_read = self.guards_pins();
        self.set_enable(Enable::LOW).await
    }

    async fn sample(&mut self) -> Result<u8, I::Error> {
        self.send_async().await?;
        let levels = self.transact_async(Chip::input_register(self.board.display_port)).await?;
        Ok(self.board.latch.data_in(levels))
    }

    async fn flush(&mut self) -> Result<(), I::Error> {
        self.send_async().await?;
        if let Some(step) = Chip::CONFIRM {
            self.perform_async(step).await?;
            if self.chip.needs_restoring() {
                self.set_up_async(DisplayLines::Keep).await?;
            }
        }
        Ok(())
    }

    fn expect_power_loss(&mut self) {
        self.note_that_supply_may_go();
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    async fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.board.latch.light = light;
        self.forget_chip_if_in_doubt();
        if !self.chip.is_ready_for_backlight(&self.board) {
            self.set_up_and_restore_async().await?;
        }
        self.buffer_outputs();
        self.send_async().await
    }
}
