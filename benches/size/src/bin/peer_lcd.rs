//! The work of `raw_bytes` through lcd.
#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use lcd::{DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
use size::{Delay, set_pin};

size::entry!(program);

fn program() {
    let mut lcd = lcd::Display::new(Hardware);
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    lcd.print("Hello");
    lcd.position(0, 1);
    lcd.print("world");
    lcd.clear();
}

struct Hardware;

impl lcd::Hardware for Hardware {
    fn rs(&mut self, high: bool) {
        set_pin(0, high);
    }

    fn enable(&mut self, high: bool) {
        set_pin(2, high);
    }

    fn data(&mut self, data: u8) {
        (0..4).for_each(|bit| set_pin(4 + bit, data >> bit & 1 == 1));
    }
}

impl lcd::Delay for Hardware {
    fn delay_us(&mut self, us: u32) {
        Delay.delay_us(us);
    }
}
