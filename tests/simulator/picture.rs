//! The simulator's dots and pictures. Bytes go straight to the pins, so no driver plays a part.

use std::collections::BTreeSet;

use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::i2c::I2c;
use hd44780_lcd::bus::Line::*;
use hd44780_lcd::sim::{BackpackWiring, Panel, Screen, Simulator};
use hd44780_lcd::{Font, Glyph};

const ONE_LINE_TALL: u8 = 0x34;
const TWO_LINES: u8 = 0x38;
const DISPLAY_OFF: u8 = 0x08;
const DISPLAY_ON: u8 = 0x0C;
const UNDERLINE: u8 = 0x02;
const BLINK: u8 = 0x01;
const CGRAM: u8 = 0x40;
const DDRAM: u8 = 0x80;

/// No two rows are alike and it has no symmetry, so any mix-up shows.
const STAIRS: [u8; 8] = [16, 24, 28, 30, 1, 3, 7, 13];

fn send(sim: &Simulator, is_data: bool, bytes: &[u8]) {
    for byte in bytes {
        sim.pin(Rs).set_state(is_data.into()).unwrap();
        for (bit, line) in [D0, D1, D2, D3, D4, D5, D6, D7].into_iter().enumerate() {
            sim.pin(line).set_state(((byte >> bit) & 1 == 1).into()).unwrap();
        }
        for level in [true, false] {
            sim.advance_ns(50_000_000);
            sim.pin(E).set_state(level.into()).unwrap();
        }
        sim.advance_ns(1_000);
    }
}

fn write(sim: &Simulator, instructions: &[u8], data: &[u8]) {
    send(sim, false, instructions);
    send(sim, true, data);
}

/// A module with `STAIRS` in slot 0 and the address at the first cell.
fn module(panel: Panel) -> Simulator {
    let sim = Simulator::new(panel);
    write(&sim, &[TWO_LINES, DISPLAY_ON, CGRAM], &STAIRS);
    write(&sim, &[DDRAM], &[]);
    sim
}

/// A cell's rows, read through `dot`.
fn dots<const HEIGHT: usize>(screen: &Screen, column: usize, row: usize) -> [u8; HEIGHT] {
    std::array::from_fn(|y| {
        let dot = |x| u8::from(screen.dot(column * 5 + x, row * HEIGHT + y));
        (0..5).fold(0, |bits, x| (bits << 1) | dot(x))
    })
}

fn cell(sim: &Simulator, column: u8, row: u8) -> [u8; 8] {
    sim.screen().cell(column, row).unwrap().rows()
}

/// A 16x2 that shows `text`, with the font's glyphs for all but ASCII.
fn showing(text: &str) -> Simulator {
    let sim = module(Panel::LCD_16X2);
    let mut slots = 0..8;
    for (column, character) in (0..).zip(text.chars()) {
        let code = Font::EUROPEAN.glyph(character).map_or(character as u8, |glyph| {
            let slot = slots.next().unwrap();
            write(&sim, &[CGRAM | (slot * 8)], &glyph.rows());
            slot
        });
        write(&sim, &[DDRAM | column], &[code]);
    }
    sim
}

#[test]
fn a_cell_shows_its_glyph_wherever_the_panel_puts_the_address() {
    for (panel, address, column, row) in [
        (Panel::LCD_16X2, 0x4F, 15, 1),
        (Panel::LCD_20X4, 0x15, 1, 2),
        (Panel::LCD_16X1_SPLIT, 0x42, 10, 0),
    ] {
        let sim = module(panel);
        write(&sim, &[DDRAM | address], &[0]);
        assert_eq!(cell(&sim, column, row), STAIRS);
        assert_eq!(dots(&sim.screen(), column.into(), row.into()), STAIRS);
        assert_eq!(cell(&sim, column - 1, row), [0; 8]);
    }
}

#[test]
fn rom_characters_have_shapes_and_share_the_fonts() {
    let sim = module(Panel::LCD_16X2);
    write(&sim, &[], b"L\xE1");
    assert_eq!(cell(&sim, 0, 0), [16, 16, 16, 16, 16, 16, 31, 0]);
    assert_eq!(sim.screen().cell(1, 0), Font::LATIN.glyph('ä'));
}

#[test]
fn a_display_that_is_off_has_blank_cells() {
    let sim = module(Panel::LCD_16X2);
    write(&sim, &[DISPLAY_OFF | UNDERLINE], &[0]);
    assert_eq!(sim.screen().cell(0, 0), Some(Glyph::default()));
    assert_eq!(dots(&sim.screen(), 1, 0), [0; 8]);
}

