//! The modules by name, each under its own datasheet's limits, and the timing presets.

use std::cell::RefCell;
use std::rc::Rc;

use embedded_hal::digital::{ErrorType, OutputPin};
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::bus::{Bus, FourBit};
use hd44780_lcd::controller::Controller;
use hd44780_lcd::sim::{
    CharacterRom, Delay, DelayFault, Fault, Limits, Moment, Panel, Pin, PinFault, Quirk, Simulator,
    ViolationKind,
};
use hd44780_lcd::{Config, Error, Frame, Geometry, Hd44780, Lcd, Timing};

use crate::support::HEART;
use crate::support::wires::Wires;

/// A module as its datasheet describes it.
struct Sheet {
    config: Config,
    limits: Limits,
    cycle_ns: u64,
    rom: CharacterRom,
    /// Text that tells the ROM from the others, and its codes.
    sample: (&'static str, [u8; 3]),
}

const JAPANESE: (&str, [u8; 3]) = ("¥αä", [0x5C, 0xE0, 0xE1]);

const SPLC780_MODULES: [Sheet; 3] = [
    Sheet {
        config: Config::GWT_C1627A_RGB,
        limits: Limits::SPLC780D_5V,
        cycle_ns: 500,
        rom: CharacterRom::A00,
        sample: JAPANESE,
    },
    Sheet {
        config: Config::GC1602D,
        limits: Limits::SPLC780D_5V,
        cycle_ns: 500,
        rom: CharacterRom::A00,
        sample: JAPANESE,
    },
    Sheet {
        config: Config::GFC1602F,
        limits: Limits::SPLC780D1_5V,
        cycle_ns: 400,
        rom: CharacterRom::Cyrillic,
        sample: ("БЮД", [0xA0, 0xB0, 0xE0]),
    },
];

fn retimed(config: Config, change: impl Fn(Timing) -> Timing) -> Config {
    config.with_timing(change(config.timing()))
}

/// With no margin at all: only the constant's own figures keep the limits.
fn bare(config: Config) -> Config {
    retimed(config, |timing| timing.with_exact_delay().with_rise_time_ns(0))
}

impl Sheet {
    /// Pin calls take no time.
    fn sim(&self, panel: Panel) -> Simulator {
        Simulator::new(panel).with_limits(self.limits).with_rom(self.rom).with_pin_cost_ns(0)
    }

    /// The constant as it is with each delay, and without margins with an exact one.
    fn set_ups(&self) -> [(Config, Option<DelayFault>); 6] {
        [
            (self.config, Some(DelayFault::Ticks { hz: 1_000_000, phase_ns: 999 })),
            (self.config, Some(DelayFault::Ticks { hz: 32_768, phase_ns: 30_000 })),
            (self.config, Some(DelayFault::Short { percent: 5 })),
            (self.config, Some(DelayFault::NanosAsMicros)),
            (retimed(self.config, Timing::with_exact_delay), None),
            (bare(self.config), None),
        ]
    }

    /// Shows the sample at the start, and a glyph in the last cell.
    fn demonstrate<C: Controller, B: Bus>(&self, sim: &Simulator, lcd: &mut Lcd<C, B, Delay>) {
        let (text, codes) = self.sample;
        lcd.print("Gone").unwrap();
        lcd.clear().unwrap();
        lcd.print(text).unwrap();
        lcd.define_glyph(0, &HEART).unwrap();
        lcd.set_cursor(lcd.geometry().columns() - 1, lcd.geometry().rows() - 1).unwrap();
        lcd.print("\0").unwrap();
        assert_eq!([0, 1, 2].map(|address| sim.ddram(address)), codes);
        assert_eq!(sim.glyph(0), HEART);
    }
}

fn delay(sim: &Simulator, fault: Option<DelayFault>) -> Delay {
    fault.map_or_else(|| sim.delay(), |fault| sim.faulty_delay(fault))
}

#[test]
fn the_16x2_modules_keep_their_limits_at_the_slowest_execution() {
    for sheet in SPLC780_MODULES {
        for (config, fault) in sheet.set_ups() {
            for wires in Wires::ALL {
                println!("{config:?} {fault:?} {wires:?}");
                let sim = sheet.sim(Panel::LCD_16X2).with_execution_us(100, 100, 4100);
                let mut lcd = Hd44780::new(wires.bus(&sim), delay(&sim, fault), config);
                sheet.demonstrate(&sim, &mut lcd);
                sim.assert_rows(&[sheet.sample.0, "               \0"]);
                assert_eq!(sim.ddram(0x4F), 0);
            }
        }
    }
}

#[test]
fn the_fastest_modules_figures_break_the_limits_of_the_others() {
    let sim = SPLC780_MODULES[0].sim(Panel::LCD_16X2);
    Wires::FourBit.lcd(&sim, bare(Config::GFC1602F)).init().unwrap();
    for kind in [ViolationKind::EnableHigh, ViolationKind::EnableCycle] {
        assert!(sim.violations().iter().any(|violation| violation.kind() == kind));
    }
}

/// E, noting the time of each change.
struct Probe {
    sim: Simulator,
    pin: Pin,
    changes_ns: Rc<RefCell<Vec<u64>>>,
}

impl Probe {
    fn note_change_from(&self, was_high: bool) {
        if self.sim.is_high(E) == was_high {
            self.changes_ns.borrow_mut().push(self.sim.now_ns());
        }
    }
}

impl ErrorType for Probe {
    type Error = PinFault;
}

impl OutputPin for Probe {
    fn set_low(&mut self) -> Result<(), PinFault> {
        self.note_change_from(true);
        self.pin.set_low()
    }

