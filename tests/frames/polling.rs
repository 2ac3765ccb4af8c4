//! Drawing, other polls and blocking calls between the polls of a flush.

use hd44780_lcd::sim::{Delay, Fault, Panel, Simulator};
use hd44780_lcd::{Area, Config, CursorStyle, Direction, Font, Frame, Geometry, Hd44780, Health};
use hd44780_lcd::{Switch, TextDirection::*};

use crate::dots;
use crate::rig::{Module, Rig};
use crate::support::HEART;
use crate::support::display::Outcome;
use crate::support::links::{Link, LinkBus};
use crate::support::styles::now;
use crate::support::wires::Wires;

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

/// What a superloop may do in one of its passes. None of the blocking calls writes text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Step {
    PollInit,
    PollFlush,
    PollRecover,
    PollCheck,
    SetCursor,
    MoveCursor,
    SetCursorStyle,
    SetDisplay,
    SetTextDirection,
    ReadDdram,
}

impl Step {
    const POLLS: [Self; 4] = [Self::PollInit, Self::PollFlush, Self::PollRecover, Self::PollCheck];
    const BLOCKING: [Self; 6] = [
        Self::SetCursor,
        Self::MoveCursor,
        Self::SetCursorStyle,
        Self::SetDisplay,
        Self::SetTextDirection,
        Self::ReadDdram,
    ];
}

const CONFIG: Config = Config::new(Geometry::LCD_16X2);
const ENGLISH: [&str; 2] = ["Pump is running", "Level 75 %"];
/// It has fewer custom characters than there are slots, so it needs no stand-in.
const RUSSIAN: [&str; 2] = ["Насос: да", "Ждём 75 с, ю"];

struct Superloop {
    sim: Simulator,
    lcd: Hd44780<LinkBus, Delay>,
    count: u8,
}

impl Superloop {
    fn new(link: Link) -> Self {
        let sim = Simulator::new(Panel::LCD_16X2);
        Self { lcd: Hd44780::new(link.bus(&sim), sim.delay(), CONFIG), sim, count: 0 }
    }

    /// Tells whether the step came to its end. A flush or a recovery must then show `rows`.
    fn take(&mut self, step: Step, frame: &mut Frame<16, 2>, rows: &[&str]) -> bool {
        self.sim.advance_ns(60_000);
        self.count = self.count.wrapping_add(1);
        let (lcd, now) = (&mut self.lcd, now(&self.sim));
        let progress = match step {
            Step::PollInit => lcd.poll_init(now),
            Step::PollFlush => lcd.poll_flush(frame, now),
            Step::PollRecover => lcd.poll_recover(frame, now),
            Step::PollCheck => lcd.poll_check(frame, now).map(drop),
            _ => Self::block(step, lcd, self.count).map_err(nb::Error::Other),
        };
        if progress.is_ok() && matches!(step, Step::PollFlush | Step::PollRecover) {
            self.sim.assert_rows(rows);
        }
        assert!(matches!(progress, Ok(()) | Err(nb::Error::WouldBlock)), "{progress:?}");
        progress.is_ok()
    }

    /// Makes a blocking call, whose arguments vary with `count`.
    fn block(step: Step, lcd: &mut Hd44780<LinkBus, Delay>, count: u8) -> Outcome {
        let choice = usize::from(count % 3 == 0);
        match step {
            Step::SetCursor => lcd.set_cursor(count % 16, choice as u8),
            Step::MoveCursor => lcd.move_cursor(Direction::Right),
            Step::SetCursorStyle => {
                lcd.set_cursor_style([CursorStyle::Blink, CursorStyle::Hidden][choice])
            }
            Step::SetDisplay => lcd.set_display(Switch::On),
            Step::SetTextDirection => lcd.set_text_direction([RightToLeft, LeftToRight][choice]),
            Step::ReadDdram => lcd.read_ddram(0x40, &mut [0]),
            _ => unreachable!("{step:?} does not block"),
        }
    }
}

fn blank_frame() -> Frame<16, 2> {
    Frame::new(&CONFIG).with_font(&Font::EUROPEAN)
}

fn draw(frame: &mut Frame<16, 2>, rows: [&str; 2]) {
    frame.clear();
    frame.print(&rows.join("\n"));
}