#[test]
fn there_is_nothing_outside_the_screen() {
    let sim = module(Panel::LCD_16X2);
    write(&sim, &[], &[0xFF; 80]);
    let screen = sim.screen();
    assert!(screen.dot(79, 15));
    assert!(!screen.dot(80, 0) && !screen.dot(0, 16) && !screen.dot(usize::MAX, usize::MAX));
    assert_eq!([screen.cell(16, 0), screen.cell(0, 2), screen.cell(255, 255)], [None; 3]);
}

#[test]
fn a_panel_without_cells_can_be_drawn() {
    for panel in [Panel::custom(0, &[0]), Panel::custom(8, &[])] {
        let screen = module(panel).screen();
        assert_eq!((screen.cell(0, 0), screen.dot(0, 0)), (None, false));
        let picture = screen.picture();
        assert!(picture.svg().ends_with("</svg>\n"));
        assert!(picture.terminal().ends_with('\n'));
        assert!(picture.to_string().ends_with('╯'));
    }
}

#[test]
fn the_cursor_is_in_the_dots_but_not_in_the_cell() {
    let sim = module(Panel::LCD_16X2);
    write(&sim, &[], &[0, 0]);
    for (style, expected) in [(UNDERLINE, [16, 24, 28, 30, 1, 3, 7, 31]), (BLINK, [31; 8])] {
        write(&sim, &[DDRAM | 1, DISPLAY_ON | style], &[]);
        assert_eq!(dots(&sim.screen(), 1, 0), expected);
        assert_eq!(dots(&sim.screen(), 0, 0), STAIRS);
        assert_eq!(cell(&sim, 1, 0), STAIRS);
    }
}

#[test]
fn the_tall_font_has_eleven_rows_with_the_cursor_in_the_last() {
    let sim = Simulator::new(Panel::LCD_16X1);
    let tall = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0];
    write(&sim, &[ONE_LINE_TALL, DISPLAY_ON | UNDERLINE, CGRAM], &tall);
    write(&sim, &[DDRAM], &[0]);
    assert_eq!(dots(&sim.screen(), 0, 0), tall);
    assert_eq!(dots(&sim.screen(), 1, 0), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 31]);
    assert_eq!(cell(&sim, 0, 0), tall[..8]);
}

#[cfg(feature = "hd66717")]
mod hd66717 {
    use super::*;

    const TWO_LINES: u8 = 0x28;
    const FIRST_LINE_DOUBLE: u8 = 0x01;
    const SCROLL: u8 = 0x60;
    const HOME: u8 = 0x02;
    const INVERTING_CURSOR: u8 = 0x0C;
    const LINE_CURSOR: u8 = 0x15;

    /// `STAIRS` in the first cell of the first two lines, and the cursor on the upper one.
    fn module() -> Simulator {
        let sim = Simulator::new(Panel::hd66717_eight_bit(2));
        let (booster_on, characters_on, cgram) = (0x1C, 0x14, 0xA0);
        write(&sim, &[booster_on, characters_on, TWO_LINES, cgram], &STAIRS);
        write(&sim, &[HOME], b"\0           \0");
        write(&sim, &[HOME], &[]);
        sim
    }

    #[test]
    fn scrolling_shows_parts_of_two_lines_in_a_cell() {
        let sim = module();
        write(&sim, &[SCROLL | 3], &[]);
        assert_eq!(cell(&sim, 0, 0), [30, 1, 3, 7, 13, 16, 24, 28]);
        assert_eq!(cell(&sim, 0, 1), [30, 1, 3, 7, 13, 0, 0, 0]);
    }

    #[test]
    fn double_height_spreads_a_character_over_two_rows() {
        let sim = module();
        write(&sim, &[TWO_LINES | FIRST_LINE_DOUBLE], &[]);
        assert_eq!(cell(&sim, 0, 0), [16, 16, 24, 24, 28, 28, 30, 30]);
        assert_eq!(cell(&sim, 0, 1), [1, 1, 3, 3, 7, 7, 13, 13]);
    }

    #[test]
    fn the_cursor_inverts_a_cell_or_a_line() {
        let sim = module();
        write(&sim, &[INVERTING_CURSOR], &[]);
        assert_eq!(dots(&sim.screen(), 0, 0), STAIRS.map(|row| row ^ 31));
        assert_eq!(dots(&sim.screen(), 11, 0), [0; 8]);
        write(&sim, &[LINE_CURSOR], &[]);
        assert_eq!(dots(&sim.screen(), 11, 0), [31; 8]);
        assert_eq!(dots(&sim.screen(), 0, 1), STAIRS);
    }
}

