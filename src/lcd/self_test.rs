//! Finding the bad wire.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::{Diagnosis, Lcd};
use crate::bus::{Bus, Enable, Line, ReadBus, Signals};
use crate::config::SECOND_CONTROLLER;
use crate::controller::Controller;
use crate::engine::job::{Fetch, Store};
use crate::engine::ram::{Access, Location};
use crate::engine::step::{Step, Wait};
use crate::error::ensure;
use crate::link::BUSY;
use crate::{Error, InputError, Switch};

const TEST_PATTERN: &[u8] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// Far longer than any pull-up takes.
const LINE_SETTLE_NS: u32 = 100_000;
/// The same byte on both controllers.
const CLEAR: u8 = 0x01;
/// From the end of a delay to the rise of E: an I2C address and two bytes.
const WIRE_TIMES_TO_A_READ: u32 = 3;

impl<C: Controller, B: Bus, D: DelayNs> Lcd<C, B, D> {
    /// Initialises, then fills the screen with `0123456789ABC...xyz`, over and over. For
    /// write-only wiring: the troubleshooting page of the manual shows what each fault makes of it.
    pub fn show_test_pattern(&mut self) -> Result<(), Error<B::Error>> {
        self.init()?;
        let geometry = self.geometry();
        let mut codes = TEST_PATTERN.iter().cycle();
        for row in 0..geometry.rows() {
            self.set_cursor(0, row)?;
            for &code in codes.by_ref().take(geometry.columns().into()) {
                self.write_bytes(&[code])?;
            }
        }
        Ok(())
    }

    /// Tests the wires and the RAM, and measures the controller's speed. It overwrites the text and
    /// the glyphs, and leaves the display as [`init`](Self::init) does.
    ///
    /// ```
    #[doc = include_str!("../doc/lcd.txt")]
    /// # use hd44780_lcd::bus::Line::{D5, D6};
    /// # sim.inject(hd44780_lcd::sim::Fault::Shorted(D5, D6));
    /// let diagnosis = lcd.self_test()?;
    /// assert_eq!(diagnosis.to_string(), "D5 and D6 are shorted: look for a solder bridge");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn self_test(&mut self) -> Result<Diagnosis, Error<B::Error>>
    where
        B: ReadBus,
    {
        let bus = self.link.bus.properties();
        ensure(bus.reads, InputError::NotReadable)?;
        self.engine.check_config()?;
        // The busy flag is among the things under test.
        let polled = self.link.pacer.set_polling(false);
        let diagnosis = self.diagnose();
        self.link.pacer.set_polling(polled);
        self.engine.init(bus);
        if let Ok(Diagnosis::AllWell { .. }) = diagnosis {
            self.init()?;
        }
        diagnosis
    }
}

impl<C: Controller, B: ReadBus, D: DelayNs> Lcd<C, B, D> {
    fn diagnose(&mut self) -> Result<Diagnosis, Error<B::Error>> {
        self.link.execute(Step::start(Wait::PowerOn))?;
        self.link.settle()?;
        if let Some(fault) = self.test_lines().map_err(Error::Bus)? {
            return Ok(fault);
        }
        self.init()?;
        self.set_display(Switch::Off)?;
        match self.test_rams()? {
            Some(fault) => Ok(fault),
            None => self.time_a_clear(),
        }
    }

    /// With E low the controller ignores the data lines, so we can watch them follow our own pins.
    fn test_lines(&mut self) -> Result<Option<Diagnosis>, B::Error> {
        let wired = self.link.bus.properties().data_mask();
        let stay_high = self.levels(0)? & wired;
        let stay_low = !self.levels(u8::MAX)? & wired;
        if stay_low == wired {
            // The module's pull-ups are missing.
            return Ok(Some(Diagnosis::NoModule));
        }
        let stuck = first_line(stay_high).map(Diagnosis::StuckHigh);
        if let Some(stuck) = stuck.or(first_line(stay_low).map(Diagnosis::StuckLow)) {
            return Ok(Some(stuck));
        }
        for (line, bit) in Line::DATA.into_iter().zip((0..8).map(|bit| 1 << bit)) {
            if let Some(follower) = first_line(!self.levels(!(bit & wired))? & wired & !bit) {
                return Ok(Some(Diagnosis::Shorted(line, follower)));
            }
        }
        Ok(None)
    }

    fn levels(&mut self, data: u8) -> Result<u8, B::Error> {
        self.link.bus.set_signals(Signals { is_data: false, is_read: false, data })?;
        self.link.bus.set_enable(Enable::LOW)?;
        self.link.pause(LINE_SETTLE_NS)?;
        self.link.bus.sample()
    }

