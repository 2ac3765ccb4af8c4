//! A list with one selected item, for menus.

use core::fmt;

use crate::frame::cell::Cell;
use crate::frame::pen::Pen;
use crate::{Align, Area, Frame, InputError};

const MARK: Cell = Cell::code(b'>');

/// Which item of a [list](Frame::list) is selected, and how far the list has scrolled.
///
/// Keep it from one drawing to the next, so that the list scrolls only when it has to.
/// Items are counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ListState {
    selected: usize,
    first_visible: usize,
}

impl ListState {
    /// Makes a state in which the first item is selected.
    pub const fn new() -> Self {
        Self { selected: 0, first_visible: 0 }
    }

    /// Selects an item. If the list has no such item, drawing the list selects its last one.
    pub const fn select(&mut self, item: usize) {
        self.selected = item;
    }

    /// Moves the selection by `steps` in a list of `items` items, and stops at the first or the last
    /// item. Positive steps go down the list.
    ///
    /// ```
    /// let mut list = hd44780_lcd::ListState::new();
    /// list.step(5, 3);
    /// assert_eq!(list.selected(), 2);
    /// ```
    pub fn step(&mut self, steps: i32, items: usize) {
        let last = items.saturating_sub(1);
        let distance = usize::try_from(steps.unsigned_abs()).unwrap_or(usize::MAX);
        let from = self.selected.min(last);
        self.selected = match steps {
            ..0 => from.saturating_sub(distance),
            0.. => from.saturating_add(distance).min(last),
        };
    }

    /// Moves the selection like [`step`](Self::step), but goes round: the first item follows the
    /// last one.
    ///
    /// ```
    /// let mut list = hd44780_lcd::ListState::new();
    /// list.wrapping_step(-1, 3);
    /// assert_eq!(list.selected(), 2);
    /// ```
    pub fn wrapping_step(&mut self, steps: i32, items: usize) {
        let round = u32::try_from(items).unwrap_or(u32::MAX);
        let distance = steps.unsigned_abs().checked_rem(round).unwrap_or(0) as usize;
        let down = if steps < 0 { items - distance } else { distance };
        let from = self.selected.min(items.saturating_sub(1));
        self.selected = down.checked_sub(items - from).unwrap_or_else(|| from + down);
    }

    /// Returns the selected item.
    pub const fn selected(&self) -> usize {
        self.selected
    }

    /// Returns the item that was in the top row when the list was last drawn.
    ///
    /// After drawing, the selected item is `selected() - first_visible()` rows below the top.
    pub const fn first_visible(&self) -> usize {
        self.first_visible
    }

    /// Scrolls as little as possible to show the selected item, and to leave no row empty.
    pub(crate) fn scroll_into_view(&mut self, items: usize, rows: usize) {
        self.selected = self.selected.min(items.saturating_sub(1));
        let earliest = self.selected.saturating_sub(rows.saturating_sub(1));
        let latest = self.selected.min(items.saturating_sub(rows));
        self.first_visible = self.first_visible.min(latest).max(earliest);
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Frame<COLUMNS, ROWS> {
    /// Draws a list with one item in each row of `area`, and marks the selected item with `>`.
    ///
    /// The list scrolls only when the selected item would be out of view. The first column is kept
    /// for the mark, and an item that is too long is cut off on the right. The list reads no
    /// buttons: your program calls [`ListState::step`] and then draws the list again. For items
    /// that have values and submenus, use a [`Menu`](crate::Menu).
    ///
    /// ```
    /// use hd44780_lcd::{Area, Frame, ListState};
    #[doc = include_str!("../../doc/lcd.txt")]
    /// # let mut frame = Frame::<16, 2>::new(&config);
    ///
    /// let mut menu = ListState::new();
    /// menu.select(2);
    /// frame.list(Area::new(0, 0, 16, 2), &mut menu, ["Heating", "Clock", "Light", "Exit"])?;
    /// assert_eq!(frame.rows(), [" Clock", ">Light"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InputError::Position`] if a part of `area` is outside the frame.
    /// - [`InputError::Format`] if the `Display` implementation of an item fails. The rows after
    ///   that item are then blank.
    pub fn list(
        &mut self,
        area: Area,
        state: &mut ListState,
        items: impl IntoIterator<Item: fmt::Display, IntoIter: ExactSizeIterator>,
    ) -> Result<(), InputError> {
        let mut pen = Pen::on_blank(self.canvas(), area)?;
        let items = items.into_iter();
        state.scroll_into_view(items.len(), area.height.into());
        if items.len() == 0 || area.width == 0 {
            return Ok(());
        }
        pen.set((0, (state.selected - state.first_visible) as u8), MARK);
        for (row, item) in (area.row..area.row + area.height).zip(items.skip(state.first_visible)) {
            self.field(Area::in_row(area.column + 1, row, area.width - 1), Align::Left, item)?;
        }
        Ok(())
    }
}
