//! The calls to a driver, blocking or async.

use std::pin::{Pin, pin};

use hd44780_lcd::controller::{Controller, Hd44780Chip, Hd66717Chip, St7032Chip, Us2066Chip};
use hd44780_lcd::sim::{Delay, Simulator};
use hd44780_lcd::{CharacterDisplay, Config, Diagnosis, Frame, Glyph, TallGlyph, asynch};

use super::{Answer, Failure, Outcome, buses};
use crate::expected::Outputs;
use crate::setup::{Chip, Setup};
use crate::step::names::*;
use crate::step::pattern;
use crate::support::links::LinkBus;
use crate::support::styles::drop_at;

/// What the bench does with a driver, apart from its calls.
pub trait AnyDriver {
    fn setup(&self) -> &Setup;
    fn cursor(&self) -> (u8, u8);
    fn size(&self) -> (u8, u8);
    fn drop_next_call_at(&mut self, nth: Option<u64>);
    /// Waits with the driver's own delay, and first as long as it asks for if it `sleeps`.
    fn wait_us(&mut self, us: u32, sleeps: bool);
    fn restart(&mut self, outputs: &Outputs);
    fn hand_over(&mut self);
}

enum Either<C> {
    Blocking(hd44780_lcd::Lcd<C, LinkBus, Delay>),
    Async(asynch::Lcd<C, LinkBus, Delay>),
}

pub struct Driver<C> {
    /// It is `None` only while one driver is replaced by another.
    lcd: Option<Either<C>>,
    setup: Setup,
    sim: Simulator,
    drop_at: Option<u64>,
}

/// Calls a method that is not async in either driver.
macro_rules! plain {
    ($either:expr, $method:ident) => {
        match $either.unwrap() {
            Either::Blocking(lcd) => noted!("Lcd", lcd.$method()),
            Either::Async(lcd) => lcd.$method(),
        }
    };
}

/// Calls a method that both drivers have, or one that only the `blocking` one has. A `shared` one
/// is in `CharacterDisplay` too.
macro_rules! lcd {
    ($driver:ident.$method:ident($($argument:expr),*)) => {
        match $driver.lcd.as_mut().unwrap() {
            Either::Blocking(lcd) => noted!("Lcd", lcd.$method($($argument),*)).map_err(Failure::from),
            Either::Async(lcd) => {
                finish($driver.drop_at.take(), pin!(noted!("async Lcd", lcd.$method($($argument),*))))
            }
        }
    };
    (shared $driver:ident.$method:ident($($argument:expr),*)) => {
        match ($driver.lcd.as_mut().unwrap(), $driver.setup.uses_trait) {
            (Either::Blocking(lcd), true) => {
                let lcd: &mut dyn CharacterDisplay = lcd;
                noted!("CharacterDisplay", lcd.$method($($argument),*)).map_err(Failure::from)
            }
            (Either::Async(lcd), true) => {
                note!("async CharacterDisplay", $method);
                finish($driver.drop_at.take(), pin!(asynch::CharacterDisplay::$method(lcd, $($argument),*)))
            }
            _ => lcd!($driver.$method($($argument),*)),
        }
    };
    (blocking $driver:ident.$method:ident($($argument:expr),*)) => {{
        let lcd = $driver.blocking();
        noted!("Lcd", lcd.$method($($argument),*)).map_err(Failure::from)
    }};
}

pub fn finish<T, E: Into<Failure>>(
    nth: Option<u64>,
    future: Pin<&mut dyn Future<Output = Result<T, E>>>,
) -> Result<T, Failure> {
    drop_at(nth.unwrap_or(u64::MAX), future).ok_or(Failure::Dropped)?.map_err(E::into)
}

/// Two pieces for a `write!`.
pub fn halves(text: &str) -> (&str, &str) {
    text.split_at((text.len() / 2..).find(|&at| text.is_char_boundary(at)).unwrap())
}

fn done(result: Result<(), Failure>) -> Outcome {
    result.map(|()| Answer::Done)
}

fn read(length: usize, fill: impl FnOnce(&mut [u8]) -> Result<(), Failure>) -> Outcome {
    let mut bytes = vec![0; length];
    fill(&mut bytes).map(|()| Answer::Bytes(bytes))
}

impl<C: OwnCalls> Driver<C> {
    pub fn new(setup: &Setup, sim: &Simulator, bus: LinkBus) -> Self {
        note!("Lcd", new);
        let lcd = match setup.is_async {
            false => Either::Blocking(hd44780_lcd::Lcd::new(bus, setup.delay(sim), setup.config())),
            true => Either::Async(asynch::Lcd::new(bus, setup.delay(sim), setup.config())),
        };
        Self { lcd: Some(lcd), setup: setup.clone(), sim: sim.clone(), drop_at: None }
    }

    pub fn frame_config(&self) -> Config {
        match (self.lcd.as_ref().unwrap(), self.setup.uses_trait) {
            (Either::Blocking(lcd), true) => noted!("CharacterDisplay", lcd.frame_config()),
            (Either::Async(lcd), true) => asynch::CharacterDisplay::frame_config(lcd),
            _ => self.setup.config(),
        }
    }

