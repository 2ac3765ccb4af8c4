//! Flushes a frame with nine letters from a font, one of them written with a combining mark.
#![no_std]
#![no_main]

use hd44780_lcd::{Font, Frame};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut frame = Frame::<16, 2>::new(&firmware::CONFIG).with_font(&Font::LATIN);
    frame.print("Zaz\u{307}ółć gęślą\njaźń 21°C");
    firmware::exit(firmware::display().flush(&mut frame).is_ok())
}
