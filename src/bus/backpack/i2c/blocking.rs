//! A backpack's I2C calls, blocking.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;

use super::chips::register_setup;
use super::{Backpack, Expander, Pcf8574};
use crate::Switch;
use crate::bus::{BacklightBus, Bus, Connection, Enable, Properties, ReadBus, Signals};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    /// Readies the chip and learns its outputs: a PCF8574 powers up with E high, and a failed
    /// write may have stopped at any byte.
    fn open(&mut self) -> Result<(), I::Error> {
        self.port_is_known = false;
        let mut levels = [0];
        if let Some(outputs) = Chip::OUTPUTS {
            for write in register_setup(&self.port.wiring) {
                self.i2c.write(self.address, &write)?;
            }
            self.i2c.write_read(self.address, &[outputs], &mut levels)?;
        } else {
            self.i2c.read(self.address, &mut levels)?;
        }
        self.port.adopt(levels[0]);
        self.port_is_known = true;
        Ok(())
    }

    fn send(&mut self, byte: u8) -> Result<(), I::Error> {
        if self.queue.push(byte) { self.flush() } else { Ok(()) }
    }

    fn levels(&mut self) -> Result<u8, I::Error> {
        self.flush()?;
        let mut levels = [0];
        self.i2c.read(self.address, &mut levels)?;
        Ok(levels[0])
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        self.port.set_signals(signals).map_or(Ok(()), |byte| self.send(byte))
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        let byte = self.port.set_enable(enable);
        self.send(byte)
    }

    fn start(&mut self) -> Result<(), I::Error> {
        self.open()?;
        self.set_enable(Enable::LOW)
    }

    fn sample(&mut self) -> Result<u8, I::Error> {
        let levels = self.levels()?;
        Ok(self.port.data_in(levels))
    }

    fn flush(&mut self) -> Result<(), I::Error> {
        if let Some(bytes) = self.queue.take(Chip::OUTPUTS) {
            self.port_is_known = false;
            self.i2c.write(self.address, bytes)?;
            self.port_is_known = true;
        }
        Ok(())
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {
    fn sample_rw(&mut self) -> Result<Option<PinState>, I::Error> {
        let levels = self.levels()?;
        Ok(Some(self.port.is_high(levels, Connection::Rw).into()))
    }
}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.port.set_backlight(light.is_on());
        if !self.port_is_known {
            self.open()?;
        }
        self.send(self.port.byte())?;
        self.flush()
    }
}
