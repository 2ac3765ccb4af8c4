//! A flush beside the display's own cursor, modes and writes, and beside other frames.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{
    Config, CursorStyle, Direction, Error, Font, Frame, Geometry, InputError, Switch, TextDirection,
};

use crate::rig::{Module, Rig};
use crate::support::HEART;
use crate::support::wires::{TestLcd, Wires};

fn hd44780() -> (Simulator, TestLcd, Frame<16, 2>) {
    let (sim, config) = (Simulator::new(Panel::LCD_16X2), Config::new(Geometry::LCD_16X2));
    let lcd = Wires::FourBit.lcd(&sim, config);
    (sim, lcd, Frame::new(&config).with_font(&Font::LATIN))
}

#[test]
fn a_visible_cursor_stays_where_it_was_put() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        lcd!(rig.set_cursor_style(CursorStyle::Underline)).unwrap();
        for index in [0, COLUMNS * ROWS / 2, COLUMNS * ROWS - 1] {
            let (column, row) = rig.position(index);
            lcd!(rig.set_cursor(column, row)).unwrap();
            for text in ["ab", "żó", &"x".repeat(COLUMNS * ROWS)] {
                rig.show(text);
                assert_eq!(rig.sim.cursors(), [(column, row)]);
            }
            rig.frame.define_glyph(index as u8 % 4, &HEART).unwrap();
            rig.flush();
            assert_eq!(rig.sim.cursors(), [(column, row)]);
        }
    }
    on_every_module!(test);
}

#[test]
fn a_hidden_cursor_is_in_its_place_once_it_is_shown_or_used() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        lcd!(rig.set_cursor(6, 0)).unwrap();
        rig.show("aé");
        lcd!(rig.print("!")).unwrap();
        rig.sim.assert_rows(&["aé    !"]);
        rig.show("b");
        lcd!(rig.set_cursor_style(CursorStyle::Blink)).unwrap();
        assert_eq!(rig.sim.cursors(), [(7, 0)]);
    }
    on_every_module!(test);
}

#[test]
fn a_flush_undoes_whatever_was_written_directly() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let strangers: [fn(&mut Rig<COLUMNS, ROWS>); 6] = [
            |rig| lcd!(rig.print("stranger")).unwrap(),
            |rig| lcd!(rig.write_ddram(0, b"x")).unwrap(),
            |rig| lcd!(rig.define_glyph(0, &HEART)).unwrap(),
            |rig| lcd!(rig.raw_instruction(0x01)).unwrap(),
            |rig| lcd!(rig.clear()).unwrap(),
            |rig| lcd!(rig.init()).unwrap(),
        ];
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        rig.show("Café");
        for stranger in strangers {
            stranger(&mut rig);
            rig.flush();
            rig.sim.assert_rows(&["Café"]);
            assert_eq!(rig.flush(), []);
        }
    }
    on_every_module!(test);
}

#[test]
fn right_to_left_applies_to_direct_text_and_not_to_the_frame() {
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let mut rig = Rig::<COLUMNS, ROWS>::new(module);
        lcd!(rig.set_text_direction(TextDirection::RightToLeft)).unwrap();
        lcd!(rig.set_cursor(7, 0)).unwrap();
        rig.show("Café");
        assert_eq!(rig.show("Café"), []);
        lcd!(rig.print("abc")).unwrap();
        rig.sim.assert_rows(&["Café cba"]);
    }
    on_every_module!(test);
}

#[test]
fn autoscroll_applies_to_direct_text_and_not_to_the_frame() {
    let (sim, mut lcd, mut frame) = hd44780();
    lcd.set_autoscroll(Switch::On).unwrap();
    lcd.set_cursor(6, 0).unwrap();
    frame.print("  Café");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["  Café"]);
    lcd.print("!").unwrap();
    sim.assert_rows(&[" Café!"]);
}

#[test]
fn a_shift_and_a_dark_display_outlast_a_flush() {
    let (sim, mut lcd, mut frame) = hd44780();
    lcd.shift_display(Direction::Right).unwrap();
    lcd.set_display(Switch::Off).unwrap();
    frame.print("Café");
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&[]);
    lcd.set_display(Switch::On).unwrap();
    sim.assert_rows(&[" Café"]);
}

#[test]
fn two_frames_take_turns_on_one_display() {
    let (sim, mut lcd, blank) = hd44780();
    let mut pages = ["żółć", "thé"].map(|text| {
        let mut page = blank.clone();
        page.print(text);
        (text, page)
    });
    for turn in 0..6 {
        let (text, page) = &mut pages[turn % 2];
        lcd.flush(page).unwrap();
        sim.assert_rows(&[text]);
    }
}

#[test]
fn a_saved_copy_restores_the_screen() {
    let (sim, mut lcd, mut frame) = hd44780();
    frame.print("Café");
    lcd.flush(&mut frame).unwrap();
    let mut saved = frame.clone();
    frame.print(" ALARM");
    lcd.flush(&mut frame).unwrap();
    lcd.flush(&mut saved).unwrap();
    sim.assert_rows(&["Café"]);
    lcd.flush(&mut frame).unwrap();
    sim.assert_rows(&["Café ALARM"]);
}

#[test]
fn one_frame_serves_two_displays() {
    let ((first_sim, mut first, mut frame), (second_sim, mut second, _)) = (hd44780(), hd44780());
    for text in ["Café", "thé", "żółć"] {
        frame.clear();
        frame.print(text);
        first.flush(&mut frame).unwrap();
        second.flush(&mut frame).unwrap();
        first_sim.assert_rows(&[text]);
        second_sim.assert_rows(&[text]);
    }
}

#[test]
fn a_frame_does_not_take_another_displays_screen_for_its_own() {
    let ((_, mut first, mut ours), (sim, mut second, mut theirs)) = (hd44780(), hd44780());
    ours.print("ours");
    theirs.print("theirs");
    first.flush(&mut ours).unwrap();
    second.flush(&mut theirs).unwrap();
    second.flush(&mut ours).unwrap();
    sim.assert_rows(&["ours"]);
}

#[test]
fn a_frame_of_another_size_is_refused_before_the_bus_is_touched() {
    let (sim, mut lcd, _) = hd44780();
    let mut frame = Frame::<8, 4>::new(&Module::LCD_16X2.config);
    assert_eq!(lcd.flush(&mut frame), Err(Error::Input(InputError::FrameSize)));
    assert_eq!(sim.counts().calls(), 0);
}

/// An 8x1 on 8 bits is the cheapest display to flush many times.
fn small_displays<const COUNT: usize>() -> ([(Simulator, TestLcd); COUNT], Frame<8, 1>) {
    let config = Config::new(Geometry::LCD_8X1);
    let display = |_| {
        let sim = Simulator::new(Panel::LCD_8X1);
        let lcd = Wires::EightBit.lcd(&sim, config);
        (sim, lcd)
    };
    (std::array::from_fn(display), Frame::new(&config).with_font(&Font::LATIN))
}

#[test]
fn one_frame_serves_two_displays_for_any_length_of_time() {
    let (mut displays, mut frame) = small_displays::<2>();
    for round in 0..21_000 {
        let text = format!("{round:8}");
        frame.clear();
        frame.print(&text);
        for (sim, lcd) in &mut displays {
            lcd.flush(&mut frame).unwrap();
            assert!((0..8).map(|address| sim.ddram(address)).eq(text.bytes()), "round {round}");
        }
    }
}
