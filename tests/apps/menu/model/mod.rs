//! Every kind of item in one menu, on every size of screen. Labels, ranges, steps, options and
//! variables all change between the keys.
//!
//! After each call, a copy of the menu is drawn in a row that is wide enough for anything. That row
//! is what the user *saw*. The real screen must be a true abbreviation of it, and the next key must
//! act on it and on nothing else.

mod program;
mod seen;

use hd44780_lcd::MenuKey::{self, *};
use hd44780_lcd::{Area, Frame, Menu};
use proptest::prelude::*;

use crate::CONFIG;
use crate::support::seeded;
use crate::support::sweep::sample;
use program::{Change, Program, change};
use seen::Seen;

#[derive(Clone, Debug)]
struct Call {
    changes: Vec<Change>,
    key: Option<MenuKey>,
}

#[derive(Clone, Copy, Debug)]
struct Device {
    has_back_key: bool,
    scrolls: bool,
    /// The cells that a title takes on the left, and the rows that it takes at the top.
    title: (u8, u8),
}

fn call() -> impl Strategy<Value = Call> {
    let key = prop_oneof![
        12 => Just(Select),
        8 => prop::sample::select(vec![Up, Up, Down, Down, Next, Next, Right]),
        1 => prop::sample::select(vec![Back, Left]),
        4 => (-7..8).prop_map(Turn),
        1 => any::<i32>().prop_map(Turn),
        5 => prop::sample::select(Vec::from_iter("011223579.-ab#".chars())).prop_map(Character),
    ];
    let changes = prop_oneof![2 => Just(vec![]), 1 => prop::collection::vec(change(), 1..6)];
    (changes, prop::option::weighted(0.9, key)).prop_map(|(changes, key)| Call { changes, key })
}

fn device() -> impl Strategy<Value = Device> {
    let title = prop_oneof![2 => Just((0, 0)), 1 => (0..5_u8, 0..3_u8)];
    (any::<[bool; 2]>(), title).prop_map(|([has_back_key, scrolls], title)| Device {
        has_back_key,
        scrolls,
        title,
    })
}

fn run<const COLUMNS: usize, const ROWS: usize>(device: Device, first: i32, calls: &[Call]) {
    let (left, top) = (device.title.0, device.title.1 % ROWS as u8);
    let area = Area::new(left, top, COLUMNS as u8 - left, ROWS as u8 - top);
    let mut frame = Frame::<COLUMNS, ROWS>::new(&CONFIG);
    let mut menu = if device.has_back_key { Menu::new().with_back_key() } else { Menu::new() };
    let (mut program, mut seen) = (Program::new(), None);
    let start = [None, Some(Turn(first))].map(|key| Call { changes: vec![], key });
    for (step, Call { changes, key }) in (0..).zip(start.iter().chain(calls)) {
        changes.iter().for_each(|change| program.change(change));
        if device.scrolls {
            menu.scroll(3 * step);
        }
        let before = program.clone();
        frame.clear();
        frame.print(&"T".repeat(COLUMNS * ROWS));
        let mut events = Default::default();
        menu.show_in(&mut frame, area, *key, |page| program.items(page, &mut events)).unwrap();

        before.assert_key_did_what_was_seen(
            *key,
            seen.as_ref(),
            !changes.is_empty(),
            &events,
            &program,
        );
        seen = Seen::of(&menu, &program);
        program.assert_preview_is_what_is_seen(events.preview, seen.as_ref());

        let rows = frame.rows().map(|row| format!("{:COLUMNS$}", row.to_string()));
        let (title, rows) = rows.split_at(top.into());
        let beside = rows.iter().map(|row| &row[..left.into()]);
        assert!(
            title.iter().map(String::as_str).chain(beside).all(|it| it.chars().all(|c| c == 'T'))
        );
        let mut marked =
            rows.iter().map(|row| &row[left.into()..]).filter(|it| it.contains(['>', '=']));
        assert_eq!(marked.clone().count(), usize::from(seen.is_some()), "{rows:?}");
        if let Some((seen, row)) = seen.as_mut().zip(marked.next()) {
            seen.is_hidden = seen.is_edited && row.contains('#');
            seen.assert_is_abbreviated_by(row, device.scrolls);
        }
    }
}

proptest! {
    #![proptest_config(seeded(sample(10, 0..10_000).count() as u32))]

    #[test]
    fn a_menu_saves_what_it_shows(
        run in prop::sample::select(vec![
            run::<8, 1> as fn(Device, i32, &[Call]), run::<8, 2>, run::<12, 2>, run::<16, 1>,
            run::<16, 2>, run::<16, 3>, run::<16, 4>, run::<20, 1>, run::<20, 2>, run::<20, 4>,
            run::<24, 1>, run::<24, 2>, run::<40, 2>, run::<40, 4>,
        ]).no_shrink(),
        device in device(),
        first in 0..12,
        calls in prop::collection::vec(call(), 1..50),
    ) {
        run(device, first, &calls);
    }
}