    pub fn call_with<const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        frame: &mut Frame<COLUMNS, ROWS>,
        call: &Call,
    ) -> Outcome {
        let now = self.now();
        match call {
            Flush => done(lcd!(shared self.flush(frame))),
            Recover => done(lcd!(shared self.recover(frame))),
            Check => lcd!(self.check(frame)).map(Answer::Health),
            Once(PollInit) => done(lcd!(blocking self.poll_init(now))),
            Once(PollFlush) => done(lcd!(blocking self.poll_flush(frame, now))),
            Once(PollRecover) => done(lcd!(blocking self.poll_recover(frame, now))),
            Once(PollCheck) => lcd!(blocking self.poll_check(frame, now)).map(Answer::Health),
            _ => self.call(call),
        }
    }

    #[inline(never)]
    fn call(&mut self, call: &Call) -> Outcome {
        done(match *call {
            Init => lcd!(shared self.init()),
            InitWithoutClearing => lcd!(self.init_without_clearing()),
            Resync => lcd!(self.resync()),
            PowerDown => lcd!(self.power_down()),
            SelfTest => {
                let diagnosis = lcd!(blocking self.self_test())?;
                return Ok(Answer::Yes(matches!(diagnosis, Diagnosis::AllWell { .. })));
            }
            ShowTestPattern => lcd!(blocking self.show_test_pattern()),
            Text(Print, text) => lcd!(shared self.print(text)),
            Text(Write, text) => {
                let (start, end) = halves(text);
                lcd!(shared self.write_fmt(format_args!("{start}{end}")))
            }
            Text(FmtWrite, text) => {
                std::fmt::Write::write_str(self.blocking(), text).map_err(|_| Failure::Failed)
            }
            Text(Uwrite, text) => Ok(ufmt::uWrite::write_str(self.blocking(), text)?),
            WriteBytes(ref codes) => lcd!(self.write_bytes(codes)),
            Clear => lcd!(shared self.clear()),
            ClearRow(row) => lcd!(shared self.clear_row(row)),
            ClearToEndOfRow => lcd!(shared self.clear_to_end_of_row()),
            Home => lcd!(self.home()),
            SetCursor(column, row) => lcd!(shared self.set_cursor(column, row)),
            MoveCursor(direction) => lcd!(self.move_cursor(direction)),
            SetCursorStyle(style) => lcd!(shared self.set_cursor_style(style)),
            SetDisplay(switch) => lcd!(self.set_display(switch)),
            SetTextDirection(direction) => lcd!(self.set_text_direction(direction)),
            DefineGlyph(slot, dots) => {
                let glyph = Glyph::new(pattern(dots));
                lcd!(shared self.define_glyph(slot, &glyph))
            }
            ReadGlyph(slot) => {
                return Ok(Answer::Bytes(lcd!(self.read_glyph(slot))?.rows().into()));
            }
            WriteRam(Ddram, address, ref bytes) => lcd!(self.write_ddram(address, bytes)),
            WriteRam(Cgram, address, ref bytes) => lcd!(self.write_cgram(address, bytes)),
            ReadRam(Ddram, at, length) => return read(length, |to| lcd!(self.read_ddram(at, to))),
            ReadRam(Cgram, at, length) => return read(length, |to| lcd!(self.read_cgram(at, to))),
            Raw(address, code) => {
                let set_address = match self.setup.module.chip {
                    Chip::Hd66717 => vec![0xC0 | address >> 5, 0xE0 | address & 0x1F],
                    _ => vec![0x80 | address],
                };
                set_address.into_iter().try_for_each(|byte| lcd!(self.raw_instruction(byte)))?;
                lcd!(self.raw_data(code))
            }
            Status => return Ok(Answer::Bytes(vec![lcd!(self.status())?])),
            SetBacklight(switch) => lcd!(self.set_backlight(switch)),
            _ if call.is_for_expander() => {
                let bus = plain!(self.lcd.as_mut(), bus_mut);
                return buses::call(bus, self.setup.is_async, self.drop_at.take(), call);
            }
            _ => return C::call(self, call),
        })
    }

    fn blocking(&mut self) -> &mut hd44780_lcd::Lcd<C, LinkBus, Delay> {
        let Some(Either::Blocking(lcd)) = &mut self.lcd else { unreachable!() };
        lcd
    }

    fn now(&self) -> hd44780_lcd::Now {
        match self.setup.pass_us {
            ..1000 => hd44780_lcd::Now::micros(self.sim.now_us()),
            _ => hd44780_lcd::Now::millis((self.sim.now_ns() / 1_000_000) as u32),
        }
    }
}

impl<C: OwnCalls> AnyDriver for Driver<C> {
    fn setup(&self) -> &Setup {
        &self.setup
    }

    fn cursor(&self) -> (u8, u8) {
        plain!(self.lcd.as_ref(), cursor)
    }