    fn set_high(&mut self) -> Result<(), PinFault> {
        self.note_change_from(false);
        self.pin.set_high()
    }
}

/// The times at which E rises and falls, in turn, during an init on a 4-bit bus that reads.
fn enable_changes_ns(sheet: &Sheet, config: Config) -> Vec<u64> {
    let sim = sheet.sim(Panel::LCD_16X2);
    let changes_ns = Rc::default();
    let e = Probe { sim: sim.clone(), pin: sim.pin(E), changes_ns: Rc::clone(&changes_ns) };
    let data = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
    let bus = FourBit::open_drain(sim.pin(Rs), sim.pin(Rw), e, data);
    Hd44780::new(bus, sim.delay(), config).init().unwrap();
    changes_ns.take()
}

#[test]
fn each_constant_runs_at_its_datasheets_cycle_time() {
    for sheet in SPLC780_MODULES {
        let changes_ns = enable_changes_ns(&sheet, bare(sheet.config));
        let cycles_ns = changes_ns.windows(3).step_by(2).map(|edges| edges[2] - edges[0]);
        assert_eq!(cycles_ns.min(), Some(sheet.cycle_ns));
    }
}

#[test]
fn the_gwt_c1627a_keeps_e_low_for_230_ns_however_long_it_is_high() {
    let sheet = &SPLC780_MODULES[0];
    let changes_ns = enable_changes_ns(sheet, retimed(sheet.config, Timing::with_exact_delay));
    let lows_ns = changes_ns[1..].chunks_exact(2).map(|edges| edges[1] - edges[0]);
    assert_eq!(lows_ns.min(), Some(230));
}

#[cfg(feature = "hd66717")]
mod wd_c2401p {
    use hd44780_lcd::{Hd66717, InputError};

    use super::*;

    const SHEET: Sheet = Sheet {
        config: Config::WD_C2401P,
        limits: Limits::WD_C2401P,
        cycle_ns: 500,
        rom: CharacterRom::A02,
        sample: ("▶°ä", [0x10, 0xB0, 0xE4]),
    };

    #[test]
    fn it_keeps_its_limits_at_half_its_likely_clock() {
        for (config, fault) in SHEET.set_ups() {
            for wires in [Wires::EightBit, Wires::EightBitOpenDrain] {
                println!("{config:?} {fault:?} {wires:?}");
                let sim = SHEET.sim(Panel::WD_C2401P).with_oscillator_khz(40);
                let mut lcd = Hd66717::new(wires.bus(&sim), delay(&sim, fault), config);
                SHEET.demonstrate(&sim, &mut lcd);
                sim.assert_rows(&["▶°ä                    \0"]);
                assert_eq!(sim.ddram(0x1B), 0);
            }
        }
    }

    #[test]
    fn it_needs_an_hd66717_and_eight_bits() {
        let sim = Simulator::new(Panel::WD_C2401P);
        let refused = Err(InputError::Module.into());
        assert_eq!(Hd66717::new(sim.four_bit(), sim.delay(), SHEET.config).init(), refused);
        assert_eq!(Hd44780::new(sim.eight_bit(), sim.delay(), SHEET.config).init(), refused);
        assert_eq!(sim.counts().calls(), 0);
    }
}

mod presets {
    use super::*;

    const TEXT: [&str; 2] = ["First row", "Second row"];

    fn lcd(sim: &Simulator, wires: Wires, timing: Timing) -> crate::support::wires::TestLcd {
        wires.lcd(sim, Config::new(Geometry::LCD_16X2).with_timing(timing))
    }

    fn frame() -> Frame<16, 2> {
        let mut frame = Frame::new(&Config::new(Geometry::LCD_16X2));
        frame.define_glyph(0, &HEART).unwrap();
        frame.print(&TEXT.join("\n"));
        frame
    }

