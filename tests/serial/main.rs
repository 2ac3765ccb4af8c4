//! Controllers with I2C or SPI built in, clones that need extra init instructions, and the `raw`
//! module. Bytes and figures are those of the datasheets.

#[path = "../support/mod.rs"]
mod support;

mod extra_init;
mod native_i2c;
mod raw;
mod settings;
#[cfg(feature = "st7032")]
mod st7032;
mod us2066;
mod wire_format;

use hd44780_lcd::controller::Controller;
use hd44780_lcd::sim::{Fault, Simulator, Transfer};
use hd44780_lcd::{Config, CursorStyle, Font, Frame};
use support::HEART;
use support::display::{Display, call};

/// The instructions that the controller has got, from its transfer number `first` on.
fn instructions(sim: &Simulator, first: u64) -> Vec<u8> {
    let instruction = |transfer| match transfer {
        Transfer::Instruction(byte) => Some(byte),
        _ => None,
    };
    sim.transfers().into_iter().skip(first as usize).filter_map(instruction).collect()
}

/// Takes a 16x2 through text, a custom character, a frame, a loss of power and a recovery.
fn exercise<C: Controller>(mut display: Display<C>, config: &Config) {
    let sim = display.sim.clone();
    call!(display.define_glyph(7, &HEART)).unwrap();
    call!(display.print("0123456789ABCDEFwrapped \u{7}")).unwrap();
    sim.assert_rows(&["0123456789ABCDEF", "wrapped \u{7}"]);
    assert_eq!(sim.glyph(7), HEART);
    call!(display.clear()).unwrap();
    call!(display.print("cleared")).unwrap();
    call!(display.home()).unwrap();
    call!(display.print("C")).unwrap();
    call!(display.set_cursor_style(CursorStyle::Blink)).unwrap();
    sim.assert_rows(&["Cleared"]);

    let mut frame = Frame::<16, 2>::new(config).with_font(&Font::LATIN);
    frame.print("Łza\na b c d e f g h");
    display.flush(&mut frame).unwrap();
    sim.assert_rows(&["Łza", "a b c d e f g h"]);

    sim.inject(Fault::PowerLoss);
    display.recover(&mut frame).unwrap();
    sim.assert_rows(&["Łza", "a b c d e f g h"]);
    assert_eq!(sim.cursor(), Some((1, 0)));
}
