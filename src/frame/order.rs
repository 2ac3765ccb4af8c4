//! The cells of a panel in the controller's order, which on four rows is not the reading order.

use core::ops::Range;

use crate::Geometry;

/// A cell's address, and its index in reading order.
#[derive(Clone, Copy)]
pub struct Site {
    pub address: u8,
    pub index: usize,
}

/// No panel has a cell at the last address.
pub const ALL_ADDRESSES: Range<u8> = 0..u8::MAX;

/// The first answer of `visit`, which is asked about the cells at `addresses` from the lowest up.
pub fn find_in<T>(
    geometry: &Geometry,
    mut addresses: Range<u8>,
    visit: impl Fn(Site) -> Option<T>,
) -> Option<T> {
    loop {
        let ahead = geometry.run_addresses().filter(|run| run.end > addresses.start);
        let run = ahead.reduce(|low, run| if run.start < low.start { run } else { low })?;
        let start = run.start.max(addresses.start);
        let indices = geometry.index_at(start)?..;
        for (address, index) in (start..run.end.min(addresses.end)).zip(indices) {
            if let Some(answer) = visit(Site { address, index }) {
                return Some(answer);
            }
        }
        addresses.start = run.end;
    }
}
