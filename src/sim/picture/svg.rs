//! Draws a picture as SVG.
//!
//! Dots are the dashes of horizontal lines, which takes a fraction of the text of a square each.

use core::fmt;

use super::{CELL_WIDTH, Picture};

// Lengths in pixels. They are whole so that the dots are sharp at natural size.
const DOT: usize = 4;
const DOT_GAP: usize = 1;
const PITCH: usize = DOT + DOT_GAP;
const BEZEL: usize = 18;
/// From the edge of the picture to the first dot.
const MARGIN: usize = BEZEL + 16;

pub(super) struct Svg<'a>(pub(super) &'a Picture);

impl fmt::Display for Svg<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.0.width() * PITCH + 2 * MARGIN - DOT_GAP;
        let height = self.0.height() * PITCH + 2 * MARGIN - DOT_GAP;
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
        )?;
        self.module(f, width, height)?;
        let first_line = MARGIN + DOT / 2;
        writeln!(
            f,
            r#"<g transform="translate({MARGIN} {first_line})" fill="none" stroke-width="{DOT}">"#
        )?;
        self.every_dot(f)?;
        self.dots_that_are_on(f)?;
        writeln!(f, "</g>\n</svg>")
    }
}

impl Svg<'_> {
    /// The bezel, with an edge that shows on a dark page, and the screen that is sunk into it.
    fn module(&self, f: &mut fmt::Formatter<'_>, width: usize, height: usize) -> fmt::Result {
        let mut plate = |inset: usize, radius: usize, fill: &dyn fmt::Display| {
            let (width, height) = (width - 2 * inset, height - 2 * inset);
            writeln!(
                f,
                r#"<rect x="{inset}" y="{inset}" width="{width}" height="{height}" rx="{radius}" fill="{fill}"/>"#
            )
        };
        plate(0, 14, &"#4a4f55")?;
        plate(2, 12, &"#24272b")?;
        plate(BEZEL - 3, 8, &"#0e0f11")?;
        plate(BEZEL, 5, &self.0.palette().background)
    }

    fn every_dot(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colour = self.0.palette().dot_off;
        write!(f, r#"<path stroke="{colour}" stroke-dasharray=""#)?;
        for _ in 1..CELL_WIDTH {
            write!(f, "{DOT} {DOT_GAP} ")?;
        }
        write!(f, r#"{DOT} {}" d=""#, DOT_GAP + PITCH)?;
        for y in (0..self.0.height()).filter(|&y| !self.0.is_between_rows(y)) {
            line(f, 0, y, self.0.width())?;
        }
        writeln!(f, r#""/>"#)
    }

    fn dots_that_are_on(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colour = self.0.palette().dot_on;
        write!(f, r#"<path stroke="{colour}" stroke-dasharray="{DOT} {DOT_GAP}" d=""#)?;
        for (y, dots) in self.0.lines.iter().enumerate() {
            let mut x = 0;
            for run in dots.chunk_by(|left, right| left == right) {
                if run[0] {
                    line(f, x, y, run.len())?;
                }
                x += run.len();
            }
        }
        writeln!(f, r#""/>"#)
    }
}

fn line(f: &mut fmt::Formatter<'_>, x: usize, y: usize, dots: usize) -> fmt::Result {
    write!(f, "M{} {}h{}", x * PITCH, y * PITCH, dots * PITCH)
}
