//! A frame, a driver and a simulated module, for every layout and both controllers.

use hd44780_lcd::sim::{CharacterRom, Panel, Screen, Simulator, Transfer};
use hd44780_lcd::{CharacterSize, Config, Font, Frame, Geometry, Rom};

use crate::support::styles::now;
use crate::support::wires::{TestLcd, Wires};

/// A module, with what its datasheet says of it.
#[derive(Clone, Copy, Debug)]
pub struct Module {
    pub panel: Panel,
    pub config: Config,
    pub rom: CharacterRom,
    /// The first address of each row, or of each half of a split row.
    pub starts: &'static [u8],
    pub slots: u8,
    pub is_hd66717: bool,
}

impl Module {
    pub const LCD_16X2: Self = Self::new(Panel::LCD_16X2, Geometry::LCD_16X2, &[0x00, 0x40]);
    pub const LCD_20X4: Self =
        Self::new(Panel::LCD_20X4, Geometry::LCD_20X4, &[0x00, 0x40, 0x14, 0x54]);
    pub const LCD_16X1: Self = Self::new(Panel::LCD_16X1, Geometry::LCD_16X1, &[0x00]);
    pub const TALL_16X1: Self = Self {
        config: Self::LCD_16X1.config.with_character_size(CharacterSize::Dots5x10),
        slots: 4,
        ..Self::LCD_16X1
    };

    pub const fn new(panel: Panel, geometry: Geometry, starts: &'static [u8]) -> Self {
        let (config, rom) = (Config::new(geometry), CharacterRom::A00);
        Self { panel, config, rom, starts, slots: 8, is_hd66717: false }
    }

    #[cfg(feature = "hd66717")]
    pub const fn hd66717(panel: Panel, geometry: Geometry, starts: &'static [u8]) -> Self {
        Self { slots: 4, is_hd66717: true, ..Self::new(panel, geometry, starts) }
    }

    pub const fn with_rom(self, rom: CharacterRom, table: &'static Rom) -> Self {
        Self { rom, config: self.config.with_rom(table), ..self }
    }

    /// The transfers that set a text address.
    pub fn address_cost(&self) -> usize {
        if self.is_hd66717 { 2 } else { 1 }
    }
}

/// Calls `test::<COLUMNS, ROWS>(module)` for each kind of module. All have ROM A00.
macro_rules! on_every_module {
    ($test:ident) => {{
        use hd44780_lcd::{Geometry as G, sim::Panel as P};
        use $crate::rig::Module as M;
        $test::<8, 1>(M::new(P::LCD_8X1, G::LCD_8X1, &[0x00]));
        $test::<16, 1>(M::LCD_16X1);
        $test::<16, 1>(M::TALL_16X1);
        $test::<16, 1>(M::new(P::LCD_16X1_SPLIT, G::LCD_16X1_SPLIT, &[0x00, 0x40]));
        $test::<40, 1>(M::new(P::LCD_40X1, G::LCD_40X1, &[0x00]));
        $test::<40, 1>(M::new(P::LCD_40X1_SPLIT, G::LCD_40X1_SPLIT, &[0x00, 0x40]));
        $test::<16, 2>(M::LCD_16X2);
        $test::<40, 2>(M::new(P::LCD_40X2, G::LCD_40X2, &[0x00, 0x40]));
        $test::<16, 4>(M::new(P::LCD_16X4, G::LCD_16X4, &[0x00, 0x40, 0x10, 0x50]));
        $test::<20, 4>(M::LCD_20X4);
        $test::<40, 4>(M::new(P::LCD_40X4, G::LCD_40X4, &[0x00, 0x40, 0x80, 0xC0]));
        let swapped = &[0x40, 0x00];
        $test::<16, 2>(M::new(P::custom(16, swapped), G::custom(16, swapped).unwrap(), swapped));
        #[cfg(feature = "hd66717")]
        {
            let lines = &[0x00, 0x10, 0x20, 0x30];
            let four_rows = G::custom(12, lines).unwrap();
            $test::<12, 4>(M::hd66717(P::hd66717_eight_bit(4), four_rows, lines));
            let wintek = hd44780_lcd::Config::WD_C2401P.geometry();
            $test::<24, 1>(M::hd66717(P::WD_C2401P, wintek, &[0x00, 0x10]));
        }
    }};
}

