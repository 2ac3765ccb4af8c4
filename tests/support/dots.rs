//! Reading the screen dot by dot.

use hd44780_lcd::sim::Screen;

pub type Dots = [u8; 8];

pub const BLANK: Dots = [0; 8];

/// Every cell, in reading order.
pub fn cells(screen: &Screen) -> Vec<Dots> {
    let row = |row| (0..).map_while(move |column| screen.cell(column, row));
    (0..4).flat_map(row).map(|glyph| glyph.rows()).collect()
}

/// Checks a flush's screens. A cell that ends as it began never changes. Any other shows only rows
/// of its old and its new shape, or is blank.
#[track_caller]
pub fn assert_no_flicker(screens: &[Screen]) {
    let (first, last) = (cells(&screens[0]), cells(screens.last().unwrap()));
    for (transfer, screen) in screens.iter().enumerate() {
        for (index, shown) in cells(screen).into_iter().enumerate() {
            let (old, new) = (first[index], last[index]);
            let is_between = (0..8).all(|row| shown[row] == old[row] || shown[row] == new[row]);
            assert!(
                is_between || (old != new && shown == BLANK),
                "cell {index} after transfer {transfer}:\n{}\n{screen}\n{}",
                screens[0],
                screens.last().unwrap()
            );
        }
    }
}
