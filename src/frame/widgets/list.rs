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
    fn scroll_into_view(&mut self, items: usize, rows: usize) {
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
    /// buttons: your program calls [`ListState::select`] and then draws the list again.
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
    #[doc(alias = "menu")]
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
