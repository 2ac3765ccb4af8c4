//! Polls of several kinds, blocking calls and failures, mixed as a superloop mixes them.

use hd44780_lcd::sim::{Fault, Moment, Panel, Simulator};
use hd44780_lcd::{CharacterSize, Config, Font, Frame, Geometry, Health, Now};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

use crate::CONFIG;
use crate::call::Call;
use crate::support::styles::{now, superloop};
use crate::support::wires::{TestLcd, Wires};
use crate::support::{FASTEST, seeded};

const ROUNDS: usize = 2000;

fn showing(wires: Wires, text: &str) -> (Simulator, TestLcd, Frame<16, 2>) {
    let (sim, mut lcd) = crate::ready(wires);
    let mut frame = Frame::new(&CONFIG).with_font(&Font::LATIN);
    frame.print(text);
    lcd.flush(&mut frame).unwrap();
    (sim, lcd, frame)
}

fn next_round(sim: &Simulator) -> Now {
    sim.advance_ns(200_000);
    now(sim)
}

fn lose_power(sim: &Simulator) {
    sim.inject(Fault::PowerLoss);
    sim.advance_ns(100_000_000);
}

#[test]
fn a_finished_init_does_not_hold_up_a_flush() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Wires::FourBit.lcd(&sim, CONFIG);
    let mut frame = Frame::<16, 2>::new(&CONFIG).with_font(&Font::LATIN);
    frame.print("Thé");
    assert!((0..ROUNDS).any(|_| {
        lcd.poll_init(next_round(&sim)).is_ok()
            && lcd.poll_flush(&mut frame, next_round(&sim)).is_ok()
    }));
    sim.assert_rows(&["Thé"]);
}

#[test]
fn an_idle_flush_neither_holds_up_a_check_nor_hides_its_finding() {
    for wires in Wires::READABLE {
        let (sim, mut lcd, mut frame) = showing(wires, "Thé");
        let mut answer = || {
            (0..ROUNDS).find_map(|_| {
                lcd.poll_flush(&mut frame, next_round(&sim)).ok()?;
                lcd.poll_check(&mut frame, next_round(&sim)).ok()
            })
        };
        assert_eq!(answer(), Some(Health::Good));
        lose_power(&sim);
        assert_eq!(answer(), Some(Health::NeedsRecovery));
    }
}

#[test]
fn a_blocking_flush_does_not_restart_a_recovery() {
    let (sim, mut lcd, mut frame) = showing(Wires::FourBit, "Pump on");
    lose_power(&sim);
    assert!((1..ROUNDS).any(|round| {
        if round % 200 == 0 {
            lcd.flush(&mut frame).unwrap();
        }
        lcd.poll_recover(&mut frame, next_round(&sim)).is_ok()
    }));
    sim.assert_rows(&["Pump on"]);
}

#[test]
fn a_recovery_starts_over_after_another_frame_had_the_screen() {
    let (sim, mut lcd, mut first) = showing(Wires::FourBit, "first");
    assert_eq!(lcd.poll_recover(&mut first, now(&sim)), Err(nb::Error::WouldBlock));
    lcd.flush(&mut Frame::<16, 2>::new(&CONFIG)).unwrap();
    lose_power(&sim);
    superloop(&sim, |now| lcd.poll_recover(&mut first, now)).unwrap();
    sim.assert_rows(&["first"]);
}

