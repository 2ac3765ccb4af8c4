//! The self-test names each injected fault, and the manual shows what the test pattern does.

mod support;

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::Line::{self, *};
use hd44780_lcd::bus::{Connection, EightBit, FourBit, Pcf8574, ReadBus, Wiring};
use hd44780_lcd::sim::{Backpack, Delay, DelayFault, Fault, Moment, Panel, Quirk, Simulator};
use hd44780_lcd::{
    CharacterSize, Config, Diagnosis, Error, Font, Frame, Geometry, Hd44780, InputError, Lcd,
    Timing, controller::Controller,
};
use support::FASTEST;
use support::wires::Wires;

const DATA: [Line; 8] = [D0, D1, D2, D3, D4, D5, D6, D7];
const CONFIG: Config = Config::new(Geometry::LCD_16X2);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Module {
    Lcd16x2,
    Lcd40x4,
    #[cfg(feature = "hd66717")]
    Hd66717,
}

impl Module {
    fn is_hd44780(self) -> bool {
        matches!(self, Self::Lcd16x2 | Self::Lcd40x4)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Link {
    Gpio { four_bit: bool, pull_ups: bool },
    Pcf8574,
}

#[derive(Clone, Copy, Debug)]
struct Bench {
    module: Module,
    link: Link,
    /// The fault strikes a display that was working.
    warm: bool,
}

impl Bench {
    fn all() -> Vec<Self> {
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

    fn is_four_bit(self) -> bool {
        !matches!(self.link, Link::Gpio { four_bit: false, .. })
    }

    fn has_pull_ups(self) -> bool {
        !matches!(self.link, Link::Gpio { pull_ups: false, .. })
    }

    fn data_lines(self) -> &'static [Line] {
        if self.is_four_bit() { &DATA[4..] } else { &DATA }
    }

    fn control_lines(self) -> &'static [Line] {
        if self.module == Module::Lcd40x4 { &[Rs, Rw, E, E2] } else { &[Rs, Rw, E] }
    }

    fn run(self, faults: &[Fault]) -> (Simulator, Diagnosis) {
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
            Link::Pcf8574 => self.on_bus(&sim, pcf8574(&sim, Backpack::COMMON), config, faults),
        };
        (sim, diagnosis)
    }

    fn on_bus(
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

    fn on_lcd(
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

    fn diagnose(self, fault: Fault) -> Diagnosis {
        self.run(&[fault]).1
    }

    #[track_caller]
    fn assert_finds(self, fault: Fault, expected: Diagnosis) {
        assert_eq!(self.diagnose(fault), expected, "{fault:?} on {self:?}");
    }

    #[track_caller]
    fn assert_says(self, fault: Fault, words: &str) {
        let said = self.diagnose(fault).to_string();
        assert!(said.contains(words), "{fault:?} on {self:?}: {said}");
    }
}

fn pcf8574(sim: &Simulator, board: Backpack) -> Pcf8574<hd44780_lcd::sim::I2c> {
    Pcf8574::new(sim.pcf8574(0x27, board, 100_000), 0x27).with_clock_hz(100_000)
}

fn self_test(sim: &Simulator, bus: impl ReadBus, config: Config) -> Diagnosis {
    Hd44780::new(bus, sim.delay(), config).self_test().unwrap()
}

fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T)> {
    let with_later = move |index: usize| items[index + 1..].iter().map(move |&b| (items[index], b));
    (0..items.len()).flat_map(with_later)
}

fn swapped<const N: usize>(lines: [Line; N], (a, b): (Line, Line)) -> [Line; N] {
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
fn assert_all_well(diagnosis: Diagnosis, expected_us: u32, tolerance_us: u32) {
    let Diagnosis::AllWell { clear_us, .. } = diagnosis else { panic!("{diagnosis}") };
    assert!(clear_us.abs_diff(expected_us) <= tolerance_us, "{clear_us} us, not {expected_us}");
}

#[test]
fn a_sound_display_is_all_well_and_left_clear_with_no_rule_broken() {
    for bench in Bench::all() {
        let (sim, diagnosis) = bench.run(&[]);
        // An HD66717 takes 310 clocks at 80 kHz.
        assert_all_well(diagnosis, if bench.module.is_hd44780() { 1520 } else { 3875 }, 25);
        sim.assert_rows(&[]);
        assert!(sim.state().is_display_on(), "{bench:?}");
    }
}

#[test]
fn the_clear_time_follows_the_oscillator() {
    for (khz, clear_us) in [(125, 3283), (190, 2160), (270, 1520), (350, 1173)] {
        for wires in Wires::READABLE {
            let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz);
            assert_all_well(self_test(&sim, wires.bus(&sim), CONFIG), clear_us, 5);
            sim.assert_no_violations();
        }
        let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(khz);
        assert_all_well(self_test(&sim, pcf8574(&sim, Backpack::COMMON), CONFIG), clear_us, 25);
        sim.assert_no_violations();
    }
}

#[test]
fn the_clear_time_is_as_exact_as_the_delay() {
    for (fault, tolerance_us) in [
        (DelayFault::Ticks { hz: 32_768, phase_ns: 30_000 }, 200),
        (DelayFault::Short { percent: 5 }, 85),
        (DelayFault::NanosAsMicros, 5),
    ] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Hd44780::new(sim.four_bit_open_drain(), sim.faulty_delay(fault), CONFIG);
        assert_all_well(lcd.self_test().unwrap(), 1520, tolerance_us);
        sim.assert_no_violations();
    }
}

