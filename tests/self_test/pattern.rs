//! The manual shows what each fault makes of the test pattern.

use crate::support::wires::Wires;
use embedded_hal::digital::PinState::{High, Low};
use hd44780_lcd::bus::FourBit;
use hd44780_lcd::bus::Line::{self, *};
use hd44780_lcd::sim::{Fault, Panel, Simulator};
use hd44780_lcd::{Config, Diagnosis, Geometry, Hd44780, Timing};

use crate::bench::*;

const MANUAL: &str = include_str!("../../docs/troubleshooting.md");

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
    let screen = if rows.concat().trim().is_empty() {
        "no text".to_string()
    } else {
        let drawn =
            rows.iter().map(|row| format!("`{}`", row.chars().map(cell).collect::<String>()));
        drawn.collect::<Vec<_>>().join("<br>")
    };
    let cursor = if sim.cursor().is_some() { ", and a cursor" } else { "" };
    format!("| {name} | {} | {screen}{cursor} |\n", sim.state().lines())
}

/// Joins the rows of the faults that show no text and end in the same mode.
fn with_equal_rows_joined(table: &str) -> String {
    let mut rows: Vec<(String, &str)> = Vec::new();
    for (fault, look) in table.lines().map(|row| row[2..].split_once(" | ").unwrap()) {
        match rows.iter_mut().find(|(_, same)| *same == look && look.contains("no text")) {
            Some((faults, _)) => *faults += &format!("; {fault}"),
            None => rows.push((fault.to_string(), look)),
        }
    }
    rows.iter().map(|(faults, look)| format!("| {faults} | {look}\n")).collect()
}

#[test]
fn the_manual_shows_what_each_fault_makes_of_the_test_pattern() {
    const NIBBLE: [Line; 4] = [D4, D5, D6, D7];
    let broken = |name: &str, faults: &[Fault], data| {
        let sim = Simulator::new(Panel::LCD_16X2);
        faults.iter().for_each(|&fault| sim.inject(fault));
        table_row(name, &sim, data, Geometry::LCD_16X2)
    };
    let mut table = String::from("| fault | lines | screen |\n| --- | --- | --- |\n");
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
    let (manual, table) = (MANUAL.replace('\r', ""), with_equal_rows_joined(&table));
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
