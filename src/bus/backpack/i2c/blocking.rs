//! A backpack's blocking I2C calls. `asynch.rs` is its twin.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;

use super::registers::Port;
use super::steps::{Step, Transaction};
use super::{Backpack, Expander, Pcf8574};
use crate::Switch;
use crate::bus::{BacklightBus, Bus, Connection, Enable, Properties, ReadBus, Signals};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    /// Brings the backlight and the spare pins to their wanted state, from any state of the chip.
    pub(super) fn update_pins(&mut self) -> Result<(), I::Error> {
        self.flush()?;
        self.state.begin_pin_update();
        self.run(self.state.learn_steps())?;
        self.run(self.state.store_steps())
    }

    pub(super) fn read_port(&mut self, port: Port) -> Result<u8, I::Error> {
        self.update_pins()?;
        self.perform(Step::Sample(port))
    }

    fn run(&mut self, steps: &[Step]) -> Result<(), I::Error> {
        steps.iter().try_for_each(|&step| self.perform(step).map(|_| ()))
    }

    /// Returns the byte that the step read, if it read one.
    fn perform(&mut self, step: Step) -> Result<u8, I::Error> {
        let Some(transaction) = self.state.begin(step) else { return Ok(0) };
        let (i2c, address, mut answer) = (&mut self.i2c, self.address, [0]);
        match transaction {
            Transaction::Read => i2c.read(address, &mut answer),
            Transaction::Write(bytes) => i2c.write(address, &bytes),
            Transaction::WriteOneAndRead(bytes) => i2c.write_read(address, &bytes, &mut answer),
            Transaction::WriteTwoAndRead(bytes) => i2c.write_read(address, &bytes, &mut answer),
        }?;
        self.state.finish(step, answer[0]);
        Ok(answer[0])
    }

    fn send(&mut self, byte: u8) -> Result<(), I::Error> {
        self.queue.push(byte);
        if self.queue.is_full() { self.flush() } else { Ok(()) }
    }

    fn read_display_port(&mut self) -> Result<u8, I::Error> {
        self.flush()?;
        self.perform(Step::Sample(self.state.display_port()))
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    fn properties(&self) -> Properties {
        self.describe()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        self.state.display_latch_mut().set_signals(signals).map_or(Ok(()), |byte| self.send(byte))
    }

    fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        let byte = self.state.display_latch_mut().set_enable(enable);
        self.send(byte)
    }

    fn start(&mut self) -> Result<(), I::Error> {
        self.state.begin_start();
        self.run(self.state.learn_steps())?;
        self.state.claim_display_lines();
        self.run(self.state.store_steps())?;
        self.set_enable(Enable::LOW)
    }

    fn sample(&mut self) -> Result<u8, I::Error> {
        let levels = self.read_display_port()?;
        Ok(self.state.display_latch().data_in(levels))
    }

    fn flush(&mut self) -> Result<(), I::Error> {
        if let Some(bytes) = self.queue.take(self.state.display_latch_address()) {
            self.state.note_display_latch(None);
            if self.state.may_follow_read() {
                self.i2c.write_read(self.address, bytes, &mut [0])?;
            } else {
                self.i2c.write(self.address, bytes)?;
            }
            self.state.note_display_latch(bytes.last().copied());
            if let Some(step) = self.state.backlight_step() {
                self.perform(step)?;
            }
        }
        Ok(())
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {
    fn sample_rw(&mut self) -> Result<Option<PinState>, I::Error> {
        let levels = self.read_display_port()?;
        Ok(Some(self.state.display_latch().is_high(levels, Connection::Rw).into()))
    }
}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.state.set_backlight(light);
        if !self.state.knows_display_latch() {
            self.update_pins()?;
        }
        self.send(self.state.display_latch().byte())?;
        self.flush()
    }
}