pub enum Driver {
    Hd44780(TestLcd),
    #[cfg(feature = "hd66717")]
    Hd66717(hd44780_lcd::Hd66717<crate::support::wires::AnyBus, hd44780_lcd::sim::Delay>),
}

/// Calls a method that both drivers have.
macro_rules! lcd {
    ($rig:ident.$method:ident($($argument:expr),*)) => {
        match &mut $rig.driver {
            $crate::rig::Driver::Hd44780(lcd) => lcd.$method($($argument),*),
            #[cfg(feature = "hd66717")]
            $crate::rig::Driver::Hd66717(lcd) => lcd.$method($($argument),*),
        }
    };
}

pub struct Rig<const COLUMNS: usize, const ROWS: usize> {
    pub sim: Simulator,
    pub driver: Driver,
    pub frame: Frame<COLUMNS, ROWS>,
}

impl<const COLUMNS: usize, const ROWS: usize> Rig<COLUMNS, ROWS> {
    /// An initialised display, and a blank frame with the whole built-in font.
    pub fn new(module: Module) -> Self {
        Self::with_font(module, &Font::EUROPEAN)
    }

    pub fn with_font(module: Module, font: &'static Font) -> Self {
        let Module { panel, config, rom, .. } = module;
        let sim = Simulator::new(panel).with_rom(rom);
        let driver = match module.is_hd66717 {
            #[cfg(feature = "hd66717")]
            true => {
                let bus = Wires::EightBit.bus(&sim);
                Driver::Hd66717(hd44780_lcd::Hd66717::new(bus, sim.delay(), config))
            }
            _ => Driver::Hd44780(Wires::FourBit.lcd(&sim, config)),
        };
        let mut rig = Self { sim, driver, frame: Frame::new(&config).with_font(font) };
        lcd!(rig.init()).unwrap();
        rig
    }

    /// Flushes, and gives what was sent. No flush may clear the screen or break a datasheet rule.
    #[track_caller]
    pub fn flush(&mut self) -> Vec<Transfer> {
        const CLEAR: Transfer = Transfer::Instruction(0x01);
        let before = self.sim.counts().transfers() as usize;
        lcd!(self.flush(&mut self.frame)).unwrap();
        self.sim.assert_no_violations();
        let sent = self.sim.transfers().split_off(before);
        assert!(!sent.contains(&CLEAR), "{sent:?}");
        sent
    }

    /// Flushes, and gives the screen before it and after each of its transfers.
    #[track_caller]
    pub fn film_flush(&mut self) -> Vec<Screen> {
        let before = self.sim.screen();
        self.sim.record_screens();
        self.flush();
        [vec![before], self.sim.screens()].concat()
    }

    /// Polls until one more byte has been sent, or the screen shows the frame. Tells which.
    pub fn poll_is_done(&mut self) -> bool {
        let before = self.sim.counts().transfers();
        for _ in 0..1000 {
            self.sim.advance_ns(200_000);
            match lcd!(self.poll_flush(&mut self.frame, now(&self.sim))) {
                Ok(()) => return true,
                Err(nb::Error::WouldBlock) if self.sim.counts().transfers() == before => {}
                Err(nb::Error::WouldBlock) => return false,
                Err(nb::Error::Other(error)) => panic!("{error}"),
            }
        }
        panic!("the polls send nothing and never end");
    }

    /// Clears the frame, prints `text` and flushes.
    #[track_caller]
    pub fn show(&mut self, text: &str) -> Vec<Transfer> {
        self.frame.clear();
        self.frame.print(text);
        self.flush()
    }

    pub fn print_at(&mut self, (column, row): (u8, u8), text: &str) {
        self.frame.set_cursor(column, row).unwrap();
        self.frame.print(text);
    }

    /// The column and row of a cell, counted in reading order.
    pub fn position(&self, index: usize) -> (u8, u8) {
        ((index % COLUMNS) as u8, (index / COLUMNS) as u8)
    }
}