    fn size(&self) -> (u8, u8) {
        let geometry = match (self.lcd.as_ref().unwrap(), self.setup.uses_trait) {
            (Either::Blocking(lcd), true) => {
                let lcd: &dyn CharacterDisplay = lcd;
                noted!("CharacterDisplay", lcd.geometry())
            }
            (Either::Async(lcd), true) => asynch::CharacterDisplay::geometry(lcd),
            _ => plain!(self.lcd.as_ref(), geometry),
        };
        (geometry.columns(), geometry.rows())
    }

    fn drop_next_call_at(&mut self, nth: Option<u64>) {
        self.drop_at = nth;
    }

    fn wait_us(&mut self, us: u32, sleeps: bool) {
        let now = self.now();
        let lcd = self.blocking();
        let sleep_us = if sleeps { noted!("Lcd", lcd.poll_delay_us(now)) } else { 0 };
        embedded_hal::delay::DelayNs::delay_us(plain!(self.lcd.as_mut(), delay_mut), sleep_us + us);
    }

    fn restart(&mut self, outputs: &Outputs) {
        buses::release(plain!(self.lcd.take(), release).0);
        *self = Self::new(&self.setup, &self.sim, buses::connect(&self.setup, &self.sim, outputs));
    }

    fn hand_over(&mut self) {
        let (bus, _) = plain!(self.lcd.take(), release);
        self.setup.is_async ^= true;
        *self = Self::new(&self.setup, &self.sim, bus);
    }
}

/// The calls that only some controllers have.
pub trait OwnCalls: Controller + Sized {
    fn call(driver: &mut Driver<Self>, call: &Call) -> Outcome;
}

impl OwnCalls for Hd44780Chip {
    fn call(driver: &mut Driver<Self>, call: &Call) -> Outcome {
        done(match *call {
            SetAutoscroll(switch) => lcd!(driver.set_autoscroll(switch)),
            ShiftDisplay(direction) => lcd!(driver.shift_display(direction)),
            DefineTallGlyph(slot, dots) => {
                let glyph = TallGlyph::new(pattern(dots));
                lcd!(driver.define_tall_glyph(slot, &glyph))
            }
            ReadTallGlyph(slot) => {
                return Ok(Answer::Bytes(lcd!(driver.read_tall_glyph(slot))?.rows().into()));
            }
            _ => unreachable!(),
        })
    }
}

impl OwnCalls for St7032Chip {
    fn call(driver: &mut Driver<Self>, call: &Call) -> Outcome {
        done(match *call {
            SetAutoscroll(switch) => lcd!(driver.set_autoscroll(switch)),
            ShiftDisplay(direction) => lcd!(driver.shift_display(direction)),
            Set(Contrast(contrast)) => lcd!(driver.set_contrast(contrast)),
            Set(IconDisplay(switch)) => lcd!(driver.set_icon_display(switch)),
            Set(Icons(address, icons)) => lcd!(driver.set_icons(address, icons)),
            _ => unreachable!(),
        })
    }
}

impl OwnCalls for Us2066Chip {
    fn call(driver: &mut Driver<Self>, call: &Call) -> Outcome {
        done(match *call {
            SetAutoscroll(switch) => lcd!(driver.set_autoscroll(switch)),
            ShiftDisplay(direction) => lcd!(driver.shift_display(direction)),
            Set(Contrast(contrast)) => lcd!(driver.set_contrast(contrast)),
            _ => unreachable!(),
        })
    }
}

impl OwnCalls for Hd66717Chip {
    fn call(driver: &mut Driver<Self>, call: &Call) -> Outcome {
        done(match *call {
            Set(Contrast(contrast)) => lcd!(driver.set_contrast(contrast)),
            Set(Lines(lines)) => lcd!(driver.set_lines(lines)),
            Set(DoubleHeight(line, switch)) => lcd!(driver.set_double_height(line, switch)),
            Set(Scroll(line, dot_row)) => lcd!(driver.set_scroll(line, dot_row)),
            Set(InvertingCursor(switch)) => lcd!(driver.set_inverting_cursor(switch)),
            Set(LineCursor(switch)) => lcd!(driver.set_line_cursor(switch)),
            Set(SegmentDisplay(switch)) => lcd!(driver.set_segment_display(switch)),
            Set(AnnunciatorDisplay(switch)) => lcd!(driver.set_annunciator_display(switch)),
            Set(SetAnnunciator(index, state)) => lcd!(driver.set_annunciator(index, state)),
            Set(Booster(switch)) => lcd!(driver.set_booster(switch)),
            Set(SetClock(clock)) => lcd!(driver.set_clock(clock)),
            WriteRam(Segram, index, ref bytes) => lcd!(driver.write_segram(index, bytes)),
            ReadRam(Segram, at, length) => {
                return read(length, |to| lcd!(driver.read_segram(at, to)));
            }
            Sleep => lcd!(driver.sleep()),
            Standby => lcd!(driver.standby()),
            Wake => lcd!(driver.wake()),
            _ => unreachable!(),
        })
    }
}