    /// Whether a new driver gets the text on the screen, with no rule broken.
    fn works(sim: &Simulator, wires: Wires, timing: Timing) -> bool {
        sim.clear_violations();
        let mut lcd = lcd(sim, wires, timing);
        let is_sent = lcd.flush(&mut frame()).is_ok();
        let is_shown = sim.rows().iter().map(|row| row.trim_end()).eq(TEXT);
        is_sent && is_shown && sim.violations().is_empty()
    }

    fn oled() -> Simulator {
        Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::Ws0010).with_pin_cost_ns(0)
    }

    /// An OLED as a restart of the firmware finds it, maybe with the high nibble of a byte.
    fn warm_oled(wires: Wires, nibble: Option<u8>) -> Simulator {
        let sim = oled();
        lcd(&sim, wires, Timing::WS0010).print("Old").unwrap();
        if let Some(nibble) = nibble {
            sim.pin(Rs).set_low().unwrap();
            sim.pin(Rw).set_low().unwrap();
            for (bit, line) in [D4, D5, D6, D7].into_iter().enumerate() {
                sim.pin(line).set_state((nibble >> bit & 1 == 1).into()).unwrap();
            }
            sim.inject(Fault::StrayPulse);
        }
        sim
    }

    #[test]
    fn old_160_khz_parts_work_with_their_preset_and_not_with_the_default() {
        let old = || Simulator::new(Panel::LCD_16X2).with_execution_us(120, 120, 4900);
        for wires in Wires::ALL {
            assert!(works(&old(), wires, Timing::OLD_160_KHZ), "{wires:?}");
            assert!(works(&old(), wires, Timing::OLD_160_KHZ.with_exact_delay()), "{wires:?}");
        }
        assert!(!works(&old(), Wires::FourBit, Timing::default()));
    }

    const OLED_TIMINGS: [Timing; 2] = [Timing::WS0010, Timing::WS0010.with_exact_delay()];

    #[test]
    fn a_ws0010_starts_from_cold_and_from_warm() {
        for wires in Wires::ALL {
            for timing in OLED_TIMINGS {
                assert!(works(&oled(), wires, timing), "{wires:?}");
                assert!(works(&warm_oled(wires, None), wires, timing), "{wires:?}");
            }
        }
    }

    fn assert_ws0010_starts_after_any_stray_nibble(wirings: [Wires; 2]) {
        for (wires, nibble) in wirings.into_iter().flat_map(|w| (0..16).map(move |n| (w, n))) {
            for timing in OLED_TIMINGS {
                assert!(
                    works(&warm_oled(wires, Some(nibble)), wires, timing),
                    "{wires:?} {nibble}"
                );
            }
        }
    }

    #[test]
    fn a_ws0010_starts_from_half_a_byte() {
        assert_ws0010_starts_after_any_stray_nibble([Wires::FourBit, Wires::FourBitOpenDrain]);
    }

    #[test]
    fn a_ws0010_on_8_bits_starts_even_if_a_spike_put_it_in_4_bit_mode() {
        assert_ws0010_starts_after_any_stray_nibble([Wires::EightBit, Wires::EightBitOpenDrain]);
    }

    #[test]
    fn the_default_timing_fails_on_a_ws0010() {
        for wires in Wires::ALL {
            assert!(!works(&oled(), wires, Timing::default()), "{wires:?}");
        }
        // Its longer clear is not all: the usual flowchart cannot find its nibble phase.
        let patient = Timing::default().with_clear_us(6200);
        let phases = [None, Some(8)].map(|nibble| warm_oled(Wires::FourBit, nibble));
        assert!(!phases.iter().all(|sim| works(sim, Wires::FourBit, patient)));
    }

    /// Strikes at each of the first edges of a flush, and so in both nibble phases.
    fn assert_ws0010_recovers(fault: Fault) {
        for (wires, edge) in Wires::ALL.into_iter().flat_map(|w| (0..60).map(move |e| (w, e))) {
            println!("{wires:?} at edge {edge}");
            let (sim, mut frame) = (oled(), frame());
            let mut lcd = lcd(&sim, wires, Timing::WS0010);
            lcd.init().unwrap();
            sim.inject_at(Moment::Edge(edge), fault);
            assert!(matches!(lcd.flush(&mut frame), Ok(()) | Err(Error::Timeout)));
            if fault == Fault::PowerLoss {
                // Once more, so that recovery finds the supply only just back.
                sim.inject(fault);
            }
            sim.clear_violations();
            lcd.recover(&mut frame).unwrap();
            sim.assert_rows(&TEXT);
            assert_eq!(sim.glyph(0), HEART);
        }
    }

    #[test]
    fn a_ws0010_recovers_from_a_stray_pulse() {
        assert_ws0010_recovers(Fault::StrayPulse);
    }

    #[test]
    fn a_ws0010_recovers_from_a_power_loss() {
        assert_ws0010_recovers(Fault::PowerLoss);
    }
}
