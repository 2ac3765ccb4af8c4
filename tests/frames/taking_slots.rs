//! Slots that pass between a frame's font and the application.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Font, Frame, Health};

use crate::dots;
use crate::rig::{Module, Rig};
use crate::support::HEART;
use crate::support::styles::now;
use crate::support::wires::{TestLcd, Wires};

const EIGHT_LETTERS: &str = "ąćęłńóśź";

fn display() -> (Simulator, TestLcd) {
    let sim = Simulator::new(Panel::LCD_16X2);
    let lcd = Wires::FourBitOpenDrain.lcd(&sim, Module::LCD_16X2.config);
    (sim, lcd)
}

fn blank_frame() -> Frame<16, 2> {
    Frame::new(&Module::LCD_16X2.config).with_font(&Font::EUROPEAN)
}

fn show(lcd: &mut TestLcd, frame: &mut Frame<16, 2>, text: &str) {
    frame.clear();
    frame.print(text);
    lcd.flush(frame).unwrap();
}

#[test]
fn a_slot_that_the_font_gives_back_costs_only_the_cells_that_name_it() {
    // Each cell that has shown a question mark takes one byte, after the address in DDRAM.
    for (text, names) in [("Pump on", 0), ("Pump \0\0", 2)] {
        for is_defined_in_frame in [true, false] {
            let mut rig = Rig::<20, 4>::new(Module::LCD_20X4);
            rig.show("é");
            rig.show(text);
            let expected = if is_defined_in_frame {
                rig.frame.define_glyph(0, &HEART).unwrap();
                1 + 8 + 1 + names
            } else {
                rig.frame.reserve_slot(0).unwrap();
                lcd!(rig.define_glyph(0, &HEART)).unwrap();
                names.min(1) + names
            };
            assert_eq!(rig.flush().len(), expected, "{text:?}, {is_defined_in_frame}");
            assert_eq!(dots::cells(&rig.sim.screen())[5..5 + names], vec![HEART.rows(); names]);
        }
    }
}

#[test]
fn a_check_passes_at_any_moment_while_the_font_gives_a_slot_back() {
    for (text, polls) in (0..60).flat_map(|polls| [("Pump on", polls), ("Pump \0", polls)]) {
        let ((sim, mut lcd), mut frame) = (display(), blank_frame());
        show(&mut lcd, &mut frame, "é");
        show(&mut lcd, &mut frame, text);
        frame.define_glyph(0, &HEART).unwrap();
        for _ in 0..polls {
            sim.advance_ns(100_000);
            _ = lcd.poll_flush(&mut frame, now(&sim));
        }
        assert_eq!(lcd.check(&mut frame), Ok(Health::Good), "{text:?} after {polls} polls");
    }
}

#[test]
fn a_glyph_of_the_display_is_spared_each_time_that_a_slot_is_free() {
    let takers: [fn(&mut TestLcd, &mut Frame<16, 2>); 3] = [
        |lcd, frame| {
            frame.define_glyph(0, &Font::EUROPEAN.glyph('é').unwrap()).unwrap();
            lcd.flush(frame).unwrap();
            frame.release_slot(0).unwrap();
        },
        |lcd, _| show(lcd, &mut blank_frame(), EIGHT_LETTERS),
        |_, _| {},
    ];
    for (take_slot, letter) in
        takers.iter().flat_map(|it| EIGHT_LETTERS.chars().map(move |c| (it, c)))
    {
        let ((sim, mut lcd), mut frame) = (display(), blank_frame());
        show(&mut lcd, &mut frame, "é");
        lcd.define_glyph(0, &HEART).unwrap();
        lcd.flush(&mut frame).unwrap();
        assert_eq!(sim.glyph(0), HEART);

        take_slot(&mut lcd, &mut frame);
        show(&mut lcd, &mut frame, EIGHT_LETTERS);
        sim.assert_rows(&[EIGHT_LETTERS]);
        lcd.define_glyph(0, &HEART).unwrap();
        show(&mut lcd, &mut frame, &letter.to_string());
        sim.assert_rows(&[&letter.to_string()]);
        assert_eq!(sim.glyph(0), HEART, "beside {letter}");
    }
}

#[test]
fn a_glyph_of_one_display_is_spared_after_another_has_needed_every_slot() {
    for text in EIGHT_LETTERS.chars().map(String::from).chain([String::new()]) {
        let ((sim, mut lcd), (_, mut other), mut frame) = (display(), display(), blank_frame());
        show(&mut lcd, &mut frame, "é");
        lcd.define_glyph(0, &HEART).unwrap();
        lcd.flush(&mut frame).unwrap();
        show(&mut other, &mut frame, EIGHT_LETTERS);
        show(&mut lcd, &mut frame, &text);
        sim.assert_rows(&[&text]);
        assert_eq!(sim.glyph(0), HEART, "beside {text:?}");
    }
}

#[test]
fn two_displays_with_different_glyphs_of_their_own_come_to_an_end() {
    let turns: [&[usize]; 3] = [&[0, 1], &[0, 1, 1, 1, 1, 1, 1, 1], &[1, 0, 0, 0, 0, 0, 0, 0]];
    for (turns, letters) in turns.into_iter().flat_map(|it| [(it, 6), (it, 7), (it, 8)]) {
        let (mut displays, mut frame) = ([display(), display()], blank_frame());
        for (slot, (_, lcd)) in (0..).zip(&mut displays) {
            lcd.define_glyph(slot, &HEART).unwrap();
        }
        let text = String::from_iter(EIGHT_LETTERS.chars().take(letters));
        frame.print(&text);
        let mut poll = |&turn: &usize| {
            let (sim, lcd) = &mut displays[turn];
            sim.advance_ns(100_000);
            lcd.poll_flush(&mut frame, now(sim)).is_ok()
        };
        let mut count_answers = || turns.iter().filter(|turn| poll(turn)).count();
        assert!((0..5000).any(|_| count_answers() == turns.len()), "{turns:?}, {text}");
        for (slot, (sim, _)) in (0..).zip(&displays) {
            sim.assert_rows(&[&text]);
            assert!(letters > 6 || sim.glyph(slot) == HEART, "{turns:?}");
        }
    }
}

#[test]
fn a_display_that_keeps_taking_a_slot_does_not_hold_up_the_text() {
    let ((sim, mut lcd), mut frame) = (display(), blank_frame());
    frame.print(&format!("{EIGHT_LETTERS}\nLevel"));
    for _ in 0..1000 {
        lcd.define_glyph(0, &HEART).unwrap();
        _ = lcd.poll_flush(&mut frame, now(&sim));
    }
    assert_eq!(sim.rows()[1].trim_end(), "Level");
}