/// Repeats `steps` until each has come to its end: from power-on, and again with another text.
fn assert_all_end(steps: &[Step]) {
    let needs_reads = steps.iter().any(|step| matches!(step, Step::PollCheck | Step::ReadDdram));
    let links = [Link::FOUR_BIT, Link::Gpio(Wires::FourBitOpenDrain), Link::Pcf8574];
    for link in links.into_iter().filter(|link| link.can_read() || !needs_reads) {
        for is_redrawn in [false, true] {
            let (mut superloop, mut frame) = (Superloop::new(link), blank_frame());
            for rows in [ENGLISH, RUSSIAN] {
                println!("case {steps:?}, {link:?}, redrawn: {is_redrawn}, {rows:?}");
                draw(&mut frame, rows);
                let mut unfinished = steps.to_vec();
                let have_all_ended = steps.iter().cycle().take(20_000).any(|&step| {
                    if is_redrawn {
                        draw(&mut frame, rows);
                    }
                    if superloop.take(step, &mut frame, &rows) {
                        unfinished.retain(|&other| other != step);
                    }
                    unfinished.is_empty()
                });
                assert!(have_all_ended, "{unfinished:?} never ended");
                superloop.sim.assert_no_violations();
            }
        }
    }
}

#[test]
fn any_two_kinds_of_poll_end_in_any_ratio() {
    for (index, first) in Step::POLLS.into_iter().enumerate() {
        for &second in &Step::POLLS[index + 1..] {
            for (firsts, seconds) in [(1, 1), (1, 2), (2, 1), (2, 2), (1, 7), (7, 1)] {
                assert_all_end(&[vec![first; firsts], vec![second; seconds]].concat());
            }
        }
    }
}

#[test]
fn any_kind_of_poll_ends_between_blocking_calls() {
    for poll in Step::POLLS {
        for call in Step::BLOCKING {
            for polls in 1..=3 {
                assert_all_end(&[vec![call], vec![poll; polls]].concat());
            }
        }
    }
}

#[test]
fn every_mix_of_polls_ends_with_and_without_blocking_calls() {
    for mix in 1..16 {
        let chosen = (0..4).filter(|bit| mix >> bit & 1 == 1).map(|bit| Step::POLLS[bit]);
        let polls: Vec<Step> = chosen.collect();
        assert_all_end(&polls);
        let after_calls = |&poll: &Step| [Step::SetCursor, Step::SetCursorStyle, poll];
        assert_all_end(&polls.iter().rev().flat_map(after_calls).collect::<Vec<_>>());
    }
}

#[test]
fn a_check_between_other_calls_tells_a_good_screen_from_a_bad_one() {
    for other in [Step::PollInit, Step::PollFlush].into_iter().chain(Step::BLOCKING) {
        for health in [Health::Good, Health::NeedsRecovery] {
            let mut superloop = Superloop::new(Link::Gpio(Wires::FourBitOpenDrain));
            let mut frame = blank_frame();
            draw(&mut frame, RUSSIAN);
            superloop.lcd.flush(&mut frame).unwrap();
            if health == Health::NeedsRecovery {
                // The last cell is a space, which has this bit.
                superloop.sim.inject(Fault::BadDdram { address: 0x4F, bit: 5 });
            }
            let answer = (0..20_000).find_map(|_| {
                if other != Step::PollFlush || health == Health::Good {
                    superloop.take(other, &mut frame, &RUSSIAN);
                }
                superloop.sim.advance_ns(60_000);
                superloop.lcd.poll_check(&mut frame, now(&superloop.sim)).ok()
            });
            assert_eq!(answer, Some(health), "{other:?}");
        }
    }
}

#[test]
fn one_frame_is_polled_onto_two_displays_in_any_ratio() {
    let kinds = [Step::PollFlush, Step::PollRecover];
    for (link, step) in Link::gpio().flat_map(|link| kinds.map(|step| (link, step))) {
        for (turns, is_redrawn) in [(&[0, 1][..], false), (&[0, 1], true), (&[0, 1, 1, 1], false)] {
            let (mut displays, mut frame) =
                ([link, Link::FOUR_BIT].map(Superloop::new), blank_frame());
            for rows in [ENGLISH, RUSSIAN, ENGLISH] {
                println!("case {link:?}, {step:?}, {turns:?}, redrawn: {is_redrawn}, {rows:?}");
                draw(&mut frame, rows);
                let mut has_ended = [false; 2];
                let have_both_ended = turns.iter().cycle().take(20_000).any(|&turn| {
                    if is_redrawn {
                        draw(&mut frame, rows);
                    }
                    has_ended[turn] |= displays[turn].take(step, &mut frame, &rows);
                    has_ended == [true; 2]
                });
                assert!(have_both_ended, "{has_ended:?}");
            }
        }
    }
}
