//! The kinds of item.

use core::fmt;
use core::ops::RangeInclusive;

use super::number::{Decimal, MenuNumber};
use super::page::{Kind, Visit};
use super::row::Row;
use super::scale::Scale;
use super::typing::{Outcome, Typing};
use super::{Edit, MenuKey, MenuPage};

/// Stands for a value that cannot be shown.
const UNKNOWN: &str = "?";

impl MenuPage<'_> {
    /// Adds an item that does something. It returns `true` when the user selects it.
    #[must_use = "this tells whether the user has selected the item"]
    pub fn action(&mut self, label: &str) -> bool {
        self.button(Kind::Action, label, "")
    }

    /// Adds an item that shows "On" or "Off". Selecting it switches `value` at once.
    #[doc(alias = "switch", alias = "checkbox")]
    pub fn toggle(&mut self, label: &str, value: &mut bool) -> bool {
        let word = (self.menu.translate)(if *value { "On" } else { "Off" });
        let is_pressed = self.button(Kind::Toggle, label, word);
        *value ^= is_pressed;
        is_pressed
    }

    /// Adds an item that only shows a value, such as `format_args!("{rpm} rpm")`.
    pub fn reading(&mut self, label: &str, value: impl fmt::Display) {
        if let Visit::Draw(row) = self.visit(Kind::Reading, label) {
            row.draw(&value);
        }
    }

    /// Adds an item in which the user chooses one of `options`, each of which is a value and its
    /// name. If `value` is none of them, the item shows `?`.
    ///
    /// ```
    /// #[derive(Clone, PartialEq)]
    /// enum Fan { Slow, Fast }
    /// # use hd44780_lcd::{Config, Frame, Geometry, Menu};
    /// # let mut frame = Frame::<16, 2>::new(&Config::new(Geometry::LCD_16X2));
    /// # let mut fan = Fan::Fast;
    ///
    /// # Menu::new().show(&mut frame, None, |page| {
    /// page.choice("Fan", &mut fan, &[(Fan::Slow, "Slow"), (Fan::Fast, "Fast")]);
    /// # });
    /// # assert_eq!(frame.rows()[0], ">Fan        Fast");
    /// ```
    pub fn choice<T: Clone + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        options: &[(T, &str)],
    ) -> bool {
        let index = options.iter().position(|(option, _)| option == value).map(|it| it as i64);
        let scale = Scale::new(0, options.len() as i64 - 1, 1);
        let option = |index: i64| options.get(index as usize);
        let draw = |row: Row<'_>, index| row.draw_word(option(index).map_or(UNKNOWN, |it| it.1));
        let saved = self.value_on_scale(Kind::Choice, label, index, scale, &draw).and_then(option);
        saved.map(|(option, _)| *value = option.clone()).is_some()
    }

    /// Adds a number, which the user changes in steps of `step` within `range`. `unit` is shown
    /// after it, and may be empty.
    ///
    /// The number is an integer of up to 32 bits, or an `f32`. An `f32` is shown with as many
    /// decimals as the step and the range need. The steps count from the start of the range, and the
    /// end of the range can always be reached. A value outside the range is shown as it is, and its
    /// edit starts at the nearer end.
    pub fn number<T: MenuNumber>(
        &mut self,
        label: &str,
        value: &mut T,
        range: RangeInclusive<T>,
        step: T,
        unit: &str,
    ) -> bool {
        let decimals = step.decimals().max(range.start().decimals()).max(range.end().decimals());
        self.decimal(label, value, range, step, decimals, unit)
    }

    /// Adds a [`number`](Self::number) that is shown with `decimals` digits after its point.
    ///
    /// An integer then counts tenths, hundredths and so on, and needs no floating-point code.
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
        let units = |number: &T| number.to_units(decimals);
        let step = units(&step).unwrap_or(1);
        // An end such as `f32::MIN` becomes one from which the steps lead through zero.
        let far = i64::from(i32::MAX - i32::MAX.checked_rem(step as i32).unwrap_or(0));
        let (min, max) = (units(range.start()).unwrap_or(-far), units(range.end()).unwrap_or(far));
        let scale = Scale::new(min, max, step);
        let draw = |row: Row<'_>, units| row.draw(&Decimal { units, decimals, unit });
        let saved = self.value_on_scale(Kind::Number, label, units(value), scale, &draw);
        saved.map(|units| *value = T::from_units(units, decimals)).is_some()
    }

    /// Adds a text, which the user writes with the given `characters`, such as [`Menu::ASCII`] or
    /// `"0123456789"`.
    ///
    /// During the edit, brackets after the text show what `Select` will do. The other keys go round
    /// through `[OK]`, `[Delete]`, `[Cancel]` and the characters, such as `[a]`.
    ///
    /// `value` is a `heapless::String`, a `String`, or any type like them. A character is refused if
    /// the text would not fit in that type, or would be longer than 64 bytes. The edit of a longer
    /// text starts with its first 64 bytes.
    ///
    /// [`Menu::ASCII`]: crate::Menu::ASCII
    pub fn text<T>(&mut self, label: &str, value: &mut T, characters: &str) -> bool
    where
        T: AsRef<str> + Default + fmt::Write,
    {
        let text = value.as_ref();
        let saved = self.typed_value(label, text, text, characters);
        saved.map(|text| *value = text).is_some()
    }

    /// Adds a [`text`](Self::text) that is shown as `****` once it is saved. Its edit starts empty,
    /// so the old password is never shown.
    pub fn password<T>(&mut self, label: &str, value: &mut T, characters: &str) -> bool
    where
        T: AsRef<str> + Default + fmt::Write,
    {
        let shown = if value.as_ref().is_empty() { "" } else { "****" };
        let saved = self.typed_value(label, shown, "", characters);
        saved.map(|text| *value = text).is_some()
    }

    /// Returns the value that the user has just saved.
    fn value_on_scale(
        &mut self,
        kind: Kind,
        label: &str,
        value: Option<i64>,
        scale: Option<Scale>,
        draw: &dyn Fn(Row<'_>, i64),
    ) -> Option<i64> {
        let cancel = (self.menu.translate)("Cancel");
        // The range may have changed since the last key.
        let draft = match (&self.menu.edit, scale) {
            (Some(Edit::Value(Some(draft))), Some(scale)) => Some(scale.clamp(*draft)),
            _ => None,
        };
        let key = match self.visit(kind, label) {
            Visit::Skip => return None,
            Visit::Press(key) => key,
            Visit::Draw(row) => {
                let (value, word) =
                    if row.is_edited() { (draft, cancel) } else { (value, UNKNOWN) };
                match value {
                    Some(value) => draw(row, value),
                    None => row.draw_word(word),
                }
                return None;
            }
        };
        let was_editing = self.menu.edit.take().is_some();
        let scale = scale?;
        self.menu.edit = Some(Edit::Value(match key {
            _ if !was_editing => Some(scale.clamp(value.unwrap_or(i64::MIN))),
            _ if key.selects() => return draft,
            _ if key.goes_back() => return None,
            _ => scale.step(draft, key, !self.menu.has_back_key),
        }));
        None
    }

    /// Returns the text that the user has just saved.
    fn typed_value<T: Default + fmt::Write>(
        &mut self,
        label: &str,
        shown: &str,
        start: &str,
        characters: &str,
    ) -> Option<T> {
        let convert = |text: &str| {
            let mut value = T::default();
            value.write_str(text).ok().map(|()| value)
        };
        let key = self.visit_text(label, shown, characters)?;
        let Some(Edit::Text(typing)) = &mut self.menu.edit else {
            self.menu.edit = Some(Edit::Text(Typing::new(start)));
            return None;
        };
        let saved = match typing.press(key, characters, &|text| convert(text).is_some()) {
            Outcome::GoesOn => return None,
            Outcome::Saved => convert(typing.text()),
            Outcome::Cancelled => None,
        };
        self.menu.edit = None;
        saved
    }

    /// Draws a text's item, or returns the key that it gets.
    fn visit_text(&mut self, label: &str, shown: &str, characters: &str) -> Option<MenuKey> {
        let (edit, translate) = (self.menu.edit.clone(), self.menu.translate);
        match (self.visit(Kind::Text, label), edit) {
            (Visit::Press(key), _) => return Some(key),
            (Visit::Draw(row), Some(Edit::Text(typing))) if row.is_edited() => {
                typing.draw(row, characters, translate);
            }
            (Visit::Draw(row), _) => row.draw_text(shown),
            (Visit::Skip, _) => {}
        }
        None
    }
}