#[test]
fn the_svg_draws_exactly_the_dots_that_are_on() {
    let sim = showing("Zażółć gęślą");
    write(&sim, &[DISPLAY_ON | UNDERLINE, DDRAM | 0x4E], &[0xFF]);
    let screen = sim.screen();
    let svg = screen.picture().svg();

    let last_path = svg.rsplit(" d=\"").next().unwrap().split('"').next().unwrap();
    let mut drawn = BTreeSet::new();
    for run in last_path.split('M').skip(1) {
        let mut numbers = run.split([' ', 'h']).map(|n| n.parse::<usize>().unwrap() / 5);
        let [x, y, length] = std::array::from_fn(|_| numbers.next().unwrap());
        drawn.extend((x..x + length).map(|x| (x, y)));
    }

    let every_dot = (0..80).flat_map(|x| (0..16).map(move |y| (x, y)));
    let on = every_dot.filter(|&(x, y)| screen.dot(x, y));
    assert_eq!(drawn, on.map(|(x, y)| (x + x / 5, y + y / 8)).collect());
    assert!(svg.len() < 4_000, "{} bytes", svg.len());
}

#[test]
fn a_backlight_that_is_off_dims_the_picture() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let wiring = BackpackWiring::new(0, 2, [4, 5, 6, 7]).with_backlight(3, PinState::High);
    let mut backpack = sim.pcf8574(0x27, wiring, 100_000);
    let picture = || sim.screen().picture().with_backlight(200, 100, 50);
    assert!(picture().svg().contains("#c86432"));
    assert!(picture().terminal().contains("48;2;200;100;50m"));
    backpack.write(0x27, &[0]).unwrap();
    assert!(picture().svg().contains("#643219"));
    assert!(picture().terminal().contains("48;2;100;50;25m"));
}

#[test]
fn dots_are_light_on_a_dark_backlight() {
    let picture = Simulator::new(Panel::LCD_8X1).screen().picture();
    let on_white = picture.clone().with_backlight(255, 255, 255).terminal();
    let on_black = picture.with_backlight(0, 0, 0).terminal();
    assert!(on_white.starts_with("\x1b[38;2;30;30;30;"));
    assert!(on_black.starts_with("\x1b[38;2;224;224;224;"));
}

#[test]
fn text_uses_half_blocks_where_they_fit_and_quarters_where_not() {
    let sim = module(Panel::custom(2, &[0]));
    write(&sim, &[], b"Hi");
    let drawn = |width| sim.screen().picture().with_terminal_width(width).to_string();
    let halves = [
        "╭─────────────╮",
        "│ ▄   ▄   ▄   │",
        "│ █   █  ▄▄   │",
        "│ █▀▀▀█   █   │",
        "│ █   █  ▄█▄  │",
        "│             │",
        "╰─────────────╯",
    ];
    let quarters = [
        "╭────────╮",
        "│ ▖ ▖ ▖  │",
        "│ ▌ ▌▗▖  │",
        "│ ▛▀▌ ▌  │",
        "│ ▌ ▌▗▙  │",
        "│        │",
        "╰────────╯",
    ];
    assert_eq!(drawn(15), halves.join("\n"));
    assert_eq!(drawn(14), quarters.join("\n"));
}

#[test]
fn a_20x4_fits_a_standard_terminal_and_leaves_no_colour_on() {
    let text = module(Panel::LCD_20X4).screen().picture().terminal();
    assert_eq!(text.lines().count(), 19);
    for line in text.lines() {
        let (_colours, rest) = line.split_once('m').unwrap();
        assert_eq!(rest.strip_suffix("\x1b[0m").unwrap().chars().count(), 64);
    }
}

#[test]
fn glyphs_of_the_font_read_as_their_characters() {
    let sim = showing("Zażółć gęślą");
    assert_eq!(sim.rows()[0], "Zażółć gęślą    ");
    sim.assert_rows(&["Zażółć gęślą"]);
    sim.assert_rows(&["Za\0\x01łć gęśl\x06"]);
}

#[test]
fn a_shared_shape_reads_as_each_of_its_characters() {
    let sim = showing("όћ");
    assert_eq!(sim.rows()[0].trim_end(), "óħ");
    sim.assert_rows(&["όћ"]);
}

#[test]
fn other_glyphs_read_as_their_slots() {
    let sim = module(Panel::LCD_16X2);
    write(&sim, &[CGRAM | 8], &[0; 8]);
    write(&sim, &[DDRAM], &[0, 1]);
    assert_eq!(sim.rows()[0].trim_end(), "\0\x01");

    let tall = Simulator::new(Panel::LCD_8X1);
    let euro = Font::SYMBOLS.glyph('€').unwrap().rows();
    write(&tall, &[ONE_LINE_TALL, DISPLAY_ON, CGRAM], &euro);
    write(&tall, &[], &[0, 31, 0]);
    write(&tall, &[DDRAM], &[0]);
    assert_eq!(tall.rows()[0].trim_end(), "\0");
}

#[test]
#[should_panic(expected = "│żżż             │\n  ^^\n")]
fn another_letter_or_slot_is_a_difference() {
    showing("żżż").assert_rows(&["żź\0"]);
}
