//! Text in a frame.

use hd44780_lcd::{Area, Frame, InputError, Overflow};

use crate::rig::{Module, Rig};
use crate::support::HEART;

#[test]
fn text_is_laid_out_as_the_display_lays_it_out() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let full_row = "x".repeat(COLUMNS);
        let too_long = "0123456".repeat(25);
        for overflow in [Overflow::Wrap, Overflow::Clip] {
            let module = Module { config: module.config.with_overflow(overflow), ..module };
            let [mut direct, mut framed] = [(); 2].map(|()| Rig::<COLUMNS, ROWS>::new(module));
            for text in [&full_row, "\r\na\tb", "\rc…", &too_long, "\n\n\n\n\nend"] {
                lcd!(direct.print(text)).unwrap();
                framed.frame.print(text);
                framed.flush();
                assert_eq!(framed.sim.rows(), direct.sim.rows());
                assert_eq!(framed.frame.cursor(), lcd!(direct.cursor()));
            }
        }
    }
    on_every_module!(test);
}

#[test]
fn raw_codes_are_not_interpreted_and_both_ranges_show_the_slots() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.define_glyph(2, &HEART).unwrap();
    rig.frame.write_bytes(&[0x02, b'\n', 0x5C, 0xB1]);
    rig.flush();
    rig.sim.assert_rows(&["\u{2}\u{2}¥ｱ"]);
    assert_eq!(rig.sim.glyph(2), HEART);
}

#[test]
fn a_position_outside_the_frame_is_refused() {
    let mut frame = Frame::<16, 2>::new(&Module::LCD_16X2.config);
    frame.set_cursor(15, 1).unwrap();
    for (column, row) in [(16, 0), (0, 2), (255, 255)] {
        assert_eq!(frame.set_cursor(column, row), Err(InputError::Position));
        assert_eq!(frame.cursor(), (15, 1));
    }
    frame.clear();
    assert_eq!(frame.cursor(), (0, 0));
}

#[test]
fn write_formats_into_the_frame_and_widgets_leave_its_position_alone() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    write!(rig.frame, "{:>4}€", 12).unwrap();
    rig.frame.marquee(Area::in_row(0, 1, 5), "below", 0).unwrap();
    std::fmt::Write::write_char(&mut rig.frame, '!').unwrap();
    rig.flush();
    rig.sim.assert_rows(&["  12€!", "below"]);
}

#[cfg(feature = "ufmt")]
#[test]
fn uwrite_formats_into_the_frame() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    ufmt::uwrite!(rig.frame, "Thé {}°C", 85).unwrap();
    rig.flush();
    rig.sim.assert_rows(&["Thé 85°C"]);
}
