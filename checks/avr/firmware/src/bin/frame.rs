//! Flushes a frame that has no font.
#![no_std]
#![no_main]

use hd44780_lcd::Frame;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut frame = Frame::<16, 2>::new(&firmware::CONFIG);
    frame.print("21.5°C\nŁódź");
    firmware::exit(firmware::display().flush(&mut frame).is_ok())
}
