//! Any backpack in any calling style behind one type, so that a test can loop over them.

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::{BacklightBus, Hc595, Mcp23008, Mcp23017, Pcf8574, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Delay, DelayFault, Fault, Simulator};
use hd44780_lcd::{Config, Error, Font, Frame, Geometry, Hd44780, Switch, Timing};

use crate::support::HEART;
use crate::support::styles::superloop;

pub const ADDRESS: u8 = 0x27;
pub const CONFIG: Config = Config::new(Geometry::LCD_16X2);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chip {
    Pcf8574,
    Mcp23008,
    Mcp23017,
    Hc595,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    Blocking,
    /// Blocking for the calls that have no poll.
    Nb,
    #[cfg(feature = "async")]
    Async,
}

pub const STYLES: &[Style] = &[
    Style::Blocking,
    Style::Nb,
    #[cfg(feature = "async")]
    Style::Async,
];

#[derive(Clone, Copy, Debug)]
pub struct Rig {
    pub chip: Chip,
    pub board: BackpackWiring,
    /// `None` leaves the bus's default.
    pub wiring: Option<Wiring>,
    pub style: Style,
    pub clock_hz: u32,
    pub declared_hz: Option<u32>,
    pub single_bytes: bool,
    pub max_write_len: Option<usize>,
    pub timing: Timing,
    pub delay_fault: Option<DelayFault>,
}

impl Rig {
    pub const PCF8574: Self = Self {
        chip: Chip::Pcf8574,
        board: BackpackWiring::COMMON,
        wiring: None,
        style: Style::Blocking,
        clock_hz: 400_000,
        declared_hz: None,
        single_bytes: false,
        max_write_len: None,
        timing: Timing::DEFAULT,
        delay_fault: None,
    };
    pub const MCP23008: Self =
        Self { chip: Chip::Mcp23008, board: BackpackWiring::ADAFRUIT_I2C, ..Self::PCF8574 };
    pub const HC595: Self = Self {
        chip: Chip::Hc595,
        board: BackpackWiring::ADAFRUIT_SPI,
        clock_hz: 20_000_000,
        ..Self::PCF8574
    };
    pub const MCP23017: Self =
        Self { chip: Chip::Mcp23017, board: BackpackWiring::ADAFRUIT_RGB_PLATE, ..Self::PCF8574 };
    pub const I2C: [Self; 3] = [Self::PCF8574, Self::MCP23008, Self::MCP23017];

