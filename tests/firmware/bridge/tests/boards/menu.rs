//! The settings menu, worked with its three buttons.

use bridge::Bench;
use hd44780_lcd::sim::Simulator;

const UP: &str = "GP19";
const DOWN: &str = "GP20";
const SELECT: &str = "GP21";

pub fn assert_buttons_scroll_and_edit(mut bench: Bench, display: &Simulator) {
    bench.run_until_drawn();
    display.assert_rows(&[">Day °C       21", " Night °C     17"]);
    for (button, rows, cursor) in [
        (DOWN, [" Day °C       21", ">Night °C     17"], None),
        (DOWN, [" Night °C     17", ">Fan speed     2"], None),
        (UP, [">Night °C     17", " Fan speed     2"], None),
        (SELECT, [">Night °C     17", " Fan speed     2"], Some((15, 0))),
        (UP, [">Night °C     18", " Fan speed     2"], Some((15, 0))),
        (SELECT, [">Night °C     18", " Fan speed     2"], None),
        (UP, [">Day °C       21", " Night °C     18"], None),
    ] {
        bench.press(button);
        display.assert_rows(&rows);
        assert_eq!(display.cursor(), cursor, "{rows:?}");
    }
    display.assert_no_violations();
}