#[test]
fn the_call_after_a_failed_recovery_still_waits_for_the_supply() {
    for (nth, is_polled) in (0..20).flat_map(|nth| [(nth, false), (nth, true)]) {
        let (sim, mut lcd, mut frame) = showing(Wires::FourBit, "one\ntwo");
        sim.inject(Fault::PowerLoss);
        sim.inject_at(Moment::Call(nth), Fault::PinFailure);
        match is_polled {
            true => superloop(&sim, |now| lcd.poll_recover(&mut frame, now)).unwrap_err(),
            false => lcd.recover(&mut frame).unwrap_err(),
        };
        lcd.flush(&mut frame).unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}

#[cfg(feature = "async")]
#[test]
fn so_does_the_call_after_a_dropped_one() {
    use embassy_futures::block_on;

    for nth in 0..20 {
        let (sim, _, mut frame) = showing(Wires::FourBit, "one\ntwo");
        let mut lcd = hd44780_lcd::asynch::Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
        block_on(lcd.flush(&mut frame)).unwrap();
        sim.inject(Fault::PowerLoss);
        assert!(crate::support::styles::drop_at(nth, lcd.recover(&mut frame)).is_none());
        block_on(lcd.flush(&mut frame)).unwrap();
        sim.assert_rows(&["one", "two"]);
    }
}

#[test]
fn a_call_between_the_polls_of_a_check_does_not_change_its_answer() {
    for polls in 0..6 {
        for (has_lost_power, health) in [(false, Health::Good), (true, Health::NeedsRecovery)] {
            // Blank, so that only the line mode can tell.
            let (sim, mut lcd, mut frame) = showing(Wires::EightBitOpenDrain, "");
            if has_lost_power {
                lose_power(&sim);
            }
            let early = (0..polls).find_map(|_| lcd.poll_check(&mut frame, next_round(&sim)).ok());
            lcd.read_ddram(0x00, &mut [0; 3]).unwrap();
            let late = superloop(&sim, |now| lcd.poll_check(&mut frame, now)).unwrap();
            assert_eq!(early.unwrap_or(late), health, "after {polls} polls");
        }
    }
}

#[test]
fn what_a_check_missed_while_under_way_the_next_one_finds() {
    for polls in 0..90 {
        let (sim, mut lcd, mut frame) = showing(Wires::EightBitOpenDrain, "Pump on");
        assert!((0..polls).all(|_| lcd.poll_check(&mut frame, next_round(&sim)).is_err()));
        lose_power(&sim);
        let mut check = || superloop(&sim, |now| lcd.poll_check(&mut frame, now)).unwrap();
        assert!([check(), check()].contains(&Health::NeedsRecovery), "after {polls} polls");
    }
}

#[derive(Clone, Debug)]
enum Event {
    Draw(&'static str),
    SwapFrames,
    FailAt(u64, Fault),
    PollFlush(usize),
    PollRecover(usize),
    PollCheck(usize),
    Flush,
    Check,
    Other(Call),
}

fn event() -> impl Strategy<Value = Event> {
    let fault = select(&[Fault::PinFailure, Fault::PinFailureAfterEffect]);
    prop_oneof![
        2 => select(&["żółw", "ab\n", "ęśą é", "0123456789"]).prop_map(Event::Draw),
        3 => (0..600u64, fault).prop_map(|(nth, fault)| Event::FailAt(nth, fault)),
        2 => (0..40usize).prop_map(Event::PollFlush),
        1 => (0..40usize).prop_map(Event::PollRecover),
        1 => (0..160usize).prop_map(Event::PollCheck),
        3 => select(&[Event::SwapFrames, Event::Flush, Event::Check]),
        6 => crate::random::call().prop_map(Event::Other),
    ]
}

/// Whatever came before, a flush leaves what a recovery from a power loss does, and a check agrees.
fn assert_any_mix_ends_well<const COLUMNS: usize, const ROWS: usize>(panel: Panel, config: Config) {
    let config = config.with_timing(FASTEST);
    let run = |(wires, round_ns, events): (Wires, u64, Vec<Event>)| {
        let sim = Simulator::new(panel);
        let mut lcd = wires.lcd(&sim, config);
        let mut frames =
            [(); 2].map(|()| Frame::<COLUMNS, ROWS>::new(&config).with_font(&Font::LATIN));
        let poll = |polls, poll: &mut dyn FnMut(Now) -> bool| {
            (0..polls).any(|_| {
                sim.advance_ns(round_ns);
                poll(now(&sim))
            })
        };
        for event in events {
            let frame = &mut frames[0];
            // Any of them may fail, or be refused.
            match event {
                Event::Draw(text) => frame.print(text),
                Event::SwapFrames => frames.swap(0, 1),
                Event::FailAt(nth, fault) => sim.inject_at(Moment::Call(nth), fault),
                Event::PollFlush(polls) => {
                    _ = poll(polls, &mut |now| lcd.poll_flush(frame, now).is_ok())
                }
                Event::PollRecover(polls) => {
                    _ = poll(polls, &mut |now| lcd.poll_recover(frame, now).is_ok())
                }
                Event::PollCheck(polls) => {
                    _ = poll(polls, &mut |now| lcd.poll_check(frame, now).is_ok())
                }
                Event::Flush => _ = lcd.flush(frame),
                Event::Check => _ = lcd.check(frame),
                Event::Other(call) => _ = call.make(&mut lcd),
            }
        }
        sim.repair();
        let (frame, looks) = (&mut frames[0], || (sim.rows(), sim.cursors(), sim.state()));
        lcd.flush(frame).unwrap();
        let flushed = looks();
        if Wires::READABLE.contains(&wires) {
            prop_assert_eq!(lcd.check(frame), Ok(Health::Good));
            prop_assert_eq!(&looks(), &flushed);
        }
        sim.assert_no_violations();
        lose_power(&sim);
        lcd.recover(frame).unwrap();
        prop_assert_eq!(looks(), flushed);
        Ok(())
    };
    let round_ns = select(&[3_000, 30_000, 5_000_000]);
    let cases = (select(&Wires::ALL), round_ns, prop::collection::vec(event(), 1..40));
    TestRunner::new(seeded(60)).run(&cases, run).unwrap();
}

#[test]
fn any_mix_ends_well_on_two_and_four_rows() {
    assert_any_mix_ends_well::<16, 2>(Panel::LCD_16X2, CONFIG);
    assert_any_mix_ends_well::<20, 4>(Panel::LCD_20X4, Config::new(Geometry::LCD_20X4));
    assert_any_mix_ends_well::<40, 4>(Panel::LCD_40X4, Config::new(Geometry::LCD_40X4));
}

#[test]
fn any_mix_ends_well_on_one_row() {
    let tall = Config::new(Geometry::LCD_16X1).with_character_size(CharacterSize::Dots5x10);
    assert_any_mix_ends_well::<16, 1>(Panel::LCD_16X1, tall);
    assert_any_mix_ends_well::<16, 1>(Panel::LCD_16X1_SPLIT, Config::new(Geometry::LCD_16X1_SPLIT));
    assert_any_mix_ends_well::<40, 1>(Panel::LCD_40X1, Config::new(Geometry::LCD_40X1));
}
