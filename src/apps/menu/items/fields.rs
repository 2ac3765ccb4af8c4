//! Several numbers in one item.

use core::ops::{Range, RangeInclusive};
use core::{array, fmt};

use crate::apps::menu::edit::{Edit, FieldsEdit, Focus, MOST_FIELDS, Outcome};
use crate::apps::menu::fingerprint::Fingerprint;
use crate::apps::menu::item::{Item, ItemKind};
use crate::apps::menu::layout::{ItemRow, Joined, MORE_ON_THE_LEFT, MORE_ON_THE_RIGHT};
use crate::apps::menu::values::{EditSoFar, Variable};
use crate::{MenuNumber, MenuPage};

/// # Times, dates and addresses
impl MenuPage<'_> {
    /// Adds an item with up to eight whole numbers, such as a time, a date or an IPv4 address.
    ///
    /// `ranges` returns the range of each field. It gets the values that the fields have at that
    /// moment, so the days can depend on the month. Those values may be out of range. If a
    /// change moves an earlier field into its range, the edit goes back to that field before it saves.
    ///
    /// The characters of `separators` stand between the fields, one after another, and the last one
    /// repeats. Each field has leading zeros, and goes round from the end of its range to its start.
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// # fn days_in(_year: u16, _month: u16) -> u16 { 31 }
    /// let (mut time, mut date) = ([7, 5], [2026, 1, 9]);
    /// # Menu::new().show(&mut frame, None, |page| {
    /// page.fields("Time", &mut time, |_| [0..=23, 0..=59], ":");
    /// page.fields("Date", &mut date, |[y, m, _]| [2000..=2099, 1..=12, 1..=days_in(y, m)], "-");
    /// # });
    /// assert_eq!(frame.rows(), [">Time      07:05", " Date 2026-01-09"]);
    /// ```
    ///
    /// During the edit, `>` stands before the field that the keys change. `Select` goes to the next
    /// field, and after the last one it saves them all. A field that the user has not changed follows
    /// its variable. Unless the menu is made [`with_back_key`](crate::Menu::with_back_key), "OK"
    /// follows the last field, and the user can turn that to "Cancel".
    #[doc(alias = "time", alias = "date", alias = "IP address")]
    pub fn fields<T: MenuNumber, const N: usize>(
        &mut self,
        label: &str,
        values: &mut [T; N],
        ranges: impl Fn([T; N]) -> [RangeInclusive<T>; N],
        separators: &str,
    ) -> bool {
        const { assert!(0 < N && N <= MOST_FIELDS, "an item has from one to eight fields") };
        let Some(item) = &mut self.visit(ItemKind::Fields, label) else { return false };
        let fields_of = |values: [T; N]| {
            let (ranges, one) = (ranges(values), T::from_units(1, 0));
            array::from_fn::<_, N, _>(|it| {
                values[it].as_variable(&ranges[it], one, 0, EditSoFar::default())
            })
        };
        let (mut shown, mut was_moved) = (*values, [false; N]);
        if let Some(Edit::Fields(edit)) = item.edit() {
            for (index, value) in shown.iter_mut().enumerate() {
                *value = edit.draft(index).map_or(*value, |units| T::from_units(units, 0));
            }
            // One at a time, because the range of the next field may depend on this one.
            for index in 0..N {
                let field = fields_of(shown)[index];
                if !field.is_in_range && !field.scale.is_empty() {
                    (shown[index], was_moved[index]) = (T::from_units(field.in_range(), 0), true);
                }
            }
        }
        let mut fields = fields_of(shown);
        fields.iter_mut().zip(was_moved).for_each(|(field, moved)| field.is_in_range &= !moved);
        visit(item, &fields, separators).save_with(|()| *values = shown)
    }
}

fn visit(item: &mut Item<'_>, fields: &[Variable], separators: &str) -> Outcome<()> {
    let all = Fields { fields, separators, part: 0..2 * fields.len() - 1, typed: None };
    let Some(&Edit::Fields(mut edit)) = item.edit() else {
        if item.key.is_none() {
            item.row.draw(&all);
        } else if fields.iter().all(|field| !field.scale.is_empty()) {
            item.set_edit(Edit::Fields(FieldsEdit::new()));
        }
        return Outcome::GoesOn;
    };
    let shown = fields.iter().fold(Fingerprint::NOTHING, |hash, it| hash.and(it.units as u32));
    let has_shown = item.has_shown(shown);
    let Some(key) = item.key else {
        let word = match edit.focus() {
            Focus::Field { index, typed } => {
                draw_field(&mut item.row, &all, index.into(), typed.value());
                return Outcome::GoesOn;
            }
            Focus::Ok => item.translate("OK"),
            Focus::Cancel => item.translate("Cancel"),
        };
        if item.row.width_of(&format_args!("{all}{}", Joined(&[word]))) <= item.row.room() {
            item.row.draw_parts(&all, &Joined(&[word]));
        } else {
            item.row.draw_text(word);
        }
        return Outcome::GoesOn;
    };
    if key.selects() && !has_shown && fields.iter().any(|field| !field.is_in_range) {
        return Outcome::GoesOn;
    }
    let outcome = edit.press(key, fields, item.offers_cancel());
    item.set_edit(Edit::Fields(edit));
    item.conclude(outcome, has_shown)
}

/// Draws all the fields if they fit, or else only the one that is being edited.
fn draw_field(row: &mut ItemRow<'_>, all: &Fields<'_>, index: usize, typed: Option<i64>) {
    let (at, end) = (2 * index, all.part.end);
    let before = Fields { part: 0..at, ..*all };
    let from_here = Fields { part: at..end, typed, ..*all };
    if row.width_of(&format_args!("{before}{from_here}")) <= row.room() {
        return row.draw_parts(&before, &from_here);
    }
    let field = Fields { part: at..at + 1, ..from_here };
    let left = Joined(if at > 0 { &[MORE_ON_THE_LEFT] } else { &[] });
    let right = Joined(if at + 1 < end { &[MORE_ON_THE_RIGHT] } else { &[] });
    if row.width_of(&format_args!("{left}{field}{right}")) <= row.room() {
        return row.draw_parts(&left, &format_args!("{field}{right}"));
    }
    row.draw(&format_args!("{before}{from_here}"));
}

struct Fields<'a> {
    fields: &'a [Variable],
    separators: &'a str,
    /// Which pieces are shown. The fields have the even numbers, and the separators the odd ones.
    part: Range<usize>,
    /// It stands for the first field that is shown.
    typed: Option<i64>,
}

impl fmt::Display for Fields<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut typed = self.typed;
        for piece in self.part.clone() {
            let Some(field) = self.fields.get(piece / 2) else { break };
            if piece % 2 == 0 {
                let units = typed.take().unwrap_or(field.units);
                let width = usize::from(FieldsEdit::digits(field.scale)) + usize::from(units < 0);
                write!(f, "{:0width$}", field.decimal(units))?;
            } else if let Some(separator) = self.separators.chars().take(piece / 2 + 1).last() {
                fmt::Write::write_char(f, separator)?;
            }
        }
        Ok(())
    }
}
