//! The cooker's menu, worked with its three buttons.

use bridge::Bench;
use hd44780_lcd::sim::Simulator;

const UP: &str = "GP19";
const DOWN: &str = "GP20";
const SELECT: &str = "GP21";

pub fn assert_buttons_scroll_and_edit(mut bench: Bench, display: &Simulator) {
    bench.run_until_drawn();
    display.assert_rows(&[">Target   56.5°C", " Pump        Off"]);
    for (button, rows) in [
        (SELECT, [" Target  >56.5°C", " Pump        Off"]),
        (UP, [" Target  >57.0°C", " Pump        Off"]),
        (SELECT, [">Target   57.0°C", " Pump        Off"]),
        (DOWN, [" Target   57.0°C", ">Pump        Off"]),
        (DOWN, [" Pump        Off", ">Time     90 min"]),
        (DOWN, [" Time     90 min", ">Wi-Fi         →"]),
        (SELECT, [">Enabled     Off", " Back"]),
        (SELECT, [">Enabled      On", " Password"]),
        (DOWN, [" Enabled      On", ">Password"]),
        (SELECT, [" Enabled      On", " Password   >[a]"]),
        (SELECT, [" Enabled      On", " Password >a[OK]"]),
        (SELECT, [" Enabled      On", ">Password   ****"]),
    ] {
        bench.press(button);
        display.assert_rows(&rows);
    }
    display.assert_no_violations();
}
