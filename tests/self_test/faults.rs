//! Each injected fault is named.

use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::Diagnosis;
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::bus::{EightBit, FourBit, Wiring};
use hd44780_lcd::sim::{BackpackWiring, Fault, Panel, Simulator};

use crate::bench::*;
use crate::support::sweep::sample;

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
        self_test(&sim, pcf8574(&sim, BackpackWiring::new(0, 2, [4, 5, 6, 7])), CONFIG).to_string();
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
    for bench in sample(4, Bench::all()) {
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
        (Wiring::COMMON, BackpackWiring::COMMON),
        (Wiring::MJKDZ, BackpackWiring::new(6, 4, [0, 1, 2, 3]).with_rw(5)),
        (Wiring::LCDXIO, BackpackWiring::new(4, 6, [0, 1, 2, 3]).with_rw(5)),
        (Wiring::JOY_IT, BackpackWiring::new(4, 7, [0, 1, 2, 3]).with_rw(5)),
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
            bench.assert_says(Fault::BadDdram { address, bit }, &words);
        }
        for (&address, bit) in glyphs.iter().zip([0, 4]) {
            let words = format!("bad RAM at CGRAM address {address:#04x}");
            bench.assert_says(Fault::BadCgram { address, bit }, &words);
        }
    }
}

#[cfg(feature = "hd66717")]
#[test]
fn the_wrong_controller_type_is_among_the_causes_named() {
    let sim = Simulator::new(Panel::WD_C2401P);
    assert_eq!(self_test(&sim, sim.eight_bit_open_drain(), CONFIG), Diagnosis::Garbled);

    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = hd44780_lcd::Hd66717::new(
        sim.eight_bit_open_drain(),
        sim.delay(),
        hd44780_lcd::Config::WD_C2401P,
    );
    assert_eq!(lcd.self_test(), Ok(Diagnosis::Garbled));
}
