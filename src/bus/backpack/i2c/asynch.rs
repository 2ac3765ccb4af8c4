//! A backpack's async I2C calls. `blocking.rs` is its twin, and has the comments.

use embedded_hal_async::i2c::I2c;

use super::registers::Port;
use super::steps::{Step, Transaction};
use super::{Backpack, Expander, Pcf8574};
use crate::Switch;
use crate::bus::asynch::{BacklightBus, Bus, ReadBus};
use crate::bus::{Enable, Properties, Signals};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    pub(super) async fn update_pins_async(&mut self) -> Result<(), I::Error> {
        self.flush().await?;
        self.state.begin_pin_update();
        self.run_async(self.state.learn_steps()).await?;
        self.run_async(self.state.store_steps()).await
    }

    pub(super) async fn read_port_async(&mut self, port: Port) -> Result<u8, I::Error> {
        self.update_pins_async().await?;
        self.perform_async(Step::Sample(port)).await
    }

    async fn run_async(&mut self, steps: &[Step]) -> Result<(), I::Error> {
        for &step in steps {
            self.perform_async(step).await?;
        }
        Ok(())
    }

    async fn perform_async(&mut self, step: Step) -> Result<u8, I::Error> {
        let Some(transaction) = self.state.begin(step) else { return Ok(0) };
        let (i2c, address, mut answer) = (&mut self.i2c, self.address, [0]);
        match transaction {
            Transaction::Read => i2c.read(address, &mut answer).await,
            Transaction::Write(bytes) => i2c.write(address, &bytes).await,
            Transaction::WriteOneAndRead(bytes) => {
                i2c.write_read(address, &bytes, &mut answer).await
            }
            Transaction::WriteTwoAndRead(bytes) => {
                i2c.write_read(address, &bytes, &mut answer).await
            }
        }?;
        self.state.finish(step, answer[0]);
        Ok(answer[0])
    }

    async fn send_async(&mut self, byte: u8) -> Result<(), I::Error> {
        self.queue.push(byte);
        if self.queue.is_full() { self.flush().await } else { Ok(()) }
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        match self.state.display_latch_mut().set_signals(signals) {
            Some(byte) => self.send_async(byte).await,
            None => Ok(()),
        }
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        let byte = self.state.display_latch_mut().set_enable(enable);
        self.send_async(byte).await
    }

    async fn start(&mut self) -> Result<(), I::Error> {
        self.state.begin_start();
        self.run_async(self.state.learn_steps()).await?;
        self.state.claim_display_lines();
        self.run_async(self.state.store_steps()).await?;
        self.set_enable(Enable::LOW).await
    }

    async fn sample(&mut self) -> Result<u8, I::Error> {
        self.flush().await?;
        let levels = self.perform_async(Step::Sample(self.state.display_port())).await?;
        Ok(self.state.display_latch().data_in(levels))
    }

    async fn flush(&mut self) -> Result<(), I::Error> {
        if let Some(bytes) = self.queue.take(self.state.display_latch_address()) {
            self.state.note_display_latch(None);
            if self.state.may_follow_read() {
                self.i2c.write_read(self.address, bytes, &mut [0]).await?;
            } else {
                self.i2c.write(self.address, bytes).await?;
            }
            self.state.note_display_latch(bytes.last().copied());
            if let Some(step) = self.state.backlight_step() {
                self.perform_async(step).await?;
            }
        }
        Ok(())
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    async fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.state.set_backlight(light);
        if !self.state.knows_display_latch() {
            self.update_pins_async().await?;
        }
        self.send_async(self.state.display_latch().byte()).await?;
        self.flush().await
    }
}
