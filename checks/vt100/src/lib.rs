//! Feeds the same seeded streams to `Terminal` and to the crate vt100.
//!
//! Where `Terminal` differs on purpose, vt100 gets the sequence that means the same.
#![cfg(test)]

use std::ops::Range;

use fastrand::Rng;
use hd44780_lcd::{Config, CursorStyle, Frame, Geometry, Terminal};

/// The usual ROM shows each of these in one cell.
const CHARACTERS: &str = "abcXYZ019 ;[]m?°äΩ→ｱ";
const DROPPED: [&str; 14] = [
    "\0",
    "\x07",
    "\x01",
    "\x7F",
    "\x1B[0m",
    "\x1B[1;38;5;208m",
    "\x1B[38:2::1:2:3m",
    "\x1B[?2004h",
    "\x1B[6n",
    "\x1B[2 q",
    "\x1B(B",
    "\x1B]0;21°C [x]\x07",
    "\x1B]8;;file:///a\x1B\\",
    "\x1BP1$r0m\x1B\\",
];

fn parameter(rng: &mut Rng) -> String {
    match rng.u8(..8) {
        0 => String::new(),
        1 => rng.u16(..1000).to_string(),
        2 => rng.u8(..25).to_string(),
        _ => rng.u8(..4).to_string(),
    }
}

fn text(rng: &mut Rng) -> String {
    let characters = Vec::from_iter(CHARACTERS.chars());
    (0..rng.u8(1..8)).map(|_| rng.choice(&characters).unwrap()).collect()
}

/// `ESC [`, a parameter, and one of `lasts`.
fn sequence(rng: &mut Rng, lasts: &str) -> String {
    format!("\x1B[{}{}", parameter(rng), *rng.choice(lasts.as_bytes()).unwrap() as char)
}

/// A piece of the stream for us, and the same for vt100. It keeps `region` up to date.
fn piece(rng: &mut Rng, theirs: &vt100::Screen, region: &mut Range<u16>) -> (String, String) {
    let (row, column) = theirs.cursor_position();
    let (rows, columns) = (u16::from(theirs.size().0), u16::from(theirs.size().1));
    // After a full row, vt100 keeps its cursor beyond the edge. From outside the region, it moves
    // past both edges of the region, and can scroll it. We do as xterm does.
    let (is_in_row, is_in_region) = (column < columns, region.contains(&row));
    let differing = |ours: &str, theirs: &str| (ours.to_owned(), theirs.to_owned());
    let same = match rng.u8(..32) {
        0 => return differing("\n", "\r\n"),
        1 if rng.u8(..4) == 0 => return differing("\x0C", "\x1B[2J\x1B[H"),
        2 if column / 4 * 4 + 4 < columns => {
            return differing("\t", &format!("\x1B[{}C", 4 - column % 4));
        }
        3 => rng.choice(["\r", "\r\n", "\x08", "\x1B7", "\x1B8"]).unwrap().to_owned(),
        4 | 5 => rng.choice(DROPPED).unwrap().to_owned(),
        6 => {
            format!("\x1B[{};{}{}", parameter(rng), parameter(rng), rng.choice(['H', 'f']).unwrap())
        }
        7 => sequence(rng, "CDG`"),
        8 => sequence(rng, "JK"),
        9 if is_in_row => sequence(rng, if is_in_region { "ABEFd" } else { "d" }),
        10 if is_in_region => "\x1BM".to_owned(),
        11 => return differing(rng.choice(["\x1BD", "\x1B[20l\n\x1B[20h"]).unwrap(), "\n"),
        12 | 13 => sequence(rng, "@PX"),
        14 => sequence(rng, "LM"),
        15 => sequence(rng, "ST"),
        16 => format!("{}\x1B[{}b", text(rng), rng.u8(..25)),
        // vt100 wants two rows in a region, and goes to the region's first cell.
        17 => {
            let start = rng.u16(..rows - 1);
            *region = start..rng.u16(start + 2..=rows);
            let ours = format!("\x1B[{};{}r", start + 1, region.end);
            return differing(&ours, &format!("{ours}\x1B[H"));
        }
        18 if rng.u8(..4) == 0 => {
            *region = 0..rows;
            rng.choice(["\x1B[r", "\x1Bc"]).unwrap().to_owned()
        }
        // vt100 has no insert mode.
        19 if column + 8 < columns => {
            let text = text(rng);
            let room = format!("\x1B[{}@", text.chars().count());
            return differing(&format!("\x1B[4h{text}\x1B[4l"), &(room + &text));
        }
        _ => text(rng),
    };
    (same.clone(), same)
}

fn compare<const COLUMNS: usize, const ROWS: usize>(geometry: Geometry, seed: u64) {
    let (mut rng, columns) = (Rng::with_seed(seed), COLUMNS as u16);
    let [height, width] = [ROWS as u16, columns].map(|size| size.try_into().unwrap());
    let mut theirs = vt100::Parser::new(height, width, 0);
    let mut ours = Terminal::new(Frame::<COLUMNS, ROWS>::new(&Config::new(geometry)));
    // With a cursor, a newline scrolls at once, as it does in vt100.
    ours.set_cursor_style(CursorStyle::Underline);

    let (mut history, mut region) = (String::new(), 0..ROWS as u16);
    for _ in 0..20 {
        let mut stream = String::new();
        for _ in 0..rng.u8(1..6) {
            let (our_piece, their_piece) = piece(&mut rng, theirs.screen(), &mut region);
            theirs.process(their_piece.as_bytes());
            stream += &our_piece;
        }
        let mut rest = stream.as_bytes();
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at(rng.usize(..=rest.len().min(9)));
            ours.feed(part);
        }
        history += &stream;

        let (frame, screen) = (ours.frame_mut(), theirs.screen());
        for (our_row, their_row) in frame.rows().into_iter().zip(screen.rows(0, columns)) {
            assert_eq!(our_row, their_row.as_str(), "seed {seed}: {history:?}");
        }
        let (row, column) = screen.cursor_position();
        if column < columns {
            assert_eq!(frame.cursor(), (column as u8, row as u8), "seed {seed}: {history:?}");
        }
    }
}

#[test]
fn the_screen_and_the_cursor_are_those_of_vt100() {
    for seed in 0..500 {
        compare::<16, 2>(Geometry::LCD_16X2, seed);
        compare::<20, 4>(Geometry::LCD_20X4, seed);
    }
}
