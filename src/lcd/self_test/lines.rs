//! Tests that need no working controller: they watch the data lines follow our own pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use crate::bus::{Enable, Line, ReadBus, Signals};
use crate::controller::Controller;
use crate::raw::{Transfer, Wait};
use crate::{Diagnosis, Error, Lcd};

/// Far longer than any pull-up takes.
const SETTLE_NS: u32 = 100_000;

/// With a pulse on E this sets a DDRAM address, which does no harm.
const RELEASED: Signals = writing(u8::MAX);
const READING: Signals = Signals::new(PinState::Low, PinState::High, u8::MAX);
const RS_HIGH: Signals = Signals::new(PinState::High, PinState::Low, u8::MAX);

const fn writing(data: u8) -> Signals {
    Signals::new(PinState::Low, PinState::Low, data)
}

impl<C: Controller, B: ReadBus, D: DelayNs, const S: bool> Lcd<C, B, D, S> {
    pub(super) fn test_lines(&mut self) -> Result<Option<Diagnosis>, Error<B::Error>> {
        self.raw.execute(Transfer::lower_enable(Wait::PowerOn))?;
        self.find_bad_line().map_err(Error::Bus)
    }

    /// Whether the module drives the data lines although R/W is low at our end.
    pub(super) fn answers_a_write(&mut self) -> Result<bool, B::Error> {
        Ok(self.low_lines(RELEASED, Enable::FIRST)? != 0)
    }

    /// False too if the bus cannot see R/W.
    pub(super) fn rw_is_seen_high(&mut self) -> Result<bool, B::Error> {
        self.low_lines(READING, Enable::LOW)?;
        let level = self.raw.bus_mut().sample_rw()?;
        self.raw.pause_after_read();
        Ok(level == Some(PinState::High))
    }

    fn find_bad_line(&mut self) -> Result<Option<Diagnosis>, B::Error> {
        let bus = self.properties();
        // Low comes first, so that a line with no pull-up stays low when it is released.
        let pulled_low = self.low_lines(writing(0), Enable::LOW)?;
        let stay_low = self.low_lines(RELEASED, Enable::LOW)?;
        if stay_low == bus.data_mask() {
            return Ok(Some(Diagnosis::NoModule));
        }
        if let Some(line) = first_of(bus.data_mask() & !pulled_low) {
            return Ok(Some(Diagnosis::StuckHigh(line)));
        }
        if let Some(line) = first_of(stay_low) {
            return self.explain_low(line, stay_low).map(Some);
        }
        for (bit, line) in Line::DATA.into_iter().enumerate() {
            let others = !(1 << bit & bus.data_mask());
            let low = self.low_lines(writing(others), Enable::LOW)?;
            if let Some(follower) = first_of(low & others) {
                return Ok(Some(Diagnosis::Shorted(line, follower)));
            }
        }
        let answers_unasked = self.low_lines(READING, Enable::LOW)? != 0;
        Ok(answers_unasked.then_some(match bus.has_second_enable() {
            // It could be either of them.
            true => Diagnosis::Garbled,
            false => Diagnosis::StuckHigh(Line::E),
        }))
    }

    /// The control lines were low too, and `line` may touch one of them.
    fn explain_low(&mut self, line: Line, stay_low: u8) -> Result<Diagnosis, B::Error> {
        let enables = self.properties().enables();
        for (control, signals, enable) in [
            (Line::Rs, RS_HIGH, Enable::LOW),
            (Line::Rw, READING, Enable::LOW),
            (Line::E, RELEASED, Enable::FIRST),
            (Line::E2, RELEASED, Enable::SECOND.and(enables)),
        ] {
            if let Some(risen) = first_of(stay_low & !self.low_lines(signals, enable)?) {
                return Ok(Diagnosis::Shorted(control, risen));
            }
        }
        Ok(Diagnosis::StuckLow(line))
    }

    /// The data lines that are low with these levels on our pins. It ends with E low.
    fn low_lines(&mut self, signals: Signals, enable: Enable) -> Result<u8, B::Error> {
        self.raw.bus_mut().set_signals(signals)?;
        self.raw.pause_ns(SETTLE_NS)?;
        self.hold_enable(enable)?;
        let levels = self.raw.sample()?;
        self.hold_enable(Enable::LOW)?;
        Ok(!levels & self.properties().data_mask())
    }

    fn hold_enable(&mut self, enable: Enable) -> Result<(), B::Error> {
        self.raw.bus_mut().set_enable(enable)?;
        self.raw.bus_mut().flush()?;
        self.raw.pause_ns(SETTLE_NS)
    }
}

pub fn first_of(data_lines: u8) -> Option<Line> {
    Line::DATA.get(data_lines.trailing_zeros() as usize).copied()
}