#[test]
fn other_layouts_timings_and_clones_are_all_well() {
    let tall = Config::new(Geometry::LCD_16X1).with_character_size(CharacterSize::Dots5x10);
    let module = |panel| Simulator::new(panel);
    let clone = |quirk| module(Panel::LCD_16X2).with_quirk(quirk);
    for wires in Wires::READABLE {
        for (sim, config, clear_us) in [
            (module(Panel::LCD_16X1), tall, 1520),
            (module(Panel::LCD_16X1_SPLIT), Config::new(Geometry::LCD_16X1_SPLIT), 1520),
            (module(Panel::LCD_20X4), Config::new(Geometry::LCD_20X4), 1520),
            (module(Panel::LCD_16X2), CONFIG.with_timing(FASTEST), 1520),
            (module(Panel::LCD_16X2), CONFIG.with_timing(FASTEST.without_busy_flag()), 1520),
            (clone(Quirk::KeepsAddressOnClear), CONFIG, 1520),
            (clone(Quirk::Ws0010), CONFIG.with_timing(Timing::WS0010), 6200),
        ] {
            assert_all_well(self_test(&sim, wires.bus(&sim), config), clear_us, 20);
            sim.assert_rows(&[]);
        }
    }
}

#[test]
fn a_vfd_that_the_measurement_puts_out_of_step_ends_in_step() {
    let sim = Simulator::new(Panel::LCD_16X2).with_quirk(Quirk::HighNibbleWhileBusy);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    assert_all_well(lcd.self_test().unwrap(), 1520, 20);
    sim.clear_violations();
    lcd.print("OK").unwrap();
    sim.assert_rows(&["OK"]);
}

#[test]
fn waits_that_are_too_short_are_not_blamed_on_the_module() {
    let assert_too_slow = |diagnosis, expected_us: u32| {
        let Diagnosis::TooSlow { clear_us, .. } = diagnosis else { panic!("{diagnosis}") };
        assert!(clear_us.abs_diff(expected_us) < 250, "{clear_us} us, not {expected_us}");
    };
    let timed = CONFIG.with_timing(Timing::DEFAULT.without_busy_flag());
    for (instruction, data, clear) in [(38, 43, 4500), (38, 150, 1520), (150, 43, 1520)] {
        let sim = Simulator::new(Panel::LCD_16X2).with_execution_us(instruction, data, clear);
        assert_too_slow(self_test(&sim, sim.four_bit_open_drain(), timed), clear);
    }

    let sim = Simulator::new(Panel::LCD_16X2).with_rise_time_ns(3000);
    assert_too_slow(self_test(&sim, sim.four_bit_open_drain(), CONFIG.with_timing(FASTEST)), 1520);

    let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(190);
    let declared_too_low =
        Pcf8574::new(sim.pcf8574(0x27, Backpack::COMMON, 400_000), 0x27).with_clock_hz(100_000);
    assert_too_slow(self_test(&sim, declared_too_low, CONFIG), 2160);
}

