//! Clearing a row, or the rest of it.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, CursorStyle, InputError, Overflow, Switch, TextDirection};

use crate::layouts::LAYOUTS;
use crate::support::display::{Style, call};
use crate::support::links::Link;
use crate::support::pairs;
use crate::{CONFIG, Display};

/// A screen full of `#`, with a visible cursor.
fn filled(panel: Panel, config: Config, style: Style) -> Display {
    let sim = Simulator::new(panel);
    let mut display = Display::new(&sim, config, Link::EIGHT_BIT, style);
    call!(display.set_cursor_style(CursorStyle::Underline)).unwrap();
    call!(display.print(&"#".repeat(sim.rows().concat().len()))).unwrap();
    display
}

#[test]
fn only_the_cells_asked_for_are_blanked_on_every_layout() {
    for (layout, style) in pairs(&LAYOUTS, Style::direct()) {
        let (columns, rows) = layout.size;
        for row in 0..rows {
            for column in [None, Some(0), Some(3), Some(columns / 2), Some(columns - 1)] {
                let mut display = filled(layout.panel, Config::new(layout.geometry), style);
                let mut expected = display.sim.rows();
                match column {
                    None => call!(display.clear_row(row)).unwrap(),
                    Some(column) => {
                        call!(display.set_cursor(column, row)).unwrap();
                        call!(display.clear_to_end_of_row()).unwrap();
                    }
                }
                let cursor = (column.unwrap_or(0), row);
                expected[usize::from(row)].truncate(cursor.0.into());
                display.sim.assert_rows(&expected.iter().map(String::as_str).collect::<Vec<_>>());
                assert_eq!((display.cursor(), display.sim.cursor()), (cursor, Some(cursor)));
                call!(display.print("x")).unwrap();
                assert_eq!(
                    display.sim.ddram(layout.geometry.address(cursor.0, row).unwrap()),
                    b'x'
                );
            }
        }
    }
}

#[test]
fn after_text_that_fills_its_row_the_next_row_is_kept() {
    for overflow in [Overflow::Wrap, Overflow::Clip] {
        let mut display = filled(Panel::LCD_16X2, CONFIG.with_overflow(overflow), Style::Blocking);
        call!(display.set_cursor(0, 1)).unwrap();
        call!(display.print("second row is 16")).unwrap();
        call!(display.set_cursor(0, 0)).unwrap();
        call!(display.print("0123456789ABCDEF")).unwrap();
        call!(display.clear_to_end_of_row()).unwrap();
        call!(display.print("\nS")).unwrap();
        display.sim.assert_rows(&["0123456789ABCDEF", "Second row is 16"]);
    }
}

#[test]
fn right_to_left_a_row_ends_on_the_left() {
    let mut display = filled(Panel::LCD_16X2, CONFIG, Style::Blocking);
    call!(display.set_text_direction(TextDirection::RightToLeft)).unwrap();
    call!(display.set_cursor(3, 0)).unwrap();
    call!(display.clear_to_end_of_row()).unwrap();
    call!(display.clear_row(1)).unwrap();
    call!(display.print("ab")).unwrap();
    display.sim.assert_rows(&["    ############", "              ba"]);
}

#[test]
fn blanking_does_not_autoscroll() {
    let mut display = filled(Panel::LCD_16X2, CONFIG, Style::Blocking);
    call!(display.set_autoscroll(Switch::On)).unwrap();
    call!(display.set_cursor(3, 0)).unwrap();
    call!(display.clear_to_end_of_row()).unwrap();
    call!(display.clear_row(1)).unwrap();
    display.sim.assert_rows(&["###"]);
    assert!(display.sim.state().is_autoscroll_on());
}

#[test]
fn a_row_that_does_not_exist_is_refused() {
    for style in Style::direct() {
        let mut display = filled(Panel::LCD_16X2, CONFIG, style);
        let before = display.sim.counts().calls();
        for row in [2, u8::MAX] {
            assert_eq!(call!(display.clear_row(row)), Err(InputError::Position.into()));
        }
        assert_eq!(display.sim.counts().calls(), before);
    }
}
