use bridge::{Bench, Chip};
use hd44780_lcd::Glyph;
use hd44780_lcd::sim::{Fault, Panel, Simulator};

use crate::hardware::*;
use crate::read_back::assert_reads_are_right;

/// The module's own pull-ups, at their weakest, against 30 pF.
const RISE_TIME_NS: u32 = 6000;

fn with_busy_flag(display: &Simulator) -> Bench {
    let bench = Bench::new(Chip::Stm32f411, "busy_flag", display);
    bench.with_wires(BLACK_PILL_CONTROL).with_wires(BLACK_PILL_DATA)
}

#[test]
fn busy_flag_shows_both_glyphs() {
    let display = slow_display(Panel::LCD_16X2).with_rise_time_ns(RISE_TIME_NS);
    let mut bench = with_busy_flag(&display);
    for first_row in ["Hello,         \u{0}", "Hello,         \u{1}"] {
        bench.run_until_drawn();
        display.assert_rows(&[first_row, "Black Pill!"]);
    }
    assert_eq!(display.glyph(0), Glyph::new([0, 0, 10, 14, 4, 0, 0, 0]));
    assert_eq!(display.glyph(1), Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]));
}

#[test]
fn busy_flag_paces_a_controller_too_slow_for_timed_waits() {
    let display = Simulator::new(Panel::LCD_16X2).with_execution_us(100, 300, 6000);
    with_busy_flag(&display).run_until_drawn();
    display.assert_rows(&["Hello,         \u{0}", "Black Pill!"]);
}

#[test]
#[should_panic(expected = "the firmware panicked")]
fn busy_flag_panics_without_a_module() {
    let display = slow_display(Panel::LCD_16X2).with_pull_ups();
    display.inject(Fault::NoModule);
    with_busy_flag(&display).run_until_drawn();
}

#[test]
fn pcf8574_finds_the_backpack_and_counts_seconds() {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench =
        Bench::new(Chip::Stm32f411, "pcf8574", &display).with_pcf8574(0x27, COMMON_BACKPACK);
    for uptime in ["Up 0 s", "Up 1 s"] {
        bench.run_until_drawn();
        display.assert_rows(&["I2C address 0x27", uptime]);
    }
    assert!(display.is_backlight_on());
}

#[test]
fn st7032_sets_its_drive_voltage_and_steps_through_the_contrast() {
    let display = Simulator::new(Panel::st7032(16, 2)).with_oscillator_khz(350);
    let mut bench = Bench::new(Chip::Stm32f411, "st7032", &display).with_native_i2c(0x3E);
    // Init pauses for 200 ms while the drive voltage settles.
    bench.run_until_drawn();
    for contrast in [28, 29] {
        bench.run_until_drawn();
        display.assert_rows(&["Café à 3,3 V", &format!("Contrast {contrast}")]);
        let state = display.st7032_state().unwrap();
        assert_eq!((state.contrast(), state.is_booster_on()), (contrast, true));
    }
}

#[test]
fn read_back_reads_over_i2c() {
    assert_reads_are_right(Chip::Stm32f411, "read_back");
}