#[test]
fn the_busy_flag_makes_up_for_a_slow_module() {
    let sim = Simulator::new(Panel::LCD_16X2).with_oscillator_khz(80);
    assert_all_well(self_test(&sim, sim.four_bit_open_drain(), CONFIG), 5130, 5);
}

#[test]
fn no_module_is_told_from_rw_tied_low() {
    for bench in Bench::all() {
        bench.assert_finds(Fault::Stuck(Rw, Low), Diagnosis::RwTiedLow);
        if let Link::Gpio { pull_ups: true, .. } = bench.link {
            bench.assert_says(Fault::NoModule, "so does no module if the board has pull-ups");
        } else {
            bench.assert_finds(Fault::NoModule, Diagnosis::NoModule);
        }
    }
}

#[test]
fn rw_grounded_behind_a_backpack_is_among_the_causes_named() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let said =
        self_test(&sim, pcf8574(&sim, Backpack::new(0, 2, [4, 5, 6, 7])), CONFIG).to_string();
    assert!(said.contains("R/W grounded at the module"), "{said}");
}

#[test]
fn each_stuck_data_line_is_named() {
    for bench in Bench::all() {
        for &line in bench.data_lines() {
            bench.assert_finds(Fault::Stuck(line, Low), Diagnosis::StuckLow(line));
            bench.assert_finds(Fault::Stuck(line, High), Diagnosis::StuckHigh(line));
        }
    }
}

#[test]
fn each_broken_data_line_is_named() {
    for bench in Bench::all() {
        let seen_as = if bench.has_pull_ups() { Diagnosis::StuckHigh } else { Diagnosis::StuckLow };
        for &line in bench.data_lines() {
            let found = bench.diagnose(Fault::Open(line));
            // Garbled instructions can put an HD66717 to sleep, and it then shows too little.
            let may_be_vague = bench.has_pull_ups() && !bench.module.is_hd44780();
            let is_right = found == seen_as(line) || may_be_vague && found == Diagnosis::Garbled;
            assert!(is_right, "{line} on {bench:?}: {found}");
            assert!(seen_as(line).to_string().contains("broken wire"));
        }
    }
}

#[test]
fn each_short_of_a_data_line_is_named() {
    for bench in Bench::all() {
        let lines = [bench.control_lines(), bench.data_lines()].concat();
        for (a, b) in pairs(&lines).filter(|(_, b)| DATA.contains(b)) {
            bench.assert_finds(Fault::Shorted(a, b), Diagnosis::Shorted(a, b));
        }
    }
}

#[test]
fn a_bad_control_line_is_named_or_among_the_causes() {
    for bench in Bench::all() {
        bench.assert_finds(Fault::Stuck(Rw, High), Diagnosis::StuckHigh(Rw));
        bench.assert_finds(Fault::Open(Rw), Diagnosis::StuckHigh(Rw));
        for fault in [Fault::Stuck(Rs, Low), Fault::Stuck(Rs, High), Fault::Open(Rs)] {
            bench.assert_says(fault, "check RS");
        }
        if bench.module == Module::Lcd40x4 {
            for line in [E, E2] {
                bench.assert_finds(Fault::Stuck(line, Low), Diagnosis::StuckLow(line));
                bench.assert_finds(Fault::Open(line), Diagnosis::StuckLow(line));
                bench.assert_finds(Fault::Stuck(line, High), Diagnosis::Garbled);
            }
        } else {
            bench.assert_says(Fault::Stuck(E, Low), "a dead E");
            bench.assert_says(Fault::Open(E), "a dead E");
            bench.assert_finds(Fault::Stuck(E, High), Diagnosis::StuckHigh(E));
        }
    }
}

