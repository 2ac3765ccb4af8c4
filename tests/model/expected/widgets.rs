//! What the widgets draw.

use hd44780_lcd::{Align, InputError};

use super::frame::{ALPHABET, Dots, Frame, Want};
use crate::step::names::*;

pub fn fill(frame: &mut Frame, area: [u8; 4], widget: &Widget) -> Result<(), InputError> {
    let [left, top, width, height] = area.map(usize::from);
    let (columns, rows) = frame.size();
    let least_height = if matches!(widget, BigDigits(_) | TallDigits(_)) { 2 } else { 0 };
    if let List(item, _) = *widget {
        frame.list.0 = item;
    }
    if left + width > columns.into() || top + height > rows.into() || height < least_height {
        return Err(InputError::Position);
    }
    if let List(item, items) = *widget {
        // It scrolls as little as shows the selected item and leaves no row empty.
        let selected = item.min(items.saturating_sub(1));
        let highest = frame.list.1.min(selected).min(items.saturating_sub(height));
        frame.list = (selected, highest.max((selected + 1).saturating_sub(height.max(1))));
    }
    for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
        let want = cell(frame, widget, (x, y), (width, height));
        frame.set(((left + x) as u8, (top + y) as u8), want);
    }
    Ok(())
}

fn cell(
    frame: &Frame,
    widget: &Widget,
    (x, y): (usize, usize),
    (width, height): (usize, usize),
) -> Want {
    let is_known = |text: &str| {
        text.chars()
            .all(|it| matches!(it, '\0'..='\x07' | ' '..='[' | 'a'..='z') || ALPHABET.contains(it))
    };
    let fits = |text: &str| text.chars().count() <= width;
    let aligned = |align, text: &str| match align {
        Align::Left => text.to_string(),
        Align::Center => format!("{text:^width$}"),
        _ => format!("{text:>width$}"),
    };
    let row = match *widget {
        HorizontalBar(value, max) => {
            let Some(lit) = lit_dots(value, max, width * 5, x * 5) else { return Want::Any };
            return bar([31 & !(31 >> lit.min(5)); 8], if lit < 3 { b' ' } else { b'#' });
        }
        VerticalBar(value, max) => {
            let Some(lit) = lit_dots(value, max, height * 8, (height - 1 - y) * 8) else {
                return Want::Any;
            };
            let dots = std::array::from_fn(|row| if 7 - row < lit { 31 } else { 0 });
            return bar(dots, if lit < 5 { b'_' } else { b'#' });
        }
        BigDigits(_) if y > 1 => return Want::BLANK,
        BigDigits(text) | TallDigits(text) => {
            return if text.bytes().all(|it| it.is_ascii_digit()) {
                Want::Digit
            } else {
                Want::Any
            };
        }
        List(_, items) if frame.list.1 + y >= items => return Want::BLANK,
        List(..) => {
            let item = frame.list.1 + y;
            format!("{}{item}", if item == frame.list.0 { '>' } else { ' ' })
        }
        Field(align, text) if text.split('\n').all(is_known) => {
            aligned(align, text.split('\n').nth(y).unwrap_or(""))
        }
        Number(..) | Marquee(..) if y > 0 => return Want::BLANK,
        Number(align, text) if is_known(text) && fits(text) => aligned(align, text),
        Number(_, text) if is_known(text) => "#".repeat(width),
        Marquee(text, _) if is_known(text) && fits(text) => text.into(),
        Marquee(text, step) if is_known(text) => {
            let start = step as usize % (text.chars().count() + 3);
            format!("{text}   ").chars().cycle().skip(start).take(width).collect()
        }
        _ => return Want::Any,
    };
    row.chars().nth(x).map_or(Want::BLANK, |character| Want::of(character, frame.has_font))
}

/// How many of a bar's `dots` are lit beyond the first `skipped`. A huge `max` may be a dot off.
fn lit_dots(value: u32, max: u32, dots: usize, skipped: usize) -> Option<usize> {
    let (value, max) = (value.min(max) as usize, max as usize);
    let lit = (value * dots + max / 2).checked_div(max).unwrap_or(0);
    (max < 1 << 22 || value == max).then_some(lit.saturating_sub(skipped))
}

fn bar(dots: Dots, stand_in: u8) -> Want {
    match dots {
        [0, .., 0] => Want::BLANK,
        [31, .., 31] => Want::Code(0xFF),
        _ => Want::Bar(dots, stand_in),
    }
}
