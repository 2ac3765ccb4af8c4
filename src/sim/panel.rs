//! The glass, and how it is wired to its controllers.

use super::settings::Settings;

const MAX_ROWS: usize = 4;

/// A display module: the size of its glass, its controller, and the addresses that each row shows.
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
    #[cfg(feature = "hd66717")]
    Hd66717 {
        four_bit: bool,
    },
    #[cfg(feature = "hd66717")]
    WdC2401p,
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

    /// An HD66717 at 80 kHz, strapped for 8 bits, with 12 columns and `lines` rows, held to 1 to 4.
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

    /// As [`hd66717_eight_bit`](Self::hd66717_eight_bit), but strapped for 4 bits.
    #[cfg(feature = "hd66717")]
    pub const fn hd66717_four_bit(lines: u8) -> Self {
        Self::hd66717_eight_bit(lines).driven_by(Model::Hd66717 { four_bit: true })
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