#[test]
fn a_short_between_control_lines_is_not_blamed_on_another_line() {
    for bench in Bench::all() {
        for (a, b) in pairs(bench.control_lines()) {
            let words = if (a, b) == (E, E2) { "a dead E" } else { "check RS, R/W, E" };
            bench.assert_says(Fault::Shorted(a, b), words);
        }
    }
}

#[test]
fn swapped_data_lines_are_never_all_well() {
    for pair in pairs(&DATA) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let data = swapped(DATA, pair).map(|line| sim.open_drain_pin(line));
        let bus = EightBit::open_drain(sim.pin(Rs), sim.pin(Rw), sim.pin(E), data);
        assert_eq!(self_test(&sim, bus, CONFIG), Diagnosis::Garbled, "{pair:?}");
    }
    for pair in pairs(&DATA[4..]) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let data = swapped([D4, D5, D6, D7], pair).map(|line| sim.open_drain_pin(line));
        let bus = FourBit::open_drain(sim.pin(Rs), sim.pin(Rw), sim.pin(E), data);
        assert_eq!(self_test(&sim, bus, CONFIG), Diagnosis::Garbled, "{pair:?}");
    }
}

#[test]
fn swapped_control_lines_and_a_wrong_wiring_are_among_the_causes_named() {
    for pair in pairs(&[Rs, Rw, E]) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let [rs, rw, e] = swapped([Rs, Rw, E], pair).map(|line| sim.pin(line));
        let data = [D4, D5, D6, D7].map(|line| sim.open_drain_pin(line));
        let said = self_test(&sim, FourBit::open_drain(rs, rw, e, data), CONFIG).to_string();
        assert!(said.contains("check RS, R/W, E") || said.contains("a dead E"), "{pair:?}: {said}");
    }
    let boards = [
        (Wiring::COMMON, Backpack::COMMON),
        (Wiring::MJKDZ, Backpack::new(6, 4, [0, 1, 2, 3]).with_rw(5)),
        (Wiring::LCDXIO, Backpack::new(4, 6, [0, 1, 2, 3]).with_rw(5)),
        (Wiring::JOY_IT, Backpack::new(4, 7, [0, 1, 2, 3]).with_rw(5)),
    ];
    for (a, b) in pairs(&boards) {
        for (wiring, board) in [(a.0, b.1), (b.0, a.1)] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let said =
                self_test(&sim, pcf8574(&sim, board).with_wiring(wiring), CONFIG).to_string();
            assert!(said.contains("Wiring"), "{wiring:?} on {board:?}: {said}");
        }
    }
}

#[test]
fn a_bad_bit_of_ram_is_located() {
    for bench in Bench::all().into_iter().filter(|bench| !bench.warm && bench.has_pull_ups()) {
        let (text, glyphs): (&[u8], &[u8]) = match bench.module {
            Module::Lcd16x2 => (&[0x00, 0x27, 0x40, 0x67], &[0x00, 0x3F]),
            Module::Lcd40x4 => (&[0x05, 0x80, 0xE7], &[0x11, 0xBF]),
            #[cfg(feature = "hd66717")]
            Module::Hd66717 => (&[0x00, 0x1B, 0x4B], &[0x00, 0x1F]),
        };
        for (&address, bit) in text.iter().zip([0, 7, 5, 2]) {
            let words = format!("bad RAM at DDRAM address {address:#04x}");
            bench.assert_says(Fault::BadRam { address, bit }, &words);
        }
        for (&address, bit) in glyphs.iter().zip([0, 4]) {
            let words = format!("bad RAM at CGRAM address {address:#04x}");
            bench.assert_says(Fault::BadGlyphRam { address, bit }, &words);
        }
    }
}

