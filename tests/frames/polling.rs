//! Drawing between the polls of a flush.

use hd44780_lcd::Area;

use crate::dots;
use crate::rig::{Module, Rig};
use crate::support::HEART;

#[test]
fn polls_send_what_a_blocking_flush_sends() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let [mut blocking, mut polled] = [(); 2].map(|()| Rig::<COLUMNS, ROWS>::new(module));
        for text in ["żółć 12", "ęśąź 12", "ęxąź 13", "éżó\nłćę"] {
            blocking.show(text);
            polled.frame.clear();
            polled.frame.print(text);
            assert!((0..200).any(|_| polled.poll_is_done()));
            assert_eq!(polled.sim.transfers(), blocking.sim.transfers(), "{text}");
        }
    }
    on_every_module!(test);
}

#[test]
fn a_glyph_that_never_settles_does_not_hold_up_the_text() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    (1..8).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.print_at((0, 1), "Level");
    for poll in 0..60 {
        rig.frame.horizontal_bar(Area::in_row(0, 0, 1), 1 + poll % 4, 5).unwrap();
        rig.poll_is_done();
    }
    assert_eq!(rig.sim.rows()[1].trim_end(), "Level");
}

#[test]
fn text_that_never_settles_does_not_hold_up_the_glyphs() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    for poll in 0..60 {
        if poll == 10 {
            rig.frame.define_glyph(5, &HEART).unwrap();
            rig.print_at((0, 1), "é\u{5}");
        }
        rig.print_at((0, 0), &char::from(b'A' + poll % 26).to_string().repeat(4));
        rig.poll_is_done();
    }
    assert_eq!(dots::cells(&rig.sim.screen())[16..18], [dots::of_glyph('é'), HEART.rows()]);
}
