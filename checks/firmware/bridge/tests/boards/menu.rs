//! The cooker, worked with its three buttons. `tests/apps` also runs it for hours of its own time.

use bridge::Bench;
use hd44780_lcd::sim::Simulator;

const BACKLIGHT: &str = "GP16";
const UP: &str = "GP19";
const DOWN: &str = "GP20";
const SELECT: &str = "GP21";
const RELAY: &str = "GP22";

pub fn assert_buttons_work_the_cooker(mut bench: Bench, display: &Simulator) {
    let bench = &mut bench;
    let press = |bench: &mut Bench, buttons: &[&'static str], rows: [&str; 2]| {
        buttons.iter().for_each(|button| bench.press(button));
        display.assert_rows(&rows);
    };
    let duty = |bench: &Bench, pin| {
        bench.waveform(pin).duty(display.now_ns() - 20_000_000..display.now_ns())
    };
    bench.run_until_drawn();
    display.assert_rows(&["21.5°C     12:00", "Off"]);

    press(bench, &[SELECT, SELECT, UP], [" Water.  >57.0°C", " Start now"]);
    // One fine step, one more as the button begins to repeat, and two coarse ones.
    bench.hold(UP, 680_000_000);
    press(bench, &[SELECT, DOWN], [" Water t. 65.0°C", ">Start now"]);
    press(bench, &[DOWN, SELECT, UP], [" Start now", " Start at >19:30"]);
    press(bench, &[SELECT; 3], ["21.5°C     12:00", "Starts at 19:30"]);

    press(bench, &[SELECT, DOWN, DOWN, DOWN, SELECT], [">Light       80%", " Clock     12:00"]);
    let saved = duty(bench, BACKLIGHT);
    press(bench, &[SELECT, UP], [" Light      >90%", " Clock     12:00"]);
    // By the CIE curve, a lightness of 80 and of 90 takes this much light.
    assert!((saved - 0.567).abs() < 0.02 && (duty(bench, BACKLIGHT) - 0.763).abs() < 0.02);
    press(bench, &[SELECT, DOWN, DOWN, SELECT], ["Erase all? >No", "            Yes"]);
    press(bench, &[DOWN, SELECT], ["21.5°C     12:00", "Off"]);

    assert_eq!(bench.waveform(RELAY).duty(0..display.now_ns()), 0.0);
    press(bench, &[SELECT, DOWN, SELECT], ["21.5°C     12:00", "Cooks at 56.5°C"]);
    assert_eq!(duty(bench, RELAY), 1.0);
    display.assert_no_violations();
}
