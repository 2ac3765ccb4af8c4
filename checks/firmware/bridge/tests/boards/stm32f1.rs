use bridge::{Bench, Chip};
use hd44780_lcd::sim::Panel;

use crate::hardware::*;

/// The HAL's timer delay skips a request of 1 us. At 72 MHz, a pulse on E that relied on such a
/// request would be too short.
#[test]
fn blue_pill_lcd_greets_and_counts_seconds() {
    let display = slow_display(Panel::LCD_16X2);
    let mut bench =
        Bench::new(Chip::Stm32f103, "blue-pill-lcd", &display).with_wires(BLUE_PILL_FOUR_BIT);
    let [first_ns, second_ns] = ["Up 0 s", "Up 1 s"].map(|uptime| {
        let drawn_ns = bench.run_until_drawn();
        display.assert_rows(&["Hello, Blue Pill", uptime]);
        drawn_ns
    });
    // This shows that the emulated timer runs at the rate that the HAL has worked out.
    assert!((1_000_000_000..1_002_000_000).contains(&(second_ns - first_ns)));
}