#[cfg(feature = "hd66717")]
#[test]
fn the_wrong_controller_type_is_among_the_causes_named() {
    let sim = Simulator::new(Panel::WD_C2401P);
    assert_eq!(self_test(&sim, sim.eight_bit_open_drain(), CONFIG), Diagnosis::Garbled);

    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd =
        hd44780_lcd::Hd66717::new(sim.eight_bit_open_drain(), sim.delay(), Config::WD_C2401P);
    assert_eq!(lcd.self_test(), Ok(Diagnosis::Garbled));
}

#[test]
fn after_a_repair_the_next_call_works_at_the_configured_speed() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    sim.inject(Fault::Stuck(Rs, Low));
    assert_eq!(lcd.self_test(), Ok(Diagnosis::Garbled));
    sim.repair();
    sim.clear_violations();
    lcd.print("Mended").unwrap();
    let start_ns = sim.now_ns();
    lcd.print("!").unwrap();
    assert!(sim.now_ns() - start_ns < 200_000);
    sim.assert_rows(&["Mended!"]);
}

#[test]
fn a_bus_error_is_an_error_and_the_next_call_is_right() {
    for byte in (0..60).chain((60..7000).step_by(97)) {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Hd44780::new(pcf8574(&sim, Backpack::COMMON), sim.delay(), CONFIG);
        sim.inject_at(Moment::Call(byte), Fault::Nack);
        assert!(matches!(lcd.self_test(), Err(Error::Bus(_))), "byte {byte}");
        lcd.print("OK").unwrap();
        sim.assert_rows(&["OK"]);
    }
}

#[test]
fn a_frame_sends_its_glyphs_again_after_a_self_test() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG).with_font(&Font::EUROPEAN);
    frame.print("Łódź");
    lcd.flush(&mut frame).unwrap();
    assert_all_well(lcd.self_test().unwrap(), 1520, 5);
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["Łódź"]);
}

#[test]
fn a_backpack_with_no_rw_is_refused_untouched() {
    use Connection::*;
    let sim = Simulator::new(Panel::LCD_16X2);
    let wiring = Wiring::new([Rs, Unused, E, Backlight, D4, D5, D6, D7]).unwrap();
    let mut lcd =
        Hd44780::new(pcf8574(&sim, Backpack::COMMON).with_wiring(wiring), sim.delay(), CONFIG);
    assert_eq!(lcd.self_test(), Err(Error::Input(InputError::NotReadable)));
    assert_eq!(sim.counts().calls(), 0);
}

const MANUAL: &str = include_str!("../docs/troubleshooting.md");

/// A row of the manual's table: the pattern on write-only 4-bit wiring, from power-on.
fn table_row(name: &str, sim: &Simulator, data: [Line; 4], geometry: Geometry) -> String {
    let bus = FourBit::new(sim.pin(Rs), sim.pin(E), data.map(|line| sim.pin(line)));
    Hd44780::new(bus, sim.delay(), Config::new(geometry)).show_test_pattern().unwrap();
    let cell = |character| match character {
        ' ' => '·',
        '\0'..='\x07' => '▒',
        other => other,
    };
    let rows = sim.rows();
    let glass = if rows.concat().trim().is_empty() {
        "no text".to_string()
    } else {
        let drawn =
            rows.iter().map(|row| format!("`{}`", row.chars().map(cell).collect::<String>()));
        drawn.collect::<Vec<_>>().join("<br>")
    };
    let cursor = if sim.cursor().is_some() { ", and a cursor" } else { "" };
    format!("| {name} | {} | {glass}{cursor} |\n", sim.state().lines())
}

