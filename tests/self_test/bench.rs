//! The modules and buses that the self-test runs on.

use crate::support::wires::Wires;
use hd44780_lcd::bus::Line::{self, *};
use hd44780_lcd::bus::{Pcf8574, ReadBus};
use hd44780_lcd::sim::{BackpackWiring, Delay, Fault, Panel, Simulator};
use hd44780_lcd::{Config, Diagnosis, Geometry, Hd44780, Lcd, controller::Controller};

pub const DATA: [Line; 8] = [D0, D1, D2, D3, D4, D5, D6, D7];
pub const CONFIG: Config = Config::new(Geometry::LCD_16X2);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Module {
    Lcd16x2,
    Lcd40x4,
    #[cfg(feature = "hd66717")]
    Hd66717,
}

impl Module {
    pub fn is_hd44780(self) -> bool {
        matches!(self, Self::Lcd16x2 | Self::Lcd40x4)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Link {
    Gpio { four_bit: bool, pull_ups: bool },
    Pcf8574,
}

#[derive(Clone, Copy, Debug)]
pub struct Bench {
    pub module: Module,
    pub link: Link,
    /// The fault strikes a display that was working.
    pub warm: bool,
}

impl Bench {
    pub fn all() -> Vec<Self> {
        let modules = [
            Module::Lcd16x2,
            Module::Lcd40x4,
            #[cfg(feature = "hd66717")]
            Module::Hd66717,
        ];
        let mut benches = Vec::new();
        for (module, warm) in modules.into_iter().flat_map(|m| [(m, false), (m, true)]) {
            for (four_bit, pull_ups) in [(true, true), (true, false), (false, true), (false, false)]
            {
                benches.push(Self { module, link: Link::Gpio { four_bit, pull_ups }, warm });
            }
            if module != Module::Lcd40x4 {
                benches.push(Self { module, link: Link::Pcf8574, warm });
            }
        }
        benches
    }

    pub fn is_four_bit(self) -> bool {
        !matches!(self.link, Link::Gpio { four_bit: false, .. })
    }

    pub fn has_pull_ups(self) -> bool {
        !matches!(self.link, Link::Gpio { pull_ups: false, .. })
    }

    pub fn data_lines(self) -> &'static [Line] {
        if self.is_four_bit() { &DATA[4..] } else { &DATA }
    }

    pub fn control_lines(self) -> &'static [Line] {
        if self.module == Module::Lcd40x4 { &[Rs, Rw, E, E2] } else { &[Rs, Rw, E] }
    }

    pub fn run(self, faults: &[Fault]) -> (Simulator, Diagnosis) {
        let (panel, geometry) = match self.module {
            Module::Lcd16x2 => (Panel::LCD_16X2, Geometry::LCD_16X2),
            Module::Lcd40x4 => (Panel::LCD_40X4, Geometry::LCD_40X4),
            #[cfg(feature = "hd66717")]
            Module::Hd66717 => (
                if self.is_four_bit() {
                    Panel::hd66717_four_bit(2)
                } else {
                    Panel::hd66717_eight_bit(2)
                },
                Geometry::custom(12, &[0x00, 0x10]).unwrap(),
            ),
        };
        let (sim, config) = (Simulator::new(panel), Config::new(geometry));
        let diagnosis = match self.link {
            Link::Gpio { four_bit, pull_ups } => {
                let sim = if pull_ups { sim.clone().with_pull_ups() } else { sim.clone() };
                let wires =
                    if four_bit { Wires::FourBitOpenDrain } else { Wires::EightBitOpenDrain };
                self.on_bus(&sim, wires.bus_for(&sim, &config), config, faults)
            }
            Link::Pcf8574 => {
                self.on_bus(&sim, pcf8574(&sim, BackpackWiring::COMMON), config, faults)
            }
        };
        (sim, diagnosis)
    }

    pub fn on_bus(
        self,
        sim: &Simulator,
        bus: impl ReadBus,
        config: Config,
        faults: &[Fault],
    ) -> Diagnosis {
        #[cfg(feature = "hd66717")]
        if self.module == Module::Hd66717 {
            return self.on_lcd(sim, hd44780_lcd::Hd66717::new(bus, sim.delay(), config), faults);
        }
        self.on_lcd(sim, Hd44780::new(bus, sim.delay(), config), faults)
    }

    pub fn on_lcd(
        self,
        sim: &Simulator,
        mut lcd: Lcd<impl Controller, impl ReadBus, Delay>,
        faults: &[Fault],
    ) -> Diagnosis {
        if self.warm {
            lcd.print("Working").unwrap();
        }
        faults.iter().for_each(|&fault| sim.inject(fault));
        lcd.self_test().unwrap()
    }

    pub fn diagnose(self, fault: Fault) -> Diagnosis {
        self.run(&[fault]).1
    }

    #[track_caller]
    pub fn assert_finds(self, fault: Fault, expected: Diagnosis) {
        assert_eq!(self.diagnose(fault), expected, "{fault:?} on {self:?}");
    }

    #[track_caller]
    pub fn assert_says(self, fault: Fault, words: &str) {
        let said = self.diagnose(fault).to_string();
        assert!(said.contains(words), "{fault:?} on {self:?}: {said}");
    }
}

pub fn pcf8574(sim: &Simulator, board: BackpackWiring) -> Pcf8574<hd44780_lcd::sim::I2c> {
    Pcf8574::new(sim.pcf8574(0x27, board, 100_000), 0x27).with_clock_hz(100_000)
}

pub fn self_test(sim: &Simulator, bus: impl ReadBus, config: Config) -> Diagnosis {
    Hd44780::new(bus, sim.delay(), config).self_test().unwrap()
}

pub fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T)> {
    let with_later = move |index: usize| items[index + 1..].iter().map(move |&b| (items[index], b));
    (0..items.len()).flat_map(with_later)
}

pub fn swapped<const N: usize>(lines: [Line; N], (a, b): (Line, Line)) -> [Line; N] {
    lines.map(|line| {
        if line == a {
            b
        } else if line == b {
            a
        } else {
            line
        }
    })
}

#[track_caller]
pub fn assert_all_well(diagnosis: Diagnosis, expected_us: u32, tolerance_us: u32) {
    let Diagnosis::AllWell { clear_us, .. } = diagnosis else { panic!("{diagnosis}") };
    assert!(clear_us.abs_diff(expected_us) <= tolerance_us, "{clear_us} us, not {expected_us}");
}
