//! How a program talks to `machine.py`, which runs it on the stand-in microcontroller of
//! `benches/size`. A program that meets an error panics, and that fails the benchmark.
#![no_std]

use core::hint::black_box;

use hd44780_lcd::{Config, Font, Frame, Geometry};
use size::write;

const NAME_ADDRESS: usize = 0x4000_0100;
const START: usize = 0x4000_0104;
const STOP: usize = 0x4000_0108;
const EXPECT_TEXT: usize = 0x4000_010C;
const CUT_POWER: usize = 0x4000_0110;
const OUTPUT: usize = 0x4000_0114;
const FINISH: usize = 0x4000_0118;
/// The emulator puts the text here before the program starts, with a zero byte after it.
const TEXT: usize = 0x3000_0000;

pub const CONFIG_20X4: Config = Config::new(Geometry::LCD_20X4);

/// Defines the entry point, which runs `$program` and tells the emulator that it came to its end.
#[macro_export]
macro_rules! entry {
    ($program:expr) => {
        size::entry!(|| {
            $program();
            $crate::finish()
        });
    };
}

pub fn finish() {
    write(FINISH, 0);
}

/// The rows of the text that the case names. The compiler cannot see them.
pub fn rows<const COUNT: usize>() -> [&'static str; COUNT] {
    let text = unsafe { core::ffi::CStr::from_ptr(TEXT as *const _) };
    let mut rows = text.to_str().unwrap().split('\n');
    core::array::from_fn(|_| rows.next().unwrap())
}

/// Counts the instructions and the stack of `work`. Of several with one name, the worst counts.
pub fn measure<T>(name: &str, work: impl FnOnce() -> T) -> T {
    write(NAME_ADDRESS, black_box(name).as_ptr() as u32);
    write(START, name.len() as u32);
    let result = call(work);
    write(STOP, 0);
    result
}

/// Gives `work` a stack frame of its own, and keeps the compiler from moving any of it out.
#[inline(never)]
fn call<T>(work: impl FnOnce() -> T) -> T {
    black_box(black_box(work)())
}

/// Fails the benchmark unless the display now shows the text of the case.
pub fn expect_text() {
    write(EXPECT_TEXT, 0);
}

/// Switches the display off and on, so that it forgets everything.
pub fn cut_power() {
    write(CUT_POWER, 0);
}

pub fn output(byte: u8) {
    write(OUTPUT, byte.into());
}

pub fn new_frame() -> Frame<20, 4> {
    Frame::new(&CONFIG_20X4).with_font(&Font::EUROPEAN)
}

/// Clears the frame and draws every row.
pub fn draw(frame: &mut Frame<20, 4>, rows: &[&str; 4]) {
    frame.clear();
    for (row, text) in (0..).zip(rows) {
        frame.set_cursor(0, row).unwrap();
        frame.print(text);
    }
}