#[test]
fn the_manual_shows_what_each_fault_makes_of_the_test_pattern() {
    const NIBBLE: [Line; 4] = [D4, D5, D6, D7];
    let broken = |name: &str, faults: &[Fault], data| {
        let sim = Simulator::new(Panel::LCD_16X2);
        faults.iter().for_each(|&fault| sim.inject(fault));
        table_row(name, &sim, data, Geometry::LCD_16X2)
    };
    let mut table = String::from("| fault | lines | glass |\n| --- | --- | --- |\n");
    table += &broken("none", &[], NIBBLE);
    table += &broken("no module, or no power", &[Fault::NoModule], NIBBLE);
    table += &broken("R/W floating", &[Fault::Open(Rw)], NIBBLE);
    for line in [E, Rs, D4, D5, D6, D7] {
        // E alone has no pull-up.
        let (low, high) = if line == E { (" or broken", "") } else { ("", " or broken") };
        let stuck = |level| [Fault::Stuck(line, level)];
        let low_row = broken(&format!("{line} low{low}"), &stuck(Low), NIBBLE);
        let high_row = broken(&format!("{line} high{high}"), &stuck(High), NIBBLE);
        let (level, same_row) = if line == E { ("low", &low_row) } else { ("high", &high_row) };
        assert_eq!(
            &broken(&format!("{line} {level} or broken"), &[Fault::Open(line)], NIBBLE),
            same_row
        );
        table += &(low_row + &high_row);
    }
    for (a, b) in [(D4, D5), (D5, D6), (D6, D7)] {
        table += &broken(&format!("{a} and {b} shorted"), &[Fault::Shorted(a, b)], NIBBLE);
    }
    for (a, b) in pairs(&NIBBLE) {
        table += &broken(&format!("{a} and {b} swapped"), &[], swapped(NIBBLE, (a, b)));
    }
    table += &broken("D4 to D7 reversed", &[], [D7, D6, D5, D4]);
    table += &broken("wired to D0 to D3", &[], [D0, D1, D2, D3]);
    for (name, panel, geometry) in [
        ("16x2 set up as `LCD_16X1`", Panel::LCD_16X2, Geometry::LCD_16X1),
        ("16x2 set up as `LCD_20X4`", Panel::LCD_16X2, Geometry::LCD_20X4),
        ("split 16x1 set up as `LCD_16X1`", Panel::LCD_16X1_SPLIT, Geometry::LCD_16X1),
        ("linear 16x1 set up as `LCD_16X1_SPLIT`", Panel::LCD_16X1, Geometry::LCD_16X1_SPLIT),
        ("16x4 set up as `LCD_20X4`", Panel::LCD_16X4, Geometry::LCD_20X4),
        ("20x4 set up as `LCD_16X2`", Panel::LCD_20X4, Geometry::LCD_16X2),
    ] {
        table += &table_row(name, &Simulator::new(panel), NIBBLE, geometry);
    }
    let manual = MANUAL.replace('\r', "");
    assert!(
        manual.contains(&format!("\n\n{table}\n")),
        "docs/troubleshooting.md needs:\n\n{table}"
    );
}

#[test]
fn the_manuals_two_calls_leave_levels_for_a_meter() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
    let levels = || [E, Rs, D4, D5, D6, D7].map(|line| sim.is_high(line));
    lcd.raw_instruction(0x80).unwrap();
    assert_eq!(levels(), [false; 6]);
    lcd.raw_data(0xFF).unwrap();
    assert_eq!(levels(), [false, true, true, true, true, true]);
}

#[test]
fn the_test_pattern_tells_a_grounded_rw_from_a_dead_e() {
    let config = CONFIG.with_timing(Timing::DEFAULT.without_busy_flag());
    for (line, first_row) in [(Rw, "0123456789ABCDEF"), (E, "")] {
        let sim = Simulator::new(Panel::LCD_16X2);
        let mut lcd = Wires::FourBitOpenDrain.lcd(&sim, config);
        sim.inject(Fault::Stuck(line, Low));
        assert_eq!(lcd.self_test(), Ok(Diagnosis::RwTiedLow));
        lcd.show_test_pattern().unwrap();
        assert_eq!(sim.rows()[0].trim_end(), first_row);
    }
}
