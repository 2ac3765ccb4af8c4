//! Moving a selected label or value that does not fit through its row.

use core::fmt::{self, Display, Write};
use core::ops::Range;

use super::row::{ItemRow, Mark, Scroll};
use super::surface::Joined;
use super::{MORE_ON_THE_LEFT, MORE_ON_THE_RIGHT};

/// For this many steps the row stands still, before it moves and at its end.
const REST: usize = 3;
/// A narrower label would be little more than its two arrows, so the whole row moves instead.
const NARROWEST_LABEL: usize = 5;

#[derive(Clone, Copy, Debug)]
pub struct Scrolling {
    /// It is a function, so that a menu that never scrolls does not link it.
    scroll: Option<Scroll>,
    /// The program's count of steps, now and when the row came to rest.
    step: u32,
    first_step: u32,
}

impl Scrolling {
    pub const OFF: Self = Self { scroll: None, step: 0, first_step: 0 };

    pub fn set_step(&mut self, step: u32) {
        self.step = step;
        if self.scroll.replace(scroll).is_none() {
            self.restart();
        }
    }

    pub fn restart(&mut self) {
        self.first_step = self.step;
    }

    pub fn for_row(&self) -> Option<(Scroll, u32)> {
        Some((self.scroll?, self.step.wrapping_sub(self.first_step)))
    }
}

fn scroll(row: &mut ItemRow<'_>, value: &dyn Display, label_width: usize, steps: u32) {
    let pieces = [row.label()];
    let (label, room) = (Joined(&pieces), row.room());
    match (row.width_of(&label) <= label_width, row.width_of(value) <= room) {
        (true, true) => {}
        (false, true) if label_width >= NARROWEST_LABEL => {
            move_through(row, label_width, &label, steps)
        }
        // An edit keeps its value in view.
        (_, true) if row.mark() == Mark::Edited => {}
        _ if row.mark() == Mark::Edited => move_through(row, room, value, steps),
        _ => move_through(row, room, &format_args!("{label} {value}"), steps),
    }
}

/// Draws a part of `text` in the `width` cells after the first column.
fn move_through(row: &mut ItemRow<'_>, width: usize, text: &dyn Display, steps: u32) {
    let mut counter = Filter { out: None, shown: 0..0, count: 0 };
    if write!(counter, "{text}").is_err() {
        return;
    }
    let (length, window) = (counter.count, |shown| Window { text, shown, length: counter.count });
    let fits = |shown| row.width_of(&window(shown)) <= width;
    let Some(last_start) = (0..length).rev().take_while(|&start| fits(start..length)).last() else {
        return;
    };
    let phase = steps.checked_rem((REST + last_start + REST) as u32).unwrap_or(0) as usize;
    // The row rests as it was drawn, unless that hides the value of an edit.
    let is_edited_value = row.mark() == Mark::Edited && width == row.room();
    if phase < REST && !is_edited_value {
        return;
    }
    let start = phase.saturating_sub(REST).min(last_start);
    // The arrow at the end may take more room than the last characters do.
    let ends = (start + 1..=length).take_while(|&end| fits(start..end));
    let end = if start == last_start { Some(length) } else { ends.last() };
    if let Some(end) = end {
        row.put(1, width, &window(start..end));
        if width == row.room() {
            row.put_mark(0);
        }
    }
}

/// Some characters of a text. Arrows show that there are more, so that a part of a number cannot be
/// read as the whole.
struct Window<'a> {
    text: &'a dyn Display,
    shown: Range<usize>,
    length: usize,
}

impl Display for Window<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arrow = |is_needed, arrow| if is_needed { arrow } else { "" };
        f.write_str(arrow(self.shown.start > 0, MORE_ON_THE_LEFT))?;
        write!(Filter { out: Some(f), shown: self.shown.clone(), count: 0 }, "{}", self.text)?;
        f.write_str(arrow(self.shown.end < self.length, MORE_ON_THE_RIGHT))
    }
}

/// Counts characters, and passes those in `shown` on. A combining mark stays with its letter.
struct Filter<'a> {
    out: Option<&'a mut dyn Write>,
    shown: Range<usize>,
    count: usize,
}

impl Write for Filter<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut part = None::<Range<usize>>;
        for (at, character) in text.char_indices() {
            let is_mark = matches!(character, '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}');
            self.count += usize::from(!is_mark);
            if self.shown.contains(&self.count.saturating_sub(1)) {
                part.get_or_insert(at..at).end = at + character.len_utf8();
            }
        }
        match (&mut self.out, part.and_then(|part| text.get(part))) {
            (Some(out), Some(part)) => out.write_str(part),
            _ => Ok(()),
        }
    }
}
