//! The modules and the buses, with what their datasheets say of them.

use std::fmt;

use hd44780_lcd::sim::{Delay, DelayFault, Panel, Simulator};
use hd44780_lcd::{CharacterSize, Config, Geometry, Overflow, Rom, Timing};

use crate::step::names::*;
use crate::support::FASTEST;
use crate::support::wires::Wires;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chip {
    Hd44780,
    /// With the contrast of the module's constant.
    St7032(u8),
    /// With the contrast of its `Config`.
    Us2066(u8),
    Hd66717,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bus {
    Gpio(Wires),
    GpioWithReset(Wires),
    Pcf8574,
    /// R/W is grounded, so pin 1 is spare. The backlight is active low, and writes have one byte.
    Pcf8574WriteOnly,
    Mcp23008,
    RgbPlate,
    /// The display is on port A, and writes are short.
    Mcp23017,
    Hc595,
    I2c,
    Spi,
}

impl Bus {
    pub fn can_read(self) -> bool {
        match self {
            Self::Gpio(wires) | Self::GpioWithReset(wires) => Wires::READABLE.contains(&wires),
            _ => self == Self::Pcf8574,
        }
    }

    pub fn is_four_bit(self) -> bool {
        match self {
            Self::Gpio(wires) | Self::GpioWithReset(wires) => wires.is_four_bit(),
            _ => !matches!(self, Self::I2c | Self::Spi),
        }
    }

    pub fn is_expander(self) -> bool {
        use Bus::*;
        matches!(self, Pcf8574 | Pcf8574WriteOnly | Mcp23008 | RgbPlate | Mcp23017)
    }

    pub fn has_backlight(self) -> bool {
        self.is_expander() || self == Self::Hc595
    }

    pub fn spare_pins(self) -> std::ops::Range<u8> {
        match self {
            Self::Pcf8574WriteOnly => 1..2,
            Self::Mcp23008 => 0..1,
            Self::RgbPlate => 5..6,
            Self::Mcp23017 => 8..16,
            _ => 0..0,
        }
    }
}

/// How DDRAM is divided.
#[derive(Clone, Copy)]
pub struct Lines {
    pub starts: &'static [u8],
    pub length: u8,
}

const ONE_LINE: Lines = Lines { starts: &[0x00], length: 80 };
const TWO_LINES: Lines = Lines { starts: &[0x00, 0x40], length: 40 };
const THREE_LINES: Lines = Lines { starts: &[0x00, 0x10, 0x20], length: 16 };
const FOUR_LINES: Lines = Lines { starts: &[0x00, 0x20, 0x40, 0x60], length: 20 };
const TWO_CONTROLLERS: Lines = Lines { starts: &[0x00, 0x40, 0x80, 0xC0], length: 40 };
const HD66717_LINES: Lines = Lines { starts: &[0x00, 0x10, 0x20, 0x30, 0x40], length: 12 };

#[derive(Clone)]
pub struct Module {
    pub name: &'static str,
    pub chip: Chip,
    pub panel: Panel,
    config: Config,
    pub columns: u8,
    pub rows: u8,
    /// The address of each row, or of each half of a split row.
    pub starts: &'static [u8],
    pub lines: Lines,
    pub is_tall: bool,
    pub buses: Vec<Bus>,
}

impl Module {
    /// An HD44780 on every parallel bus.
    fn new(name: &'static str, panel: Panel, geometry: Geometry, starts: &'static [u8]) -> Self {
        use Bus::*;
        let backpacks = [Pcf8574, Pcf8574WriteOnly, Mcp23008, RgbPlate, Mcp23017, Hc595];
        Self {
            name,
            chip: Chip::Hd44780,
            panel,
            config: Config::new(geometry),
            columns: geometry.columns(),
            rows: geometry.rows(),
            starts,
            lines: if starts.len() == 1 { ONE_LINE } else { TWO_LINES },
            is_tall: false,
            buses: [&Wires::ALL.map(Gpio)[..], &backpacks].concat(),
        }
    }

    fn named(
        name: &'static str,
        panel: Panel,
        config: Config,
        lines: Lines,
        buses: &[Bus],
    ) -> Self {
        let starts = &lines.starts[..config.geometry().rows().into()];
        Self {
            config,
            lines,
            buses: buses.into(),
            ..Self::new(name, panel, config.geometry(), starts)
        }
    }

    pub fn all() -> Vec<Self> {
        use {Bus::*, Config as C, Geometry as G, Panel as P};
        let (new, named) = (Self::new, Self::named);
        let (one, two, swapped) = (&[0x00], &[0x00, 0x40], &[0x40, 0x00]);
        let on_gpio_and = |buses: &[Bus]| [&Wires::ALL.map(Gpio)[..], buses].concat();
        let st7032 = |name, panel, config, lines, contrast| Self {
            chip: Chip::St7032(contrast),
            ..named(name, panel, config, lines, &on_gpio_and(&[I2c, Spi, Pcf8574]))
        };
        let us2066 = |name, panel, config, contrast| Self {
            chip: Chip::Us2066(contrast),
            ..named(
                name,
                panel,
                config,
                FOUR_LINES,
                &[I2c, Gpio(Wires::EightBit), Gpio(Wires::EightBitOpenDrain)],
            )
        };
        let hd66717 = |name, panel, config, wires: [Wires; 2]| Self {
            chip: Chip::Hd66717,
            ..named(
                name,
                panel,
                config,
                HD66717_LINES,
                &[wires.map(Gpio), wires.map(GpioWithReset)].concat(),
            )
        };
        let rows_of_12 = |rows| C::new(G::custom(12, &HD66717_LINES.starts[..rows]).unwrap());
        let four_bit = [Wires::FourBit, Wires::FourBitOpenDrain];
        let eight_bit = [Wires::EightBit, Wires::EightBitOpenDrain];
        let tall = C::new(G::LCD_16X1).with_character_size(CharacterSize::Dots5x10);
        vec![
            new("8x1", P::LCD_8X1, G::LCD_8X1, one),
            new("16x1", P::LCD_16X1, G::LCD_16X1, one),
            Self { config: tall, is_tall: true, ..new("16x1 tall", P::LCD_16X1, G::LCD_16X1, one) },
            new("16x1 split", P::LCD_16X1_SPLIT, G::LCD_16X1_SPLIT, two),
            new("20x1", P::LCD_20X1, G::LCD_20X1, one),
            new("20x1 split", P::LCD_20X1_SPLIT, G::LCD_20X1_SPLIT, two),
            new("24x1", P::LCD_24X1, G::LCD_24X1, one),
            new("40x1", P::LCD_40X1, G::LCD_40X1, one),
            new("40x1 split", P::LCD_40X1_SPLIT, G::LCD_40X1_SPLIT, two),
            new("8x2", P::LCD_8X2, G::LCD_8X2, two),
            new("16x2", P::LCD_16X2, G::LCD_16X2, two),
            new("16x2 swapped", P::custom(16, swapped), G::custom(16, swapped).unwrap(), swapped),
            new("20x2", P::LCD_20X2, G::LCD_20X2, two),
            new("24x2", P::LCD_24X2, G::LCD_24X2, two),
            new("40x2", P::LCD_40X2, G::LCD_40X2, two),
            new("16x4", P::LCD_16X4, G::LCD_16X4, &[0x00, 0x40, 0x10, 0x50]),
            new("20x4", P::LCD_20X4, G::LCD_20X4, &[0x00, 0x40, 0x14, 0x54]),
            named(
                "40x4",
                P::LCD_40X4,
                C::new(G::LCD_40X4),
                TWO_CONTROLLERS,
                &on_gpio_and(&[Pcf8574]),
            ),
            named("KS0073", P::KS0073_20X4, C::KS0073_20X4, FOUR_LINES, &on_gpio_and(&[Pcf8574])),
            named("AiP31068", P::aip31068(16, 2), C::new(G::LCD_16X2), TWO_LINES, &[I2c]),
            st7032("ST7032", P::st7032(16, 2), C::AQM1602_3V3, TWO_LINES, 35),
            st7032("ST7036 8x1", P::st7036(8, 1), C::DOGM081_3V3, ONE_LINE, 28),
            st7032("ST7036 16x3", P::st7036(16, 3), C::DOGM163_3V3, THREE_LINES, 18),
            us2066("US2066 16x2", P::us2066(16, 2), C::US2066_16X2, 127),
            us2066("US2066 20x4", P::us2066(20, 4), C::US2066_20X4.with_contrast(2), 2),
            hd66717("HD66717 12x3", P::hd66717_eight_bit(3), rows_of_12(3), eight_bit),
            hd66717("HD66717 12x4", P::hd66717_eight_bit(4), rows_of_12(4), eight_bit),
            hd66717("HD66717 4-bit", P::hd66717_four_bit(3), rows_of_12(3), four_bit),
            Self {
                starts: &[0x00, 0x10],
                ..hd66717("WD-C2401P", P::WD_C2401P, C::WD_C2401P, eight_bit)
            },
        ]
    }

    /// The length of a row, or of half of a split row.
    pub fn run(&self) -> u8 {
        self.columns * self.rows / self.starts.len() as u8
    }

    /// The DDRAM address of each cell, in reading order.
    pub fn addresses(&self) -> impl Iterator<Item = u8> {
        self.starts.iter().flat_map(|&start| start..start + self.run())
    }

    pub fn slots(&self) -> u8 {
        if self.is_tall || self.chip == Chip::Hd66717 { 4 } else { 8 }
    }

    /// The bytes of CGRAM from one slot to the next.
    pub fn slot_size(&self) -> u8 {
        if self.is_tall { 16 } else { 8 }
    }

    pub fn has_two_controllers(&self) -> bool {
        (self.columns, self.rows) == (40, 4)
    }
}

/// A controller's oscillator, the waits that the driver is given for it, and the fault of its delay.
#[derive(Clone, Copy)]
pub struct Clocks {
    pub oscillator_khz: u32,
    pub timing: Timing,
    pub delay: Option<DelayFault>,
}

/// The hardware, and the way in which a program uses it.
#[derive(Clone)]
pub struct Setup {
    pub module: Module,
    pub bus: Bus,
    pub is_async: bool,
    pub clips: bool,
    /// Calls go through `CharacterDisplay` where it has them.
    pub uses_trait: bool,
    /// An HD44780 has the shortest legal waits, and a busy flag clears after a few reads.
    pub is_brisk: bool,
    /// The time from one poll to the next. From 1 ms on, the program counts milliseconds.
    pub pass_us: u32,
    pub clocks: Option<Clocks>,
}

impl Setup {
    pub fn new(module: &Module, bus: Bus) -> Self {
        let (is_async, clips, uses_trait, is_brisk) = (false, false, false, true);
        Self {
            module: module.clone(),
            bus,
            is_async,
            clips,
            uses_trait,
            is_brisk,
            pass_us: 30,
            clocks: None,
        }
    }

    pub fn of(module: &str, bus: Bus) -> Self {
        Self::new(Module::all().iter().find(|it| it.name == module).unwrap(), bus)
    }

    /// Each of these modules on each of its buses.
    pub fn each(modules: &[&str]) -> Vec<Self> {
        let modules = Module::all().into_iter().filter(|module| modules.contains(&module.name));
        modules
            .flat_map(|it| it.buses.clone().into_iter().map(move |bus| Self::new(&it, bus)))
            .collect()
    }

    /// The model knows the codes of one ROM, so every module is declared to have it.
    pub fn config(&self) -> Config {
        let config = self.module.config.with_rom(&Rom::A00).with_overflow(self.overflow());
        match self.clocks {
            Some(clocks) => config.with_timing(clocks.timing),
            None if self.is_brisk && self.module.chip == Chip::Hd44780 => {
                config.with_timing(FASTEST)
            }
            None => config,
        }
    }

    pub fn simulator(&self) -> Simulator {
        let sim = Simulator::new(self.module.panel);
        match (self.clocks, self.is_brisk) {
            (Some(clocks), _) => sim.with_pin_cost_ns(0).with_oscillator_khz(clocks.oscillator_khz),
            (None, true) if self.can_read() => sim.with_pin_cost_ns(0).with_execution_us(2, 2, 6),
            (None, true) => sim.with_pin_cost_ns(0),
            (None, false) => sim,
        }
    }

    pub fn delay(&self, sim: &Simulator) -> Delay {
        self.clocks
            .and_then(|clocks| clocks.delay)
            .map_or(sim.delay(), |fault| sim.faulty_delay(fault))
    }

    pub fn overflow(&self) -> Overflow {
        if self.clips { Overflow::Clip } else { Overflow::Wrap }
    }

    pub fn can_read(&self) -> bool {
        // The backpack of a 40x4 panel has E2 in place of R/W.
        self.bus.can_read() && !(self.bus == Bus::Pcf8574 && self.module.has_two_controllers())
    }

    /// An HD66717 on a 4-bit bus can only be reset.
    pub fn can_resync(&self) -> bool {
        !(self.module.chip == Chip::Hd66717 && self.bus.is_four_bit())
    }

    pub fn has_reset(&self) -> bool {
        matches!(self.bus, Bus::GpioWithReset(_))
    }

    /// Whether a program can take `step`, and go on after it.
    pub fn has(&self, step: &Step) -> bool {
        let survives_faults = self.can_resync() || self.has_reset();
        match step {
            Lcd(call) => self.has_call(call),
            Polls(..) | Loop { .. } => !self.is_async,
            After(..) | Now(StrayPulse) => survives_faults,
            RestartAfter(..) => self.bus == Bus::RgbPlate,
            DropAt(_) => survives_faults && self.is_async,
            _ => true,
        }
    }

    pub fn has_call(&self, call: &Call) -> bool {
        let (chip, is_hd66717) = (self.module.chip, self.module.chip == Chip::Hd66717);
        match call {
            SelfTest | ShowTestPattern | Once(_) | Text(FmtWrite | Uwrite, _) => !self.is_async,
            SetAutoscroll(_) | ShiftDisplay(_) => !is_hd66717,
            DefineTallGlyph(..) | ReadTallGlyph(_) => chip == Chip::Hd44780,
            Set(Contrast(_)) => chip != Chip::Hd44780,
            Set(IconDisplay(_) | Icons(..)) => matches!(chip, Chip::St7032(_)),
            Set(_) | Sleep | Standby | Wake | WriteRam(Segram, ..) | ReadRam(Segram, ..) => {
                is_hd66717
            }
            SetBacklight(_) => self.bus.has_backlight(),
            SetPin(..) | ReadPin(_) => self.bus.is_expander(),
            SetColor(_) | ReadButtons(_) => matches!(self.bus, Bus::RgbPlate | Bus::Mcp23017),
            _ => true,
        }
    }
}

impl fmt::Display for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { module, bus, is_async, clips, uses_trait, is_brisk, pass_us, .. } = self;
        write!(f, "Setup {{ is_async: {is_async}, clips: {clips}, uses_trait: {uses_trait}, ")?;
        write!(
            f,
            "is_brisk: {is_brisk}, pass_us: {pass_us}, ..Setup::of({:?}, {bus:?}) }}",
            module.name
        )
    }
}
