//! Any argument is either drawn within its area or refused.

use hd44780_lcd::{Align, Area, Frame, InputError, ListState};
use proptest::prelude::*;

use crate::rig::{Module, Rig};
use crate::support::seeded;

type Widget = fn(&mut Frame<16, 2>, Area, &str, u32, u32) -> Result<(), InputError>;

/// Each with the least height that it takes.
const WIDGETS: [(Widget, u8); 9] = [
    (|frame, area, text, _, _| frame.field(area, Align::Center, text), 0),
    (|frame, area, text, _, _| frame.field(area, Align::Right, text), 0),
    (|frame, area, text, step, _| frame.marquee(area, text, step), 0),
    (|frame, area, text, _, _| frame.big_digits(area, text), 2),
    (|frame, area, text, _, _| frame.tall_digits(area, text), 2),
    (|frame, area, text, _, _| frame.number(area, Align::Center, text), 0),
    (
        |frame, area, text, selected, length| {
            let mut state = ListState::new();
            state.select(selected as usize);
            frame.list(area, &mut state, std::iter::repeat_n(text, length as usize))
        },
        0,
    ),
    (|frame, area, _, value, max| frame.horizontal_bar(area, value, max), 0),
    (|frame, area, _, value, max| frame.vertical_bar(area, value, max), 0),
];

fn around(edge: u8) -> impl Strategy<Value = u8> {
    prop_oneof![4 => 0..=edge / 2, 4 => 0..=edge + 1, 1 => 254..=255u8]
}

fn text() -> impl Strategy<Value = String> {
    let awkward = prop::sample::select(&['\n', '\r', '\t', '\0', '\u{301}', '8', ':', '…', 'ガ']);
    prop::collection::vec(prop_oneof![awkward, any::<char>()], 0..40).prop_map(String::from_iter)
}

fn number() -> impl Strategy<Value = u32> {
    prop_oneof![0..3u32, any::<u32>(), Just(u32::MAX)]
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_widget_changes_nothing_outside_its_area_and_nothing_if_refused(
        (column, row, width, height) in (around(16), around(2), around(16), around(2)),
        (text, value, max) in (text(), number(), number()),
    ) {
        let columns = usize::from(column)..usize::from(column) + usize::from(width);
        let rows = usize::from(row)..usize::from(row) + usize::from(height);
        let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
        for (widget, least_height) in WIDGETS {
            rig.print_at((0, 0), &"@".repeat(32));
            let area = Area::new(column, row, width, height);
            let outcome = widget(&mut rig.frame, area, &text.replace(['@', '＠'], ""), value, max);
            let fits = columns.end <= 16 && rows.end <= 2 && height >= least_height;
            prop_assert_eq!(outcome, if fits { Ok(()) } else { Err(InputError::Position) });
            rig.flush();
            for (index, shown) in rig.sim.rows().concat().chars().enumerate() {
                let is_inside = columns.contains(&(index % 16)) && rows.contains(&(index / 16));
                prop_assert_eq!(shown != '@', fits && is_inside, "cell {}", index);
            }
        }
    }

    #[test]
    fn any_text_and_any_codes_can_be_flushed(text in text(), codes in any::<Vec<u8>>()) {
        let mut rig = Rig::<16, 1>::new(Module::TALL_16X1);
        rig.frame.write_bytes(&codes);
        rig.frame.print(&text);
        rig.flush();
        prop_assert_eq!(rig.flush(), []);
    }
}
