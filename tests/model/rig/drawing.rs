//! The calls to a frame.

use embedded_graphics::prelude::{DrawTarget, Pixel, Point};
use hd44780_lcd::{Area, Bitmap, Font, Frame, Glyph, InputError, ListState, Menu, Terminal};

use super::driver::halves;
use crate::step::names::*;
use crate::step::pattern;

pub fn draw<const COLUMNS: usize, const ROWS: usize>(
    frame: &mut Frame<COLUMNS, ROWS>,
    list: &mut ListState,
    draw: &Draw,
) -> Result<(), InputError> {
    let copy = frame.clone();
    match *draw {
        WithFont => *frame = noted!("Frame", copy.with_font(&Font::EUROPEAN)),
        WithScrolling => *frame = noted!("Frame", copy.with_scrolling()),
        Blank => noted!("Frame", frame.clear()),
        BlankRow(row) => noted!("Frame", frame.clear_row(row))?,
        BlankToEndOfRow => noted!("Frame", frame.clear_to_end_of_row()),
        ScrollUp => noted!("Frame", frame.scroll_up()),
        ScrollDown => noted!("Frame", frame.scroll_down()),
        CopyArea([left, top, width, height], column, row) => {
            noted!("Frame", frame.copy_area(Area::new(left, top, width, height), column, row))?
        }
        MoveTo(column, row) => noted!("Frame", frame.set_cursor(column, row))?,
        ShowCursor(column, row, style) => noted!("Frame", frame.show_cursor(column, row, style))?,
        HideCursor => noted!("Frame", frame.hide_cursor()),
        Put(Print, text) => noted!("Frame", frame.print(text)),
        Put(Write, text) => {
            let (start, end) = halves(text);
            noted!("Frame", frame.write_fmt(format_args!("{start}{end}")))?;
        }
        Put(FmtWrite, text) => std::fmt::Write::write_str(frame, text).unwrap(),
        Put(Uwrite, text) => ufmt::uWrite::write_str(frame, text)?,
        PutBytes(ref codes) => noted!("Frame", frame.write_bytes(codes)),
        Define(slot, dots) => {
            noted!("Frame", frame.define_glyph(slot, &Glyph::new(pattern(dots))))?
        }
        Reserve(slot) => noted!("Frame", frame.reserve_slot(slot))?,
        Release(slot) => noted!("Frame", frame.release_slot(slot))?,
        Fill([column, row, width, height], ref widget) => {
            let area = Area::new(column, row, width, height);
            match *widget {
                Field(align, text) => noted!("Frame", frame.field(area, align, text)),
                Number(align, text) => noted!("Frame", frame.number(area, align, text)),
                Marquee(text, step) => noted!("Frame", frame.marquee(area, text, step)),
                List(item, items) => {
                    list.select(item);
                    noted!("Frame", frame.list(area, list, 0..items))
                }
                HorizontalBar(value, max) => {
                    noted!("Frame", frame.horizontal_bar(area, value, max))
                }
                VerticalBar(value, max) => noted!("Frame", frame.vertical_bar(area, value, max)),
                BigDigits(text) => noted!("Frame", frame.big_digits(area, text)),
                TallDigits(text) => noted!("Frame", frame.tall_digits(area, text)),
            }?;
        }
        Picture(column, row, slot, dots) => {
            let bitmap = bitmap(dots);
            noted!("Frame", frame.bitmap(column, row, &bitmap, slot))?;
        }
        Log(text, style) => {
            note!("Terminal", new);
            let mut terminal = Terminal::new(copy);
            noted!("Terminal", terminal.set_cursor_style(style));
            noted!("Terminal", terminal.feed(b"\x1B[2J\x1B[H\x1B[32m"));
            // Each `#` is scrolled away, deleted or blanked, and the text ends where it began.
            terminal.feed(b"\x1B[;1r#\x1BD\x1B[r#\r\x1B[M#\r\x1B[X");
            noted!("Terminal", terminal.write_fmt(format_args!("{text}")))?;
            terminal.feed(b"\x1B7\r\x1B[@#\r\x1B[P\x1B8");
            *frame = noted!("Terminal", terminal.frame_mut()).clone();
        }
        ShowMenu(items) => {
            note!("Menu", new);
            let menu = Menu::new();
            let menu = noted!("Menu", menu.with_back_key());
            let mut menu = noted!("Menu", menu.with_translation(|word| word));
            noted!("Menu", menu.show(frame, None, |page| _ = items.map(|item| page.action(item))));
            assert!(noted!("Menu", menu.is_at_top()));
            // Drawn again in an area that is the whole frame, it is the same. Short items stand still.
            noted!("Menu", menu.scroll(7));
            let whole = Area::new(0, 0, COLUMNS as u8, ROWS as u8);
            noted!(
                "Menu",
                menu.show_in(frame, whole, None, |page| _ = items.map(|it| page.action(it)))
            )?;
            // The manual does not say where a menu leaves the drawing position.
            frame.set_cursor(0, 0)?;
        }
    }
    Ok(())
}

fn bitmap(first_pattern: u8) -> Bitmap<2, 1> {
    let dots = (0..10).flat_map(|x| (0..8).map(move |y| (x, y)));
    let pixels = dots.map(|(x, y): (u8, u8)| {
        let row = pattern::<8>(first_pattern + x / 5)[usize::from(y)];
        Pixel(Point::new(x.into(), y.into()), (row & 0x10 >> (x % 5) != 0).into())
    });
    let mut bitmap = Bitmap::new();
    let Ok(()) = bitmap.draw_iter(pixels);
    bitmap
}
