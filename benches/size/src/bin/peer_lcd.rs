//! The work of `write_bytes` through lcd.
#![no_std]
#![no_main]

use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
use size::LcdHardware;

size::entry!(program);

fn program() {
    let mut lcd = lcd::Display::new(LcdHardware);
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    lcd.print("Hello");
    lcd.position(0, 1);
    lcd.print("world");
    lcd.clear();
}
