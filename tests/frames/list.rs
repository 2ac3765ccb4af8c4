//! The list widget.

use hd44780_lcd::{Area, Frame, InputError, ListState};

use crate::rig::Module;

const ITEMS: [&str; 5] = ["a", "b", "c", "d", "e"];
const THREE_ROWS: Area = Area::new(0, 0, 20, 3);

fn frame() -> Frame<20, 4> {
    Frame::new(&Module::LCD_20X4.config)
}

#[test]
fn the_list_scrolls_only_when_the_selection_would_leave_it() {
    let (mut frame, mut state) = (frame(), ListState::new());
    for (item, expected) in [
        (0, [">a", " b", " c", ""]),
        (2, [" a", " b", ">c", ""]),
        (3, [" b", " c", ">d", ""]),
        (4, [" c", " d", ">e", ""]),
        (3, [" c", ">d", " e", ""]),
        (2, [">c", " d", " e", ""]),
        (1, [">b", " c", " d", ""]),
        (usize::MAX, [" c", " d", ">e", ""]),
        (0, [">a", " b", " c", ""]),
    ] {
        state.select(item);
        frame.list(THREE_ROWS, &mut state, ITEMS).unwrap();
        assert_eq!(frame.rows(), expected);
        assert_eq!(state.selected(), item.min(4));
    }
}

#[test]
fn a_list_that_shrinks_keeps_its_rows_full() {
    let (mut frame, mut state) = (frame(), ListState::default());
    state.select(4);
    for (length, expected) in [
        (5, [" c", " d", ">e", ""]),
        (4, [" b", " c", ">d", ""]),
        (2, [" a", ">b", "", ""]),
        (0, ["", "", "", ""]),
    ] {
        frame.list(THREE_ROWS, &mut state, &ITEMS[..length]).unwrap();
        assert_eq!(frame.rows(), expected);
    }
    assert_eq!(state, ListState::new());
}

#[test]
fn an_item_keeps_to_its_row_and_its_area() {
    let mut frame = frame();
    frame.print(&"......\n".repeat(4));
    frame.list(Area::new(1, 1, 4, 2), &mut ListState::new(), ["21°C outside", "a\nb"]).unwrap();
    assert_eq!(frame.rows(), ["......", ".>21°.", ". a  .", "......"]);
}

#[test]
fn a_refused_list_keeps_its_state() {
    let mut state = ListState::new();
    state.select(9);
    let before = state;
    assert_eq!(frame().list(Area::new(0, 1, 20, 4), &mut state, ITEMS), Err(InputError::Position));
    assert_eq!(state, before);
}

#[test]
fn a_step_stops_at_the_ends_or_goes_round() {
    for items in [0, 1, 2, 7, u32::MAX as usize, usize::MAX] {
        for from in [0, 1, 6, 100, usize::MAX] {
            for steps in [i32::MIN, -8, -7, -1, 0, 1, 7, 8, i32::MAX] {
                let last = items.saturating_sub(1) as i128;
                let unbounded = last.min(from as i128) + i128::from(steps);
                let mut stops = ListState::new();
                stops.select(from);
                let mut goes_round = stops;
                stops.step(steps, items);
                goes_round.wrapping_step(steps, items);
                assert_eq!(
                    [stops.selected(), goes_round.selected()].map(|item| item as i128),
                    [unbounded.clamp(0, last), unbounded.rem_euclid(last + 1)],
                    "{steps} from {from} of {items}"
                );
            }
        }
    }
}
