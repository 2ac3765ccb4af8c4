//! A number with its unit.

use core::fmt::{self, Write};
use core::ops::RangeInclusive;

use crate::apps::menu::edit::{Edit, NumberEdit, Outcome};
use crate::apps::menu::fingerprint::Fingerprint;
use crate::apps::menu::item::{Item, ItemKind};
use crate::apps::menu::values::{EditSoFar, Variable};
use crate::{Decimal, MenuNumber, MenuPage};

/// # Numbers
impl MenuPage<'_> {
    /// Adds a number, which the user changes in steps of `step` within `range`. `unit` is shown
    /// after it, and may be empty.
    ///
    /// The number is an integer of up to 32 bits, or an `f32`. An `f32` is shown with as many
    /// decimals as the step and the range need. The steps count from the start of the range, and the
    /// end of the range can always be reached. A value outside the range is shown as it is, and its
    /// edit starts at the nearer end. If the range is empty, there is no edit.
    ///
    /// The step may change during an edit, for example to make a quick turn go further.
    ///
    /// An `f32` has at most six decimals, and fewer if the number would have more than nine digits.
    /// A step such as a third is rounded to them. A step that is too small to change the `f32` is
    /// taken several times.
    pub fn number<T: MenuNumber>(
        &mut self,
        label: &str,
        value: &mut T,
        range: RangeInclusive<T>,
        step: T,
        unit: &str,
    ) -> bool {
        let Some(item) = &mut self.visit(ItemKind::Number, label) else { return false };
        let decimals = step.decimals().max(range.start().decimals()).max(range.end().decimals());
        visit_number(item, value, &range, step, decimals, unit)
    }

    /// Adds a [`number`](Self::number) that is shown with `decimals` digits after its point.
    ///
    /// An integer then counts tenths, hundredths and so on, and needs no floating-point code. For an
    /// `f32`, an end of the range that has more decimals is rounded towards the inside.
    ///
    /// ```
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// let mut tenths = -5;
    /// # Menu::new().show(&mut frame, None, |page| {
    /// page.decimal("Offset", &mut tenths, -20..=20, 1, 1, "°C");
    /// # });
    /// assert_eq!(frame.rows()[0], ">Offset   -0.5°C");
    /// ```
    #[doc(alias = "fixed point")]
    pub fn decimal<T: MenuNumber>(
        &mut self,
        label: &str,
        value: &mut T,
        range: RangeInclusive<T>,
        step: T,
        decimals: u8,
        unit: &str,
    ) -> bool {
        let Some(item) = &mut self.visit(ItemKind::Number, label) else { return false };
        visit_number(item, value, &range, step, decimals, unit)
    }
}

fn visit_number<T: MenuNumber>(
    item: &mut Item<'_>,
    value: &mut T,
    range: &RangeInclusive<T>,
    step: T,
    decimals: u8,
    unit: &str,
) -> bool {
    let so_far = match item.edit() {
        Some(Edit::Number(edit)) => edit.so_far(item.key),
        _ => EditSoFar::default(),
    };
    let variable = value.as_variable(range, step, decimals, so_far);
    visit(item, &variable, unit).save_with(|units| *value = T::from_units(units, variable.decimals))
}

fn visit(item: &mut Item<'_>, variable: &Variable, unit: &str) -> Outcome<i64> {
    let Some(&Edit::Number(mut edit)) = item.edit() else {
        if item.key.is_none() {
            let value = variable.decimal(variable.units);
            item.row.draw(&WithUnit { value, signs: ["", ""], unit });
        } else if !variable.scale.is_empty() {
            item.set_edit(Edit::Number(NumberEdit::new(variable)));
        }
        return Outcome::GoesOn;
    };
    let shown = edit.shown(variable);
    let has_shown = item.has_shown(fingerprint(shown, unit));
    let Some(key) = item.key else {
        match shown {
            Some(value) => {
                let mut number = WithUnit { value, signs: edit.loose_signs(), unit };
                // The digits matter more than the unit.
                if item.row.width_of(&number) > item.row.room() {
                    number.unit = "";
                }
                item.row.draw(&number);
            }
            None => item.row.draw_text(item.translate("Cancel")),
        }
        *item.preview = shown.filter(|_| edit.is_turned());
        return Outcome::GoesOn;
    };
    let outcome = edit.press(key, variable, item.offers_cancel());
    item.set_edit(Edit::Number(edit));
    item.conclude(outcome, has_shown)
}

/// It is the same for 18 and 18.0.
fn fingerprint(value: Option<Decimal>, unit: &str) -> Fingerprint {
    let Some(value) = value.map(Decimal::trimmed) else { return Fingerprint::NOTHING };
    Fingerprint::of(unit).and(value.units().unwrap_or(0) as u32).and(value.decimals().into())
}

struct WithUnit<'a> {
    value: Decimal,
    /// Before and after the value.
    signs: [&'a str; 2],
    unit: &'a str,
}

impl fmt::Display for WithUnit<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.signs[0])?;
        self.value.write(|character| f.write_char(character))?;
        f.write_str(self.signs[1])?;
        if self.value.units().is_some() { f.write_str(self.unit) } else { Ok(()) }
    }
}
