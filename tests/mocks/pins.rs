//! The datasheet's waveforms on embedded-hal-mock: what each pin does, and in which order.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_mock::eh1::MockError;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::{Mock, State, Transaction};
use hd44780_lcd::bus::{Bus, EightBit, FourBit};
use hd44780_lcd::{Config, Geometry, Glyph, Hd44780};

const RS: usize = 8;
const RW: usize = 9;
const E: usize = 10;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];

/// The pin calls that are expected, in order. Pins 0 to 7 are the data lines.
struct Script {
    is_four_bit: bool,
    polls: bool,
    calls: Vec<(usize, Transaction)>,
}

fn state(high: bool) -> State {
    if high { State::High } else { State::Low }
}

impl Script {
    fn after_init(is_four_bit: bool, polls: bool) -> Self {
        let mut script = Self { is_four_bit, polls, calls: Vec::new() };
        script.set(E, false);
        // The busy flag must not be read until the bus width is set.
        let wake: &[u8] = if is_four_bit { &[0x30, 0x30, 0x30, 0x20] } else { &[0x38; 3] };
        wake.iter().for_each(|&byte| script.strobe(false, byte, None));
        script.write(false, &[if is_four_bit { 0x28 } else { 0x38 }, 0x08, 0x01, 0x06, 0x0C, 0x80]);
        script
    }

    fn write(&mut self, is_data: bool, bytes: &[u8]) {
        for &byte in bytes {
            self.parts(byte).for_each(|part| self.strobe(is_data, part, None));
            if self.polls {
                // Busy once, then ready.
                let answers = self.parts(0x81).chain(self.parts(0x01));
                answers.for_each(|answer| self.strobe(false, 0xFF, Some(answer)));
            }
        }
    }

    fn parts(&self, byte: u8) -> impl Iterator<Item = u8> + use<> {
        [byte, byte << 4].into_iter().take(if self.is_four_bit { 2 } else { 1 })
    }

    fn strobe(&mut self, is_data: bool, lines: u8, answer: Option<u8>) {
        let data_pins = if self.is_four_bit { 4..8 } else { 0..8 };
        self.set(RS, is_data);
        if self.polls {
            self.set(RW, answer.is_some());
        }
        data_pins.clone().for_each(|bit| self.set(bit, lines >> bit & 1 == 1));
        self.set(E, true);
        if let Some(answer) = answer {
            let get = |bit| (bit, Transaction::get(state(answer >> bit & 1 == 1)));
            self.calls.extend(data_pins.map(get));
        }
        self.set(E, false);
    }

    fn set(&mut self, pin: usize, high: bool) {
        self.calls.push((pin, Transaction::set(state(high))));
    }

    fn pins(&self) -> [Pin; 11] {
        let mock = |pins: &dyn Fn(usize) -> bool| {
            Mock::new(self.calls.iter().filter(|(pin, _)| pins(*pin)).map(|(_, call)| call))
        };
        let all = mock(&|_| true);
        std::array::from_fn(|number| Pin { own: mock(&|pin| pin == number), all: all.clone() })
    }
}

/// A mock of its own checks which pin is called, and one that all pins share checks the order.
struct Pin {
    own: Mock,
    all: Mock,
}

impl ErrorType for Pin {
    type Error = MockError;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), MockError> {
        self.own.set_low().and(self.all.set_low())
    }

    fn set_high(&mut self) -> Result<(), MockError> {
        self.own.set_high().and(self.all.set_high())
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, MockError> {
        self.own.is_high().and(self.all.is_high())
    }

    fn is_low(&mut self) -> Result<bool, MockError> {
        self.own.is_low().and(self.all.is_low())
    }
}

#[derive(Clone, Copy)]
enum Work {
    Init,
    Write,
    Glyph,
}

impl Work {
    fn run(self, bus: impl Bus) {
        let mut lcd = Hd44780::new(bus, NoopDelay, Config::new(Geometry::LCD_16X2));
        lcd.init().unwrap();
        match self {
            Work::Init => {}
            Work::Write => lcd.print("Hi").unwrap(),
            Work::Glyph => lcd.define_glyph(2, &Glyph::new(HEART)).unwrap(),
        }
    }

    /// `expect` adds what must follow init.
    fn check(self, polls: bool, expect: impl Fn(&mut Script)) {
        for is_four_bit in [true, false] {
            let mut script = Script::after_init(is_four_bit, polls);
            expect(&mut script);
            let mut pins = script.pins();
            let [d0, d1, d2, d3, d4, d5, d6, d7, rs, rw, e] = pins.each_mut();
            match (is_four_bit, polls) {
                (true, false) => self.run(FourBit::new(rs, e, (d4, d5, d6, d7))),
                (true, true) => self.run(FourBit::open_drain(rs, rw, e, (d4, d5, d6, d7))),
                (false, false) => self.run(EightBit::new(rs, e, (d0, d1, d2, d3, d4, d5, d6, d7))),
                (false, true) => {
                    self.run(EightBit::open_drain(rs, rw, e, (d0, d1, d2, d3, d4, d5, d6, d7)));
                }
            }
            pins[0].all.done();
            pins.iter_mut().for_each(|pin| pin.own.done());
        }
    }
}

#[test]
fn init() {
    Work::Init.check(false, |_| {});
}

#[test]
fn write() {
    Work::Write.check(false, |script| script.write(true, b"Hi"));
}

#[test]
fn poll() {
    Work::Write.check(true, |script| script.write(true, b"Hi"));
}

#[test]
fn glyph_upload() {
    for polls in [false, true] {
        Work::Glyph.check(polls, |script| {
            script.write(false, &[0x40 | (2 * 8)]);
            script.write(true, &HEART);
            script.write(false, &[0x80]);
        });
    }
}
