//! Draws a picture in block characters.

use core::fmt;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::Picture;
use super::palette::Colour;

/// By the quarters that are on: bits 0 and 1 are the top left and right, 2 and 3 the bottom.
const BLOCKS: [char; 16] =
    [' ', '▘', '▝', '▀', '▖', '▌', '▞', '▛', '▗', '▚', '▐', '▜', '▄', '▙', '▟', '█'];

/// Terminal columns on each side of the dots.
const SIDE: usize = 2;

pub(super) fn coloured(picture: &Picture) -> String {
    let palette = picture.palette();
    let (dots, background) = (ansi(palette.dot_on), ansi(palette.background));
    // Each line resets the colours, or a terminal that scrolls would paint the next one whole.
    let paint =
        |line| format!("\x1b[38;{dots};48;{background}m{0:SIDE$}{line}{0:SIDE$}\x1b[0m\n", "");
    blocks(picture).iter().map(paint).collect()
}

pub(super) fn boxed(picture: &Picture, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let lines = blocks(picture);
    let edge = "─".repeat(lines.first().map_or(0, |line| line.chars().count()));
    writeln!(f, "╭─{edge}─╮")?;
    for line in lines {
        writeln!(f, "│ {line} │")?;
    }
    write!(f, "╰─{edge}─╯")
}

fn ansi(Colour([red, green, blue]): Colour) -> String {
    format!("2;{red};{green};{blue}")
}

/// Two lines of dots to a line of text, with an empty line of dots above and below.
fn blocks(picture: &Picture) -> Vec<String> {
    // Half blocks keep the dots square; quarter blocks take half the width.
    let fits = picture.width() + 2 * SIDE <= picture.terminal_width;
    let dots_across = if fits { 1 } else { 2 };
    let is_on = |x, y: usize| y.checked_sub(1).is_some_and(|y| picture.is_on(x, y));
    let block = |left, top| {
        let (right, bottom) = (left + dots_across - 1, top + 1);
        let quarters = [(right, bottom), (left, bottom), (right, top), (left, top)];
        BLOCKS[quarters.iter().fold(0, |bits, &(x, y)| (bits << 1) | usize::from(is_on(x, y)))]
    };
    let line =
        |top| (0..picture.width()).step_by(dots_across).map(|left| block(left, top)).collect();
    (0..picture.height() + 2).step_by(2).map(line).collect()
}
