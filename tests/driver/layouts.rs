//! Every layout fills in reading order, at the addresses that its datasheet gives.

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Geometry, InputError};

use crate::support::wires::Wires;

pub struct Layout {
    pub geometry: Geometry,
    pub panel: Panel,
    pub size: (u8, u8),
    /// The address of each row, or of each half of a split row.
    starts: &'static [u8],
}

const fn layout(geometry: Geometry, panel: Panel, size: (u8, u8), starts: &'static [u8]) -> Layout {
    Layout { geometry, panel, size, starts }
}

pub const LAYOUTS: [Layout; 15] = [
    layout(Geometry::LCD_8X1, Panel::LCD_8X1, (8, 1), &[0x00]),
    layout(Geometry::LCD_16X1, Panel::LCD_16X1, (16, 1), &[0x00]),
    layout(Geometry::LCD_16X1_SPLIT, Panel::LCD_16X1_SPLIT, (16, 1), &[0x00, 0x40]),
    layout(Geometry::LCD_20X1, Panel::LCD_20X1, (20, 1), &[0x00]),
    layout(Geometry::LCD_20X1_SPLIT, Panel::LCD_20X1_SPLIT, (20, 1), &[0x00, 0x40]),
    layout(Geometry::LCD_24X1, Panel::LCD_24X1, (24, 1), &[0x00]),
    layout(Geometry::LCD_40X1, Panel::LCD_40X1, (40, 1), &[0x00]),
    layout(Geometry::LCD_40X1_SPLIT, Panel::LCD_40X1_SPLIT, (40, 1), &[0x00, 0x40]),
    layout(Geometry::LCD_8X2, Panel::LCD_8X2, (8, 2), &[0x00, 0x40]),
    layout(Geometry::LCD_16X2, Panel::LCD_16X2, (16, 2), &[0x00, 0x40]),
    layout(Geometry::LCD_20X2, Panel::LCD_20X2, (20, 2), &[0x00, 0x40]),
    layout(Geometry::LCD_24X2, Panel::LCD_24X2, (24, 2), &[0x00, 0x40]),
    layout(Geometry::LCD_40X2, Panel::LCD_40X2, (40, 2), &[0x00, 0x40]),
    layout(Geometry::LCD_16X4, Panel::LCD_16X4, (16, 4), &[0x00, 0x40, 0x10, 0x50]),
    layout(Geometry::LCD_20X4, Panel::LCD_20X4, (20, 4), &[0x00, 0x40, 0x14, 0x54]),
];

impl Layout {
    pub fn cells(&self) -> usize {
        usize::from(self.size.0) * usize::from(self.size.1)
    }

    /// The address of the cell at `index` in reading order.
    pub fn address(&self, index: usize) -> u8 {
        self.starts[index / self.run()] + (index % self.run()) as u8
    }

    /// The length of a row, or of half of a split row.
    pub fn run(&self) -> usize {
        self.cells() / self.starts.len()
    }

    pub fn lines(&self) -> u8 {
        if self.starts.iter().any(|&start| start >= 0x40) { 2 } else { 1 }
    }

    fn assert_fills_in_reading_order(&self) {
        let sim = Simulator::new(self.panel);
        let text: String = ('!'..='[').chain('a'..='z').take(self.cells()).collect();
        Wires::FourBit.lcd(&sim, Config::new(self.geometry)).print(&text).unwrap();
        assert_eq!(sim.rows().concat(), text);
        assert_eq!(sim.state().lines(), self.lines());
        for (index, code) in text.bytes().enumerate() {
            assert_eq!(sim.ddram(self.address(index)), code, "{:?}", self.geometry);
        }
        sim.assert_no_violations();
    }
}

#[test]
fn named_layouts() {
    LAYOUTS.iter().for_each(Layout::assert_fills_in_reading_order);
}

#[test]
fn custom_layouts() {
    for (columns, starts) in [
        (16, &[0x00, 0x40, 0x14, 0x54][..]),
        (12, &[0x40, 0x00]),
        (10, &[0x02, 0x42, 0x0C]),
        (80, &[0x00]),
        (8, &[0x40]),
    ] {
        let (geometry, size) = (Geometry::custom(columns, starts), (columns, starts.len() as u8));
        layout(geometry.unwrap(), Panel::custom(columns, starts), size, starts)
            .assert_fills_in_reading_order();
    }
    assert_eq!(Geometry::custom_split(16, [0x00, 0x40]), Ok(Geometry::LCD_16X1_SPLIT));
}

#[test]
fn impossible_layouts_are_refused() {
    for (columns, starts) in [
        (0, &[0x00][..]),
        (16, &[]),
        (16, &[0x00, 0x0F]),
        (8, &[0x00, 0x10, 0x20, 0x40, 0x50]),
        (16, &[0x00, 0x78]),
        (16, &[0x80]),
        (81, &[0x00]),
        (255, &[0xFF, 0xFF]),
    ] {
        assert_eq!(Geometry::custom(columns, starts), Err(InputError::Geometry));
    }
    assert_eq!(Geometry::custom_split(15, [0x00, 0x40]), Err(InputError::Geometry));
}
