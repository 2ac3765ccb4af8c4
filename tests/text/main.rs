//! Text that could be misread, on the display and in frames. The tables have unit tests.

mod ks0073;
mod numbers;
mod whole_characters;
mod without_substitutes;

use hd44780_lcd::sim::{Panel, Simulator};
use hd44780_lcd::{Config, Frame, Geometry, Hd44780, bus::Bus};

const CONFIG: Config = Config::new(Geometry::LCD_8X2);

fn display<const S: bool>(
    config: Config<S>,
) -> (Simulator, Hd44780<impl Bus<Error: std::fmt::Debug>, impl embedded_hal::delay::DelayNs, S>) {
    let sim = Simulator::new(Panel::LCD_8X2);
    let lcd = Hd44780::new(sim.four_bit(), sim.delay(), config);
    (sim, lcd)
}

/// Checks the display and a frame, with the text in one call and cut at each character.
#[track_caller]
fn assert_shows<const S: bool>(config: Config<S>, text: &str, rows: [&str; 2]) {
    let is_mark = |it| matches!(it, '\u{3099}' | 'ﾞ' | 'ﾟ');
    for (cut, _) in text.char_indices().filter(|&(_, it)| !is_mark(it)) {
        let ((sim, mut lcd), mut frame) = (display(config), Frame::<8, 2>::new(&config));
        for piece in [&text[..cut], "", &text[cut..]] {
            lcd.print(piece).unwrap();
            frame.print(piece);
        }
        sim.assert_rows(&rows);
        assert_eq!(frame.rows(), rows, "cut at {cut}");
        assert_eq!(frame.cursor(), lcd.cursor());
    }
}
