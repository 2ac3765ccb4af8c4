//! Firmware with a timing mistake must break the rule that the mistake is about, and no other.

use std::collections::HashSet;

use bridge::{Bench, Chip};
use hd44780_lcd::sim::{Panel, Simulator, Violation, ViolationKind};

use crate::hardware::*;

fn rules_broken(program: &str, display: &Simulator) -> HashSet<ViolationKind> {
    Bench::new(Chip::Rp2040, program, display).with_wires(PICO_FOUR_BIT).run_until_drawn();
    display.violations().iter().map(Violation::kind).collect()
}

#[test]
fn default_timing_breaks_no_rule() {
    let display = slow_display(Panel::LCD_16X2);
    assert_eq!(rules_broken("default_timing", &display), [].into());
    display.assert_rows(&["Hello, Pico!", "Interrupts on"]);
}

#[test]
fn exact_delay_cuts_enable_pulses_short() {
    let broken = rules_broken("exact_delay", &slow_display(Panel::LCD_16X2));
    assert_eq!(broken, [ViolationKind::EnableHigh].into());
}

#[test]
fn short_waits_overrun_a_slow_controller() {
    let broken = rules_broken("short_waits", &slow_display(Panel::LCD_16X2));
    assert_eq!(broken, [ViolationKind::WriteWhileBusy].into());
}
