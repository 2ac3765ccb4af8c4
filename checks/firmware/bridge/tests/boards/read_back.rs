//! The test of the `read_back` program, which every board has.

use bridge::{Bench, Chip};
use hd44780_lcd::sim::{Fault, Panel, Simulator};

use crate::hardware::*;

/// The text, and its ASCII codes as the firmware read them from DDRAM.
const FIRST_ROW: &str = "Hello 48656C6C6F";
/// The self-test, an init and a recovery all pause on their way, as if they had finished drawing.
const PAUSE_LIMIT: usize = 12;

/// `self_test`, `read_ddram` and `check` must be right on a healthy display, and `check` must
/// notice a loss of power.
pub fn assert_reads_are_right(chip: Chip, program: &str) {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench = Bench::new(chip, program, &display).with_pcf8574(0x27, COMMON_BACKPACK);

    run_until_checks(&mut bench, &display, 1);
    display.assert_rows(&[FIRST_ROW, "Test ok, 1 of 1"]);

    display.inject(Fault::PowerLoss);
    run_until_checks(&mut bench, &display, 2);
    // Until the check has seen the loss, the driver speaks to an 8-bit controller in nibbles.
    display.clear_violations();
    display.assert_rows(&[FIRST_ROW, "Test ok, 1 of 2"]);

    run_until_checks(&mut bench, &display, 3);
    display.assert_rows(&[FIRST_ROW, "Test ok, 2 of 3"]);
}

/// Runs until the screen says that the firmware has made `count` checks.
fn run_until_checks(bench: &mut Bench, display: &Simulator, count: u32) {
    for _ in 0..PAUSE_LIMIT {
        bench.run_until_drawn();
        if display.rows()[1].trim_end().ends_with(&format!("of {count}")) {
            return;
        }
    }
    panic!("the firmware never showed the result of check {count}\n{display}");
}