    /// Each chip, and the PCF8574 boards that power up differently: dark, or in a write.
    pub const KINDS: [Self; 6] = [
        Self::PCF8574,
        Self::MCP23008,
        Self::MCP23017,
        Self::HC595,
        Self::PCF8574.wired(
            Wiring::MJKDZ,
            BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5).with_backlight(7, Low),
        ),
        Self::PCF8574
            .wired(Wiring::COMMON, BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_backlight(3, High)),
    ];

    pub const fn wired(self, wiring: Wiring, board: BackpackWiring) -> Self {
        Self { wiring: Some(wiring), board, ..self }
    }

    pub const fn declared_at(self, clock_hz: u32) -> Self {
        Self { clock_hz, declared_hz: Some(clock_hz), ..self }
    }

    pub fn in_each_style(self) -> impl Iterator<Item = Self> {
        STYLES.iter().map(move |&style| Self { style, ..self })
    }

    /// Makes one I2C byte or SPI transaction fail with no effect.
    pub fn refusal(self) -> Fault {
        if self.chip == Chip::Hc595 { Fault::PinFailure } else { Fault::Nack }
    }

    pub fn connect(self, sim: &Simulator) -> Display {
        macro_rules! driver {
            ($bus:expr) => {{
                let bus = match self.wiring {
                    Some(wiring) => $bus.with_wiring(wiring),
                    None => $bus,
                };
                let delay = self.delay_fault.map_or(sim.delay(), |fault| sim.faulty_delay(fault));
                let config = CONFIG.with_timing(self.timing);
                let driver: Box<dyn Driver> = match self.style {
                    Style::Blocking => Box::new(Hd44780::new(bus, delay, config)),
                    Style::Nb => Box::new((Hd44780::new(bus, delay, config), sim.clone())),
                    #[cfg(feature = "async")]
                    Style::Async => Box::new(hd44780_lcd::asynch::Hd44780::new(bus, delay, config)),
                };
                driver
            }};
        }
        macro_rules! i2c_driver {
            ($Bus:ident, $attach:ident) => {{
                let mut bus = $Bus::new(sim.$attach(ADDRESS, self.board, self.clock_hz), ADDRESS);
                if let Some(hz) = self.declared_hz {
                    bus = bus.with_clock_hz(hz);
                }
                if self.single_bytes {
                    bus = bus.with_single_byte_writes();
                }
                if let Some(bytes) = self.max_write_len {
                    bus = bus.with_max_write_len(bytes);
                }
                driver!(bus)
            }};
        }
        let driver = match self.chip {
            Chip::Pcf8574 => i2c_driver!(Pcf8574, pcf8574),
            Chip::Mcp23008 => i2c_driver!(Mcp23008, mcp23008),
            Chip::Mcp23017 => i2c_driver!(Mcp23017, mcp23017),
            Chip::Hc595 => driver!(Hc595::new(sim.hc595(self.board, self.clock_hz))),
        };
        Display { driver, frame: Frame::new(&CONFIG).with_font(&Font::EUROPEAN) }
    }

    /// Uses each kind of wait, and checks the screen and the datasheet's rules.
    pub fn assert_works(self, sim: &Simulator) {
        use Call::*;
        println!("{self:?}");
        let mut display = self.connect(sim);
        display.run(&[
            Init,
            Print("gone"),
            Clear,
            DefineHeart,
            Print("I \u{1} backpacks"),
            MoveTo(9, 1),
            Print("21.5°C"),
        ]);
        sim.assert_rows(&["I \u{1} backpacks", "         21.5°C"]);
        assert_eq!(sim.glyph(1), HEART);
        display.run(&[Flush("Łódź\n0123456789ABCDEF")]);
        sim.assert_rows(&["Łódź", "0123456789ABCDEF"]);
        assert!(sim.is_backlight_on());
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Call {
    Init,
    Clear,
    MoveTo(u8, u8),
    Print(&'static str),
    /// In slot 1.
    DefineHeart,
    /// Draws the text in the frame first.
    Flush(&'static str),
    Recover,
    PowerDown,
    Backlight(Switch),
}

/// The call returned `Error::Bus`, or was dropped.
#[derive(Debug, PartialEq)]
pub struct CutShort;

pub struct Display {
    driver: Box<dyn Driver>,
    frame: Frame<16, 2>,
}

impl Display {
    #[track_caller]
    pub fn run(&mut self, calls: &[Call]) {
        for &call in calls {
            assert_eq!(self.attempt(call), Ok(()), "{call:?}");
        }
    }

    pub fn attempt(&mut self, call: Call) -> Result<(), CutShort> {
        self.drop_at(u64::MAX, call)
    }

    /// Only an async call can be dropped.
    pub fn drop_at(&mut self, nth_await: u64, call: Call) -> Result<(), CutShort> {
        if let Call::Flush(text) = call {
            self.frame.clear();
            self.frame.print(text);
        }
        self.driver.perform(call, &mut self.frame, nth_await)
    }
}

trait Driver {
    fn perform(
        &mut self,
        call: Call,
        frame: &mut Frame<16, 2>,
        drop_at: u64,
    ) -> Result<(), CutShort>;
}

fn cut_short<E: std::fmt::Debug>(error: Error<E>) -> CutShort {
    assert!(matches!(error, Error::Bus(_)), "{error}");
    CutShort
}

macro_rules! perform {
    ($lcd:ident, $call:ident, $frame:ident $(, $await:tt)?) => {
        match $call {
            Call::Init => $lcd.init()$(.$await)?,
            Call::Clear => $lcd.clear()$(.$await)?,
            Call::MoveTo(column, row) => $lcd.set_cursor(column, row)$(.$await)?,
            Call::Print(text) => $lcd.print(text)$(.$await)?,
            Call::DefineHeart => $lcd.define_glyph(1, &HEART)$(.$await)?,
            Call::Flush(_) => $lcd.flush($frame)$(.$await)?,
            Call::Recover => $lcd.recover($frame)$(.$await)?,
            Call::PowerDown => $lcd.power_down()$(.$await)?,
            Call::Backlight(light) => $lcd.set_backlight(light)$(.$await)?,
        }
        .map_err(cut_short)
    };
}

impl<B: BacklightBus> Driver for Hd44780<B, Delay> {
    fn perform(&mut self, call: Call, frame: &mut Frame<16, 2>, _: u64) -> Result<(), CutShort> {
        perform!(self, call, frame)
    }
}

impl<B: BacklightBus> Driver for (Hd44780<B, Delay>, Simulator) {
    fn perform(&mut self, call: Call, frame: &mut Frame<16, 2>, _: u64) -> Result<(), CutShort> {
        let (lcd, sim) = self;
        // Sleeping through the waits keeps the exhaustive tests quick.
        superloop(sim, |now| {
            let progress = match call {
                Call::Init => lcd.poll_init(now),
                Call::Flush(_) => lcd.poll_flush(frame, now),
                Call::Recover => lcd.poll_recover(frame, now),
                _ => return Ok(perform!(lcd, call, frame)?),
            };
            sim.advance_ns(u64::from(lcd.poll_delay_us(now)) * 900);
            progress.map_err(|error| error.map(cut_short))
        })
    }
}

#[cfg(feature = "async")]
impl<B: hd44780_lcd::asynch::BacklightBus> Driver for hd44780_lcd::asynch::Hd44780<B, Delay> {
    fn perform(
        &mut self,
        call: Call,
        frame: &mut Frame<16, 2>,
        drop_at: u64,
    ) -> Result<(), CutShort> {
        let future = async { perform!(self, call, frame, await) };
        crate::support::styles::drop_at(drop_at, future).unwrap_or(Err(CutShort))
    }
}