    fn test_rams(&mut self) -> Result<Option<Diagnosis>, Error<B::Error>> {
        let (geometry, glyph_ram) = (self.geometry(), self.engine.state.glyph_ram);
        let text = (0..=u8::MAX).filter(move |&address| C::has_ddram_at(address, &geometry));
        let glyphs = (0..=u8::MAX).filter(move |&address| {
            let exists = address < SECOND_CONTROLLER || geometry.has_two_controllers();
            exists && address & !SECOND_CONTROLLER < glyph_ram.size()
        });
        let text = self.test_ram(text, Access::WriteText, Access::ReadText, u8::MAX)?;
        if text.wrong > text.right {
            return self.explain_nonsense(text.always_high).map(Some);
        }
        let glyphs = self.test_ram(glyphs, Access::WriteGlyph, Access::ReadGlyph, 0b1_1111)?;
        let bad_text = text.first_wrong.map(|address| Diagnosis::BadDdram { address });
        Ok(bad_text.or(glyphs.first_wrong.map(|address| Diagnosis::BadCgram { address })))
    }

    /// Fills a RAM with a pattern and then its inverse, reading each back.
    fn test_ram(
        &mut self,
        addresses: impl Iterator<Item = u8> + Clone,
        write: Access,
        read: Access,
        bits: u8,
    ) -> Result<Tally, Error<B::Error>> {
        let mut tally = Tally { right: 0, wrong: 0, first_wrong: None, always_high: u8::MAX };
        for inverse in [0, u8::MAX] {
            // Odd, so that neighbours differ; both halves of a 40x4 get the same.
            let pattern = |address: u8| (address & !SECOND_CONTROLLER).wrapping_mul(37) ^ inverse;
            for address in addresses.clone() {
                let bytes = [pattern(address)].into_iter();
                let writable = if write.is_text() { address } else { address & !SECOND_CONTROLLER };
                self.run(&mut Store { location: Location::new(write, writable), bytes })?;
            }
            for address in addresses.clone() {
                let mut byte = [0];
                self.run(&mut Fetch { location: Location::new(read, address), buffer: &mut byte })?;
                tally.record(address, byte[0], (byte[0] ^ pattern(address)) & bits == 0);
            }
        }
        Ok(tally)
    }

    fn explain_nonsense(&mut self, mut always_high: u8) -> Result<Diagnosis, Error<B::Error>> {
        self.home()?;
        always_high &= self.link.execute(Step::status(Enable::FIRST))?;
        if self.link.bus.properties().four_bit {
            always_high &= always_high << 4;
        }
        if always_high == self.link.bus.properties().data_mask() {
            // The last transfer was a read, so R/W should still be high.
            let rw = self.link.bus.sample_rw().map_err(Error::Bus)?;
            let rw_works = rw == Some(PinState::High);
            return Ok(if rw_works { Diagnosis::NoModule } else { Diagnosis::RwTiedLow });
        }
        // A pull-up on our side of a broken wire hides it until the module should pull it low.
        let broken = first_line(always_high).filter(|_| always_high.is_power_of_two());
        Ok(broken.map_or(Diagnosis::Garbled, Diagnosis::StuckHigh))
    }

    /// There is no clock, so this bisects on the delay after which the busy flag is clear.
    fn time_a_clear(&mut self) -> Result<Diagnosis, Error<B::Error>> {
        let limit_us = self.link.pacer.timeout_us();
        let (mut too_short_us, mut enough_us) = (0, limit_us);
        while enough_us - too_short_us > 1 {
            let trial_us = too_short_us + (enough_us - too_short_us) / 2;
            self.link.execute(Step::instruction(CLEAR))?;
            self.link.bus.flush().map_err(Error::Bus)?;
            self.link.delay.delay_us(trial_us);
            if self.link.execute(Step::status(Enable::FIRST))? & BUSY == 0 {
                enough_us = trial_us;
            } else {
                too_short_us = trial_us;
            }
            self.link.pause(enough_us * 1000).map_err(Error::Bus)?;
        }
        let latency_us = WIRE_TIMES_TO_A_READ * self.link.bus.properties().wire_time_ns / 1000;
        let all_well = Diagnosis::AllWell { clear_us: enough_us + latency_us };
        Ok(if enough_us < limit_us { all_well } else { Diagnosis::Garbled })
    }
}

struct Tally {
    right: u16,
    wrong: u16,
    first_wrong: Option<u8>,
    /// The bits that were set in every byte read.
    always_high: u8,
}

impl Tally {
    fn record(&mut self, address: u8, byte: u8, is_right: bool) {
        self.always_high &= byte;
        if is_right {
            self.right += 1;
        } else {
            self.wrong += 1;
            self.first_wrong = Some(self.first_wrong.map_or(address, |first| first.min(address)));
        }
    }
}

fn first_line(bits: u8) -> Option<Line> {
    Line::DATA.get(bits.trailing_zeros() as usize).copied()
}
