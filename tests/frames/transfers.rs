//! What a flush sends.

use std::collections::{BTreeSet, HashSet};

use hd44780_lcd::sim::Transfer::{Data, Instruction};
use hd44780_lcd::{Area, CursorStyle};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::rig::{Module, Rig};
use crate::support::seeded;

#[test]
fn one_changed_cell_costs_an_address_and_a_byte() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        for index in 0..COLUMNS * ROWS {
            let (column, row) = rig.position((index + 3) % (COLUMNS * ROWS));
            lcd!(rig.set_cursor(column, row)).unwrap();
            rig.print_at(rig.position(index), "x");
            let sent = rig.flush();
            assert_eq!(sent.len(), module.address_cost() + 1, "cell {index}: {sent:?}");
            assert_eq!(rig.sim.rows().concat().trim_end(), "x".repeat(index + 1));
        }
    }
    on_every_module!(test);
}

#[test]
fn no_change_costs_nothing_even_after_drawing_it_all_again() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        assert_eq!(rig.flush(), []);
        for style in [CursorStyle::Hidden, CursorStyle::Blink] {
            lcd!(rig.set_cursor_style(style)).unwrap();
            for text in ["plain", "żółć", "ąćęłńóśźżé"] {
                rig.show(text);
                let calls = rig.sim.counts().calls();
                rig.flush();
                rig.show(text);
                assert_eq!(rig.sim.counts().calls(), calls, "{text}");
            }
        }
    }
    on_every_module!(test);
}

#[test]
fn a_shorter_number_leaves_no_stale_digit() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.show("é 100");
    assert_eq!(rig.show("é 101"), [Instruction(0x84), Data(b'1')]);
    assert_eq!(rig.show("é 99"), [Instruction(0x82), Data(b'9'), Data(b'9'), Data(b' ')]);
    rig.sim.assert_rows(&["é 99"]);
}

#[test]
fn a_whole_20x4_goes_out_in_address_order_with_no_address() {
    let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
    let sent = rig.show(&["a", "b", "c", "d"].map(|letter| letter.repeat(20)).concat());
    assert_eq!(sent, b"acbd".map(|code| [Data(code); 20]).concat());
}

#[test]
fn new_glyphs_go_out_first_and_in_one_run() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    assert_eq!(rig.show("Zażółć").len(), (1 + 4 * 8) + (1 + 6));
}

#[test]
fn a_glyph_that_comes_back_is_not_loaded_again() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    let mut bar = |dots| {
        rig.frame.horizontal_bar(Area::in_row(0, 0, 1), dots, 5).unwrap();
        rig.flush().len()
    };
    assert_eq!([1, 2, 3, 4, 3, 2, 1].map(&mut bar), [11, 11, 11, 11, 2, 2, 2]);
}

/// The address of each cell, in reading order.
fn addresses(module: &Module, cells: usize) -> Vec<u8> {
    let length = (cells / module.starts.len()) as u8;
    module.starts.iter().flat_map(|&start| start..start + length).collect()
}

/// Where a write leaves the counter. The datasheets do not say that it wraps after the last line.
fn address_after(module: &Module, address: u8) -> u8 {
    match (module.is_hd66717, address) {
        (true, 0x0B | 0x1B | 0x2B | 0x3B) => address + 5,
        (false, 0x27 | 0xA7) if module.starts.len() > 1 => address + 0x19,
        _ => address + 1,
    }
}

/// Tries every sequence of writes and addresses, shortest first.
fn fewest_transfers(module: &Module, start: u8, changes: &[u8], end: Option<u8>) -> usize {
    let mut by_cost = vec![vec![(start, (1u32 << changes.len()) - 1)]];
    let mut seen = HashSet::new();
    for cost in 0.. {
        by_cost.resize(cost + 3, Vec::new());
        for (counter, left) in std::mem::take(&mut by_cost[cost]) {
            if left == 0 && end.is_none_or(|end| end == counter) {
                return cost;
            }
            if seen.insert((counter, left)) {
                let written = changes.iter().position(|&at| at == counter).map_or(0, |n| 1 << n);
                by_cost[cost + 1].push((address_after(module, counter), left & !written));
                let jumps = changes.iter().copied().chain(end).map(|to| (to, left));
                by_cost[cost + module.address_cost()].extend(jumps);
            }
        }
    }
    unreachable!()
}

#[test]
fn text_takes_close_to_the_fewest_transfers_possible() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let addresses = addresses(&module, COLUMNS * ROWS);
        // Order matters where cells are near each other, and at the ends of lines.
        let (line, lines) = (addresses.len() / module.starts.len(), module.starts.len());
        let cell = (0..lines, prop_oneof![0..4usize, line - 4..line, 0..line])
            .prop_map(move |(nth, offset)| nth * line + offset);
        let cases = (prop::collection::btree_set(cell.clone(), 0..7), cell, any::<bool>());
        let check = |(changes, cursor, visible): (BTreeSet<usize>, usize, bool)| {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            let (column, row) = rig.position(cursor);
            lcd!(rig.set_cursor(column, row)).unwrap();
            if visible {
                lcd!(rig.set_cursor_style(CursorStyle::Underline)).unwrap();
            }
            changes.iter().for_each(|&index| rig.print_at(rig.position(index), "x"));
            // A visible cursor is hidden for the writes, and shown again.
            let display_controls = 2 * module.address_cost() + usize::from(COLUMNS * ROWS == 160);
            let hiding = if visible && !changes.is_empty() { display_controls } else { 0 };
            let sent = rig.flush().len() - hiding;

            let changes: Vec<u8> = changes.iter().map(|&index| addresses[index]).collect();
            let start = addresses[cursor];
            let fewest = fewest_transfers(&module, start, &changes, visible.then_some(start));
            // A sweep begins at address 0, where to go on from the counter might save an address.
            let is_passed =
                changes.iter().any(|&at| at >= start) && changes.iter().any(|&at| at < start);
            let mut slack = if is_passed { module.address_cost() } else { 0 };
            if module.is_hd66717 {
                // It takes an address to pass one cell, and to go back to a visible cursor.
                let after_gap = |&&at: &&u8| {
                    let mut places =
                        changes.iter().map(|&it| address_after(&module, it)).chain([start]);
                    places.any(|counter| address_after(&module, counter) == at)
                };
                slack += changes.iter().filter(after_gap).count() + usize::from(visible);
            }
            prop_assert!((fewest..=fewest + slack).contains(&sent), "{sent} for {fewest}");
            Ok(())
        };
        TestRunner::new(seeded(150)).run(&cases, check).unwrap();
    }
    on_every_module!(test);
}
