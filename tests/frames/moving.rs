//! Pictures that keep changing while they are polled. The model test has many more such loops.

use std::collections::BTreeSet;

use hd44780_lcd::bus::Pcf8574;
use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
use hd44780_lcd::{CursorStyle, Frame, Glyph, Hd44780, Now};

use crate::dots;
use crate::rig::{Module, Rig};
use crate::support::styles::now;

/// Each of its rows tells the `turn`.
fn spinner(turn: u8) -> Glyph {
    Glyph::new([1 + turn % 31; 8])
}

#[test]
fn letters_swap_their_slots_beside_a_spinner() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    (0..5).for_each(|slot| rig.frame.reserve_slot(slot).unwrap());
    rig.frame.define_glyph(5, &spinner(0)).unwrap();
    rig.show("ćąć\n\u{5}");
    rig.print_at((0, 0), "ęęł");
    for turn in 1..100 {
        rig.frame.define_glyph(5, &spinner(turn)).unwrap();
        rig.poll_is_done();
    }
    assert_eq!(dots::cells(&rig.sim.screen())[..3], ['ę', 'ę', 'ł'].map(dots::of_glyph));
}

#[test]
fn no_row_of_a_spinner_is_older_than_one_upload() {
    // An upload is an address and eight rows, and nothing else has to be sent.
    const UPLOAD: u8 = 9;
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.define_glyph(0, &spinner(0)).unwrap();
    rig.show("\0");
    for turn in 1..200 {
        rig.frame.define_glyph(0, &spinner(turn)).unwrap();
        rig.poll_is_done();
        // The driver may put the address counter back in DDRAM, which takes one more transfer.
        let recent = Vec::from_iter((turn.saturating_sub(UPLOAD + 1)..=turn).map(|it| 1 + it % 31));
        let shown = dots::cells(&rig.sim.screen())[0];
        assert!(shown.iter().all(|row| recent.contains(row)), "{shown:?} in turn {turn}");
    }
}

#[test]
fn a_saved_copy_is_restored_after_its_glyph_has_changed_halfway() {
    for transfers in 1..12 {
        let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
        rig.frame.define_glyph(0, &spinner(0)).unwrap();
        rig.frame.print("\0");
        (0..transfers).for_each(|_| _ = rig.poll_is_done());
        let saved = rig.frame.clone();
        rig.frame.define_glyph(0, &spinner(1)).unwrap();
        (0..2).for_each(|_| _ = rig.poll_is_done());
        rig.frame = saved;
        assert!((0..200).any(|_| rig.poll_is_done()));
        assert_eq!(dots::cells(&rig.sim.screen())[0], spinner(0).rows(), "after {transfers}");
    }
}

#[test]
fn a_spinner_turns_while_a_second_cell_shows_it_in_step_with_the_sweeps() {
    for (period, visible) in (2..24).flat_map(|period| [(period, 1), (period, period / 2)]) {
        let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
        let mut seen = BTreeSet::new();
        for poll in 0..2000 {
            rig.frame.define_glyph(0, &spinner((poll / 50) as u8)).unwrap();
            rig.print_at((0, 0), if poll % period < visible { "\0 \0" } else { "\0 x" });
            rig.sim.advance_ns(200_000);
            _ = lcd!(rig.poll_flush(&mut rig.frame, now(&rig.sim)));
            seen.insert(rig.sim.glyph(0).rows()[7]);
        }
        assert!(
            (1..=31).filter(|row| seen.contains(row)).count() > 20,
            "{visible} of {period}: {seen:?}"
        );
    }
}

/// The manual gives these rates.
#[test]
fn a_cursor_shows_for_most_of_the_time_if_a_row_changes_seldom() {
    type Clock = fn(&Simulator) -> Now;
    let millis: Clock = |sim| Now::millis(sim.now_us() / 1000);
    let clocks: [(Clock, _, _); 3] =
        [(now, 10, 80..=100), (now, 100, 0..=20), (millis, 2, 80..=100)];
    for (now, changes_per_second, percent) in clocks {
        let (sim, config) = (Simulator::new(Panel::LCD_16X2), Module::LCD_16X2.config);
        let bus = Pcf8574::new(sim.pcf8574(0x27, BackpackWiring::COMMON, 100_000), 0x27);
        let mut lcd = Hd44780::new(bus, sim.delay(), config);
        let mut frame = Frame::<16, 2>::new(&config);
        lcd.init().unwrap();
        let (end_us, mut shown_us) = (sim.now_us() + 1_000_000, 0);
        while sim.now_us() < end_us {
            let start_us = sim.now_us();
            frame.clear();
            frame.write_bytes(&[b'A' + (start_us * changes_per_second / 1_000_000 % 26) as u8; 16]);
            frame.show_cursor(0, 1, CursorStyle::Underline).unwrap();
            _ = lcd.poll_flush(&mut frame, now(&sim));
            sim.advance_ns(50_000);
            shown_us += sim.cursor().map_or(0, |_| sim.now_us() - start_us);
        }
        assert!(percent.contains(&(shown_us / 10_000)), "{shown_us} us at {changes_per_second}");
    }
}
