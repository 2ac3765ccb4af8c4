//! A backpack's I2C calls, async: the twin of `blocking`.

use embedded_hal_async::i2c::I2c;

use super::chips::register_setup;
use super::{Backpack, Expander, Pcf8574};
use crate::Switch;
use crate::asynch::{BacklightBus, Bus, ReadBus};
use crate::bus::{Enable, Properties, Signals};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    async fn open_async(&mut self) -> Result<(), I::Error> {
        self.port_is_known = false;
        let mut levels = [0];
        if let Some(outputs) = Chip::OUTPUTS {
            for write in register_setup(&self.port.wiring) {
                self.i2c.write(self.address, &write).await?;
            }
            self.i2c.write_read(self.address, &[outputs], &mut levels).await?;
        } else {
            self.i2c.read(self.address, &mut levels).await?;
        }
        self.port.adopt(levels[0]);
        self.port_is_known = true;
        Ok(())
    }

    async fn send_async(&mut self, byte: u8) -> Result<(), I::Error> {
        if self.queue.push(byte) { self.flush().await } else { Ok(()) }
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    async fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        match self.port.set_signals(signals) {
            Some(byte) => self.send_async(byte).await,
            None => Ok(()),
        }
    }

    async fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        let byte = self.port.set_enable(enable);
        self.send_async(byte).await
    }

    async fn start(&mut self) -> Result<(), I::Error> {
        self.open_async().await?;
        self.set_enable(Enable::LOW).await
    }

    async fn sample(&mut self) -> Result<u8, I::Error> {
        self.flush().await?;
        let mut levels = [0];
        self.i2c.read(self.address, &mut levels).await?;
        Ok(self.port.data_in(levels[0]))
    }

    async fn flush(&mut self) -> Result<(), I::Error> {
        if let Some(bytes) = self.queue.take(Chip::OUTPUTS) {
            self.port_is_known = false;
            self.i2c.write(self.address, bytes).await?;
            self.port_is_known = true;
        }
        Ok(())
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    async fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.port.set_backlight(light.is_on());
        if !self.port_is_known {
            self.open_async().await?;
        }
        self.send_async(self.port.byte()).await?;
        self.flush().await
    }
}
