//! A backpack's blocking I2C calls. `asynch.rs` is its twin.

use embedded_hal::digital::PinState;
use embedded_hal::i2c::I2c;

use super::chip::Access;
use super::port::Port;
use super::{Backpack, DisplayLines, Expander, Pcf8574};
use crate::bus::{BacklightBus, Bus, Enable, Properties, ReadBus, Signals};
use crate::{Error, Switch};

impl<Chip: Expander, I: I2c> Backpack<Chip, I> {
    /// Brings the backlight and the spare pins to their wanted state, from any state of the chip.
    fn set_up(&mut self, lines: DisplayLines) -> Result<(), I::Error> {
        self.may_follow_read = self.board.needs_full_set_up;
        for &step in Chip::learn_steps(&self.board) {
            self.perform(step)?;
        }
        if self.board.needs_full_set_up {
            if let DisplayLines::Claim = lines {
                self.board.latch.set_enable(Enable::LOW);
                self.chip.claim_display_lines();
            }
            for &step in Chip::STORE {
                self.perform(step)?;
            }
        }
        Ok(())
    }

    // Inlined so that a PCF8574's two steps become plain code.
    #[inline(always)]
    fn perform(&mut self, step: Chip::Step) -> Result<(), I::Error> {
        let Some(Access { register, value }) = self.chip.begin(step, &self.board) else {
            return Ok(());
        };
        if let Some(value) = value {
            self.buffer.push(value);
        }
        let answer = self.transact(register)?;
        self.chip.finish(step, answer, &mut self.board);
        Ok(())
    }

    /// Writes what the buffer holds to `register`. If it is empty, it reads the register.
    fn transact(&mut self, register: Option<u8>) -> Result<u8, I::Error> {
        let (was_in_doubt, mut answer) = (core::mem::replace(&mut self.is_in_doubt, true), [0]);
        let reads = self.buffer.is_empty() || self.may_follow_read;
        match self.buffer.take(register.filter(|_| Chip::HAS_REGISTERS)) {
            [] => self.i2c.read(self.address, &mut answer),
            bytes if reads => self.i2c.write_read(self.address, bytes, &mut answer),
            bytes => self.i2c.write(self.address, bytes),
        }
        .inspect_err(|_| self.board.may_have_lost_power = true)?;
        self.is_in_doubt = was_in_doubt;
        Ok(answer[0])
    }

    /// Sends what the buffer holds to the display's port.
    #[inline(never)]
    fn send(&mut self) -> Result<(), I::Error> {
        if !self.buffer.is_empty() {
            self.transact(Chip::output_register(&self.board))?;
            if let Some(step) = self.chip.step_after_write(&self.board) {
                self.perform(step)?;
            }
        }
        Ok(())
    }

    /// Sets the pins up. If the chip is reset meanwhile, it does so once more.
    fn set_up_and_restore(&mut self) -> Result<(), I::Error> {
        self.forget_chip_if_in_doubt();
        self.send()?;
        self.set_up(DisplayLines::Keep)?;
        if self.chip.needs_restoring() { self.set_up(DisplayLines::Keep) } else { Ok(()) }
    }

    pub(super) fn update_pins(&mut self) -> Result<(), Error<I::Error>> {
        self.set_up_and_restore().map_err(Error::Bus)?;
        self.ensure_restored()
    }

    pub(super) fn read_port(&mut self, port: Port) -> Result<u8, Error<I::Error>> {
        self.update_pins()?;
        self.transact(Chip::input_register(port)).map_err(Error::Bus)
    }
}

impl<Chip: Expander, I: I2c> Bus for Backpack<Chip, I> {
    type Error = I::Error;

    #[inline(always)]
    fn properties(&self) -> Properties {
        self.describe()
    }

    fn set_signals(&mut self, signals: Signals) -> Result<(), I::Error> {
        let is_full = self.board.latch.set_signals(signals) && self.buffer_outputs();
        if is_full { self.send() } else { Ok(()) }
    }

    #[inline(never)]
    fn set_enable(&mut self, enable: Enable) -> Result<(), I::Error> {
        self.is_powered_down &= enable == Enable::LOW;
        self.board.latch.set_enable(enable);
        if self.buffer_outputs() { self.send() } else { Ok(()) }
    }

    fn start(&mut self) -> Result<(), I::Error> {
        self.prepare_start();
        self.set_up(DisplayLines::Claim)?;
        // The driver pauses after this call.
        self.may_follow_read = self.guards_pins();
        self.set_enable(Enable::LOW)
    }

    fn sample(&mut self) -> Result<u8, I::Error> {
        self.send()?;
        let levels = self.transact(Chip::input_register(self.board.display_port))?;
        Ok(self.board.latch.data_in(levels))
    }

    fn flush(&mut self) -> Result<(), I::Error> {
        self.send()?;
        if let Some(step) = Chip::CONFIRM {
            self.perform(step)?;
            if self.chip.needs_restoring() {
                self.set_up(DisplayLines::Keep)?;
            }
        }
        Ok(())
    }

    fn expect_power_loss(&mut self) {
        self.note_that_supply_may_go();
    }
}

impl<I: I2c> ReadBus for Pcf8574<I> {
    fn sample_rw(&mut self) -> Result<Option<PinState>, I::Error> {
        self.send()?;
        Ok(Some((self.transact(None)? & self.board.latch.rw != 0).into()))
    }
}

impl<Chip: Expander, I: I2c> BacklightBus for Backpack<Chip, I> {
    fn set_backlight(&mut self, light: Switch) -> Result<(), I::Error> {
        self.board.latch.light = light;
        self.forget_chip_if_in_doubt();
        if !self.chip.is_ready_for_backlight(&self.board) {
            self.set_up_and_restore()?;
        }
        self.buffer_outputs();
        self.send()
    }
}
