//! The layout of a module, and its controllers.

use super::settings::Settings;

const MAX_ROWS: usize = 4;

/// A display module: the size of its screen, its controller, and the addresses that each row shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel {
    pub(super) model: Model,
    /// A strip is a run of cells at consecutive addresses: a row, or half of a split row.
    pub(super) strip_width: u8,
    pub(super) strips_per_row: u8,
    /// The first address of each strip of one controller, in reading order.
    strip_starts: [u8; MAX_ROWS],
    strip_count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Model {
    Hd44780,
    DualHd44780,
    Aip31068,
    Ks0073,
    St7032,
    St7036,
    Us2066,
    #[cfg(feature = "hd66717")]
    Hd66717 {
        four_bit: bool,
    },
    #[cfg(feature = "hd66717")]
    WdC2401p,
}

impl Model {
    /// The fastest clock of the controller's own I2C port, if it has one.
    pub fn max_i2c_hz(self, supply_mv: u32) -> Option<u32> {
        match self {
            Self::St7036 if supply_mv < 4500 => Some(300_000),
            Self::Aip31068 | Self::St7032 | Self::St7036 | Self::Us2066 => Some(400_000),
            _ => None,
        }
    }

    /// The same for SPI, where the clock has to be low for 160 ns.
    pub fn max_spi_hz(self) -> Option<u32> {
        matches!(self, Self::St7032 | Self::St7036).then_some(3_125_000)
    }
}

impl Panel {
    /// 8 columns, 1 row.
    pub const LCD_8X1: Self = Self::custom(8, &[0x00]);
    /// 16 columns, 1 row, at consecutive addresses.
    pub const LCD_16X1: Self = Self::custom(16, &[0x00]);
    /// 16 columns, 1 row, with the right half at 0x40.
    pub const LCD_16X1_SPLIT: Self = Self::LCD_8X2.side_by_side();
    /// 20 columns, 1 row, at consecutive addresses.
    pub const LCD_20X1: Self = Self::custom(20, &[0x00]);
    /// 20 columns, 1 row, with the right half at 0x40.
    pub const LCD_20X1_SPLIT: Self = Self::custom(10, &[0x00, 0x40]).side_by_side();
    /// 24 columns, 1 row, at consecutive addresses.
    pub const LCD_24X1: Self = Self::custom(24, &[0x00]);
    /// 40 columns, 1 row, at consecutive addresses.
    pub const LCD_40X1: Self = Self::custom(40, &[0x00]);
    /// 40 columns, 1 row, with the right half at 0x40.
    pub const LCD_40X1_SPLIT: Self = Self::LCD_20X2.side_by_side();
    /// 8 columns, 2 rows.
    pub const LCD_8X2: Self = Self::custom(8, &[0x00, 0x40]);
    /// 16 columns, 2 rows.
    pub const LCD_16X2: Self = Self::custom(16, &[0x00, 0x40]);
    /// 20 columns, 2 rows.
    pub const LCD_20X2: Self = Self::custom(20, &[0x00, 0x40]);
    /// 24 columns, 2 rows.
    pub const LCD_24X2: Self = Self::custom(24, &[0x00, 0x40]);
    /// 40 columns, 2 rows.
    pub const LCD_40X2: Self = Self::custom(40, &[0x00, 0x40]);
    /// 16 columns, 4 rows.
    pub const LCD_16X4: Self = Self::custom(16, &[0x00, 0x40, 0x10, 0x50]);
    /// 20 columns, 4 rows.
    pub const LCD_20X4: Self = Self::custom(20, &[0x00, 0x40, 0x14, 0x54]);
    /// 40 columns, 4 rows: one controller on E for the upper half, one on E2 for the lower.
    pub const LCD_40X4: Self = Self::LCD_40X2.driven_by(Model::DualHd44780);

    /// 20 columns and 4 rows on a KS0073, as in the EA DIP204.
    ///
    /// The rows start at 0x00, 0x20, 0x40 and 0x60 once the controller is in four-line mode. Until
    /// then, the lower rows repeat the upper ones. That is inferred from reports, and so are the
    /// HD44780's times and [its ROM](super::CharacterRom::Ks0073). Of the extended instructions,
    /// only the choice of four lines is modelled.
    pub const KS0073_20X4: Self = Self::with_rows(Model::Ks0073, 20, 4, 4);

    /// The Wintek WD-C2401P: an 8-bit HD66717 with its first two lines side by side as 24 columns.
    ///
    /// It comes with ROM A02, [`Limits::WD_C2401P`](super::Limits::WD_C2401P) and an oscillator
    /// of 80 kHz, which is inferred.
    #[cfg(feature = "hd66717")]
    pub const WD_C2401P: Self =
        Self::hd66717_eight_bit(2).side_by_side().driven_by(Model::WdC2401p);

