//! Random calls, bad arguments among them, against the model.

use hd44780_lcd::{Annunciator, Clock, CursorStyle, Switch, TextDirection};
use proptest::prelude::*;
use proptest::sample::select;

use crate::board::Board;
use crate::call::Call::{self, *};
use crate::model::Bench;
use crate::support::seeded;

fn call() -> impl Strategy<Value = Call> {
    use CursorStyle::{Blink, Underline, UnderlineAndBlink};
    let text = || select(&["", "a", "b c", "twelve cells", "text that runs into a third row"][..]);
    let switch = || select(&[Switch::On, Switch::Off][..]);
    let style = select(vec![CursorStyle::default(), Underline, Blink, UnderlineAndBlink]);
    let direction = select(&[TextDirection::LeftToRight, TextDirection::RightToLeft][..]);
    let state = select(&[Annunciator::Off, Annunciator::On, Annunciator::Blink][..]);
    let switches: [fn(Switch) -> Call; 6] =
        [Display, InvertingCursor, LineCursor, Segments, Annunciators, Booster];
    prop_oneof![
        6 => text().prop_map(Print),
        2 => text().prop_map(Flush),
        1 => text().prop_map(Recover),
        3 => (0..13u8, 0..4u8).prop_map(|(column, row)| Cursor(column, row)),
        1 => style.prop_map(Style),
        2 => direction.prop_map(Direction),
        4 => (select(switches.to_vec()), switch()).prop_map(|(call, switch)| call(switch)),
        2 => (0..5u8, [0..32u8, 0..32]).prop_map(|(slot, [a, b])| DefineGlyph(slot, [a, b, 1, 2, 3, 4, b, a])),
        1 => (0..17u8).prop_map(Contrast),
        1 => (0..6u8).prop_map(Lines),
        1 => (0..4u8, switch()).prop_map(|(line, switch)| DoubleHeight(line, switch)),
        2 => (0..6u8, 0..9u8).prop_map(|(line, dot_row)| Scroll(line, dot_row)),
        1 => (0..8u8, [0..32u8, 0..32]).prop_map(|(index, bytes)| Segram(index, bytes)),
        2 => (0..11u8, state).prop_map(|(index, state)| SetAnnunciator(index, state)),
        2 => select(&[Clock::Full, Clock::Quarter][..]).prop_map(SetClock),
        3 => select(&[Init, Clear, Home, Sleep, Standby][..]),
        4 => Just(Wake),
    ]
}

pub fn calls() -> impl Strategy<Value = Vec<Call>> {
    prop::collection::vec(call(), 1..40)
}

pub fn boards() -> impl Strategy<Value = Board> {
    select(Board::all().collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_controller_follows_the_model(board in boards(), calls in calls()) {
        let mut bench = Bench::new(board, board.brisk_sim());
        bench.run(&[Init]);
        for call in calls {
            bench.run(&[call]).assert_right();
        }
    }
}
