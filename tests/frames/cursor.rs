//! The visible cursor that belongs to a frame.

use hd44780_lcd::CursorStyle::{Blink, Hidden, Underline};
use hd44780_lcd::sim::Fault;
use hd44780_lcd::{Frame, InputError};

use crate::rig::{Module, Rig};
use crate::support::styles::superloop;

/// The calls that make the screen show a frame.
#[derive(Clone, Copy, Debug)]
enum Call {
    Flush,
    PollFlush,
    Recover,
    PollRecover,
}

impl Call {
    const ALL: [Self; 4] = [Self::Flush, Self::PollFlush, Self::Recover, Self::PollRecover];

    /// Makes the call, and returns the cursors on the screen.
    fn on<const C: usize, const R: usize>(self, rig: &mut Rig<C, R>) -> Vec<(u8, u8)> {
        let sim = rig.sim.clone();
        match self {
            Self::Flush => lcd!(rig.flush(&mut rig.frame)),
            Self::PollFlush => superloop(&sim, |now| lcd!(rig.poll_flush(&mut rig.frame, now))),
            Self::Recover => lcd!(rig.recover(&mut rig.frame)),
            Self::PollRecover => superloop(&sim, |now| lcd!(rig.poll_recover(&mut rig.frame, now))),
        }
        .unwrap();
        sim.cursors()
    }
}

#[test]
fn the_cursor_appears_moves_and_goes_with_or_without_new_text() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let last = COLUMNS * ROWS - 1;
        for call in Call::ALL {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            for (index, text) in [(0, ""), (last, "é"), (last, "ab"), (3, ""), (last / 2, "c")] {
                let (column, row) = rig.position(index);
                rig.frame.print(text);
                rig.frame.show_cursor(column, row, Underline).unwrap();
                assert_eq!(call.on(&mut rig), [(column, row)], "{call:?} on {module:?}");
            }
            rig.frame.hide_cursor();
            assert_eq!(call.on(&mut rig), [], "{call:?} on {module:?}");
            rig.sim.assert_rows(&["éabc"]);
        }
    }
    on_every_module!(test);
}

#[test]
fn the_cursor_is_never_seen_anywhere_else() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        for call in Call::ALL {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            let places = [rig.position(2), rig.position(COLUMNS * ROWS - 2)];
            rig.sim.record_screens();
            for ((column, row), text) in places.into_iter().zip(["żółć", "text"]) {
                rig.frame.print(text);
                rig.frame.show_cursor(column, row, Underline).unwrap();
                call.on(&mut rig);
            }
            let seen: Vec<_> = rig.sim.screens().iter().flat_map(|it| it.cursors()).collect();
            assert!(seen.iter().all(|at| places.contains(at)), "{call:?} on {module:?}: {seen:?}");
        }
    }
    on_every_module!(test);
}

#[test]
fn the_cursor_has_the_frames_style() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    for (style, bits) in
        [(Blink, (false, true)), (Underline, (true, false)), (Hidden, (false, false))]
    {
        rig.frame.show_cursor(4, 1, style).unwrap();
        rig.flush();
        let state = rig.sim.state();
        assert_eq!((state.is_cursor_on(), state.is_blink_on()), bits, "{style:?}");
    }
}

#[test]
fn the_cursor_costs_an_address_and_two_display_controls() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.show_cursor(4, 1, Blink).unwrap();
    rig.flush();
    rig.frame.print("x");
    assert_eq!(rig.flush().len(), 2 + 3);
}

#[test]
fn a_loop_that_draws_everything_before_each_poll_ends_and_then_sends_nothing() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    let sim = rig.sim.clone();
    let mut draw_and_poll = |now| {
        rig.frame.clear();
        rig.frame.print("Réveil 07:30");
        rig.frame.show_cursor(8, 0, Blink).unwrap();
        lcd!(rig.poll_flush(&mut rig.frame, now))
    };
    superloop(&sim, &mut draw_and_poll).unwrap();
    assert_eq!(sim.cursor(), Some((8, 0)));
    let transfers = sim.counts().transfers();
    superloop(&sim, &mut draw_and_poll).unwrap();
    assert_eq!(sim.counts().transfers(), transfers);
}

#[test]
fn a_recovery_brings_the_cursor_back_after_a_loss_of_power() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        for call in [Call::Recover, Call::PollRecover] {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            let (column, row) = rig.position(COLUMNS * ROWS - 3);
            rig.frame.show_cursor(column, row, Blink).unwrap();
            rig.flush();
            rig.sim.inject(Fault::PowerLoss);
            assert_eq!(call.on(&mut rig), [(column, row)], "{call:?} on {module:?}");
        }
    }
    on_every_module!(test);
}

#[test]
fn each_of_two_frames_has_its_own_cursor() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        for call in Call::ALL {
            let mut rig = Rig::<COLUMNS, ROWS>::new(module);
            let (column, row) = rig.position(COLUMNS * ROWS - 1);
            rig.frame.show_cursor(column, row, Underline).unwrap();
            let mut other = Frame::new(&module.config);
            for expected in [vec![(column, row)], vec![], vec![(column, row)]] {
                assert_eq!(call.on(&mut rig), expected, "{call:?} on {module:?}");
                std::mem::swap(&mut rig.frame, &mut other);
            }
        }
    }
    on_every_module!(test);
}

#[test]
fn a_cursor_outside_the_frame_is_refused_and_clear_hides_it() {
    let mut rig = Rig::<16, 2>::new(Module::LCD_16X2);
    rig.frame.show_cursor(15, 1, Blink).unwrap();
    for (column, row) in [(16, 0), (0, 2), (255, 255)] {
        assert_eq!(rig.frame.show_cursor(column, row, Blink), Err(InputError::Position));
    }
    assert_eq!(Call::Flush.on(&mut rig), [(15, 1)]);
    rig.frame.clear();
    assert_eq!(Call::Flush.on(&mut rig), []);
}