    /// An HD44780 panel with the DDRAM address at which each row starts. Rows after the fourth
    /// are ignored. A row that starts at 0x40 or above shows only in two-line mode.
    pub const fn custom(columns: u8, row_starts: &[u8]) -> Self {
        let mut strip_starts = [0; MAX_ROWS];
        let mut strip_count = 0;
        while strip_count < MAX_ROWS && strip_count < row_starts.len() {
            strip_starts[strip_count] = row_starts[strip_count];
            strip_count += 1;
        }
        Self {
            model: Model::Hd44780,
            strip_width: columns,
            strips_per_row: 1,
            strip_starts,
            strip_count,
        }
    }

    /// An AiP31068 with 1 or 2 rows, as in the Grove, DFRobot and Waveshare I2C modules.
    ///
    /// Connect it with [`native_i2c`](super::Simulator::native_i2c). At the default 270 kHz it
    /// takes 39 us for an instruction, 43 us for data and 1.53 ms for clear. Its slowest oscillator
    /// is 190 kHz. It is inferred to start with one line, to accept a function set at any time, and
    /// to need the HD44780's 40 ms after power-on.
    pub const fn aip31068(columns: u8, rows: u8) -> Self {
        Self::with_rows(Model::Aip31068, columns, rows, 2)
    }

    /// An ST7032 with 1 or 2 rows, as in the AQM0802 and AQM1602.
    ///
    /// It works on the parallel buses, on [I2C](super::Simulator::native_i2c) and on
    /// [SPI](super::Simulator::native_spi). It comes with its own ROM and a supply of 3.3 V. At the
    /// default 380 kHz it takes 26.3 us for an instruction or data, and 1.08 ms for clear. Its
    /// slowest oscillator is 350 kHz. [`St7032State`](super::St7032State) lists what is inferred.
    pub const fn st7032(columns: u8, rows: u8) -> Self {
        Self::with_rows(Model::St7032, columns, rows, 2)
    }

    /// An ST7036 with 1 to 3 rows, as in the DOGM081, DOGM162 and DOGM163. Its buses, ROM and times
    /// are those of the [ST7032](Self::st7032).
    pub const fn st7036(columns: u8, rows: u8) -> Self {
        Self::with_rows(Model::St7036, columns, rows, 3)
    }

    /// A US2066 OLED with 1 to 4 rows, on [I2C](super::Simulator::native_i2c) or an 8-bit bus.
    ///
    /// An instruction chooses its ROM, so [`with_rom`](super::Simulator::with_rom) has no effect.
    /// [`Us2066State`](super::Us2066State) lists what is inferred.
    pub const fn us2066(columns: u8, rows: u8) -> Self {
        Self::with_rows(Model::Us2066, columns, rows, 4)
    }

    /// An HD66717 at 80 kHz, wired for an 8-bit bus, with 12 columns and `lines` rows. `lines` is
    /// limited to the range from 1 to 4.
    #[cfg(feature = "hd66717")]
    pub const fn hd66717_eight_bit(lines: u8) -> Self {
        let row_starts: &[u8] = match lines {
            0 | 1 => &[0x00],
            2 => &[0x00, 0x10],
            3 => &[0x00, 0x10, 0x20],
            _ => &[0x00, 0x10, 0x20, 0x30],
        };
        Self::custom(12, row_starts).driven_by(Model::Hd66717 { four_bit: false })
    }

    /// The same as [`hd66717_eight_bit`](Self::hd66717_eight_bit), but wired for a 4-bit bus.
    #[cfg(feature = "hd66717")]
    pub const fn hd66717_four_bit(lines: u8) -> Self {
        Self::hd66717_eight_bit(lines).driven_by(Model::Hd66717 { four_bit: true })
    }

    /// A panel with one line of DDRAM on each row. A controller that has more than two lines
    /// knows where they start.
    const fn with_rows(model: Model, columns: u8, rows: u8, max_rows: u8) -> Self {
        let rows = if rows > max_rows { max_rows } else { rows };
        let strip_count = if rows == 0 { 1 } else { rows as usize };
        Self { model, strip_count, ..Self::custom(columns, &[0x00, 0x40]) }
    }

    const fn side_by_side(mut self) -> Self {
        self.strips_per_row = 2;
        self
    }

    const fn driven_by(mut self, model: Model) -> Self {
        self.model = model;
        self
    }

    pub(super) fn strip_starts(&self) -> &[u8] {
        &self.strip_starts[..self.strip_count]
    }

    pub(super) fn default_settings(&self) -> Settings {
        match self.model {
            Model::Hd44780 | Model::DualHd44780 => Settings::default(),
            Model::Aip31068 | Model::Us2066 => Settings::default(),
            Model::Ks0073 => Settings { rom: super::CharacterRom::Ks0073, ..Settings::default() },
            Model::St7032 | Model::St7036 => Settings {
                oscillator_khz: 380,
                rom: super::CharacterRom::St7032,
                ..Settings::default()
            },
            #[cfg(feature = "hd66717")]
            Model::Hd66717 { .. } => Settings { oscillator_khz: 80, ..Settings::default() },
            #[cfg(feature = "hd66717")]
            Model::WdC2401p => Settings {
                limits: super::Limits::WD_C2401P,
                rom: super::CharacterRom::A02,
                ..Self::hd66717_eight_bit(2).default_settings()
            },
        }
    }
}
