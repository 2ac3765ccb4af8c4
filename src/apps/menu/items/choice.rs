//! One of several options.

use crate::MenuPage;
use crate::apps::menu::edit::{ChoiceEdit, Edit, Names, Outcome};
use crate::apps::menu::fingerprint::Fingerprint;
use crate::apps::menu::item::{Item, ItemKind};
use crate::apps::menu::values::{Scale, Variable};

/// # Choices
impl MenuPage<'_> {
    /// Adds an item in which the user chooses one of `options`, each of which is a value and its
    /// name. If `value` is none of them, the item shows `?`.
    ///
    /// An edit knows an option by its name, so the list may change its order meanwhile. If the name
    /// goes, the edit shows the option that takes its place.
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
        let Some(item) = &mut self.visit(ItemKind::Choice, label) else { return false };
        let place = options.iter().position(|(option, _)| option == value);
        let scale = Scale::new(0, options.len() as i64 - 1, 1);
        let variable = Variable::on(scale, place.map_or(-1, |place| place as i64), 0);
        visit(item, &variable, &|place| Some(options.get(place)?.1)).save_with(|place| {
            if let Some((option, _)) = options.get(place as usize) {
                *value = option.clone();
            }
        })
    }
}

fn visit(item: &mut Item<'_>, variable: &Variable, names: Names<'_>) -> Outcome<i64> {
    let name = |place: i64| usize::try_from(place).ok().and_then(names).unwrap_or("?");
    let Some(&Edit::Choice(mut edit)) = item.edit() else {
        if item.key.is_none() {
            item.row.draw_text(name(variable.units));
        } else if !variable.scale.is_empty() {
            item.set_edit(Edit::Choice(ChoiceEdit::default()));
        }
        return Outcome::GoesOn;
    };
    let shown = edit.shown(variable, names).map_or(item.translate("Cancel"), name);
    let has_shown = item.has_shown(Fingerprint::of(shown));
    let Some(key) = item.key else {
        item.row.draw_text(shown);
        *item.preview = edit.preview(variable, names).map(|place| variable.decimal(place));
        return Outcome::GoesOn;
    };
    let outcome = edit.press(key, variable, names, item.offers_cancel());
    item.set_edit(Edit::Choice(edit));
    item.conclude(outcome, has_shown)
}
