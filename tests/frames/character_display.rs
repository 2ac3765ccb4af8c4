//! Application code that names no controller, bus or delay.

// Both are in scope to show that they make no call ambiguous.
use std::fmt::Write;

use hd44780_lcd::bus::{Bus, PinError, Signals};
use hd44780_lcd::sim::{Fault, Panel, Simulator};
use hd44780_lcd::*;

use crate::rig::{Driver, Module, Rig};
use crate::support::HEART;

const CONFIG: Config = Module::LCD_16X2.config;

/// Calls every method of the blocking or the async trait, and checks what it did.
macro_rules! use_every_method {
    ($lcd:ident, $sim:ident, $frame:ident $(, $await:tt)?) => {{
        $lcd.print("junk")$(.$await)??;
        $lcd.init()$(.$await)??;
        $sim.assert_rows(&[]);
        $lcd.define_glyph(1, &HEART)$(.$await)??;
        write!($lcd, "\u{1}{}°C", 121)$(.$await)??;
        $sim.assert_rows(&["\u{1}121°C"]);
        assert_eq!($sim.screen().cell(0, 0), Some(HEART));
        $lcd.set_cursor(2, 0)$(.$await)??;
        $lcd.clear_to_end_of_row()$(.$await)??;
        $lcd.set_cursor_style(CursorStyle::Underline)$(.$await)??;
        $sim.assert_rows(&["\u{1}1"]);
        assert_eq!($sim.cursor(), Some((2, 0)));
        $lcd.clear_row($lcd.geometry().rows() - 1)$(.$await)??;
        $lcd.print("x")$(.$await)??;
        assert_eq!($sim.rows().last().unwrap().trim_end(), "x");
        $lcd.clear()$(.$await)??;
        $sim.assert_rows(&[]);

        $frame.print("Pump on");
        $lcd.flush($frame)$(.$await)??;
        $sim.assert_rows(&["Pump on"]);
        $sim.inject(Fault::PowerLoss);
        $lcd.recover($frame)$(.$await)??;
        assert_eq!($sim.rows()[0].trim_end(), "Pump on");
        assert_eq!($lcd.set_cursor(99, 0)$(.$await)?, Err(Error::Input(InputError::Position)));
        Ok(())
    }};
}

#[test]
fn every_method_works_through_dyn_on_every_module() {
    fn application<const COLUMNS: usize, const ROWS: usize>(
        lcd: &mut dyn CharacterDisplay,
        sim: &Simulator,
        frame: &mut Frame<COLUMNS, ROWS>,
    ) -> Result<(), DisplayError> {
        use_every_method!(lcd, sim, frame)
    }
    fn test<const COLUMNS: usize, const ROWS: usize>(module: Module) {
        let Rig { sim, mut driver, mut frame } = Rig::<COLUMNS, ROWS>::new(module);
        match &mut driver {
            Driver::Hd44780(lcd) => application(lcd, &sim, &mut frame).unwrap(),
            #[cfg(feature = "hd66717")]
            Driver::Hd66717(lcd) => application(lcd, &sim, &mut frame).unwrap(),
        }
    }
    on_every_module!(test);
}

#[cfg(feature = "async")]
#[test]
fn every_method_works_through_the_async_trait() {
    async fn application(
        lcd: &mut impl asynch::CharacterDisplay,
        sim: &Simulator,
        frame: &mut Frame<16, 2>,
    ) -> Result<(), DisplayError> {
        use_every_method!(lcd, sim, frame, await)
    }
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = asynch::Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    embassy_futures::block_on(application(&mut lcd, &sim, &mut Frame::new(&CONFIG))).unwrap();
}

#[test]
fn a_frame_of_another_size_is_refused() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let lcd: &mut dyn CharacterDisplay = &mut Hd44780::new(sim.four_bit(), sim.delay(), CONFIG);
    let mut frame = Frame::<20, 4>::new(&CONFIG);
    assert_eq!(lcd.flush(&mut frame), Err(InputError::FrameSize.into()));
    assert_eq!(lcd.recover(&mut frame), Err(InputError::FrameSize.into()));
}

/// A bus that always fails with this cause.
struct Broken(&'static str);

impl Bus for Broken {
    type Error = &'static str;

    fn properties(&self) -> bus::Properties {
        bus::Properties::FOUR_BIT
    }

    fn set_enable(&mut self, _: bus::Enable) -> Result<(), Self::Error> {
        Err(self.0)
    }

    fn set_signals(&mut self, _: Signals) -> Result<(), Self::Error> {
        Err(self.0)
    }
}

#[test]
fn a_bus_error_keeps_the_start_of_its_cause_also_under_write() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let long = "é".repeat(40).leak();
    for (cause, kept) in [("no power", "\"no power\"".into()), (long, format!("\"{}", &long[..44]))]
    {
        let lcd: &mut dyn CharacterDisplay = &mut Hd44780::new(Broken(cause), sim.delay(), CONFIG);
        let Err(error @ Error::Bus(cause)) = write!(lcd, "{}", 1) else { panic!("no bus error") };
        assert_eq!(format!("{cause:?}"), kept);
        assert!(error.to_string().contains(&kept));
    }
}

#[test]
fn the_drivers_own_methods_keep_their_error_type() {
    let sim = Simulator::new(Panel::LCD_16X2);
    let mut lcd = Box::new(Hd44780::new(sim.four_bit(), sim.delay(), CONFIG));
    let borrowed = &mut &mut *lcd;
    let results: [Result<(), Error<PinError>>; 3] =
        [borrowed.print("a"), write!(*lcd, "b"), lcd.print("c")];
    assert_eq!(results, [Ok(()); 3]);
    lcd.write_char('d').unwrap();
    sim.assert_rows(&["abcd"]);
}
