//! The work of `print` through lcd.
#![no_std]
#![no_main]

use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
use size::LcdHardware;

cpu::entry!(program);

fn program() {
    let [top, bottom] = cpu::rows();
    let mut lcd = lcd::Display::new(LcdHardware);
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    cpu::measure("work", || {
        lcd.position(0, 0);
        lcd.print(top);
        lcd.position(0, 1);
        lcd.print(bottom);
    });
    cpu::expect_text();
}
