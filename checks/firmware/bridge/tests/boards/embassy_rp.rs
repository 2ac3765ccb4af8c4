use bridge::{Bench, Chip};
use hd44780_lcd::Glyph;
use hd44780_lcd::sim::Panel;

use crate::hardware::*;
use crate::read_back::assert_reads_are_right;

#[test]
fn pico_lcd_async_draws_while_another_task_runs() {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench = Bench::new(Chip::Rp2040, "pico-lcd-async", &display).with_wires(PICO_FOUR_BIT);
    bench.run_until_drawn();
    display.assert_rows(&["Async, up 0 s"]);
    bench.run_until_drawn();
    display.assert_rows(&["Async, up 1 s", "\u{0}"]);
    assert_eq!(display.glyph(0), Glyph::new([0b10000; 8]), "the bar is one dot long");

    // The LED's task first gets a turn when the display's task yields.
    let first_pulse_ns = |pin| bench.waveform(pin).pulses_ns().next().unwrap().start;
    assert!(first_pulse_ns("GP25") < first_pulse_ns("GP3"), "the power-on wait blocked");
}

#[test]
fn read_back_async_reads_over_i2c() {
    assert_reads_are_right(Chip::Rp2040, "read_back_async");
}
