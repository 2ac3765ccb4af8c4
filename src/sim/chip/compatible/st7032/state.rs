//! A snapshot of the registers that the ST7032 and ST7036 add.

/// The follower's gain for each value of Rab, in hundredths.
const GAIN_PERCENT: [u64; 8] = [100, 125, 150, 180, 200, 250, 300, 375];

/// The registers of an ST7032 or ST7036, from
/// [`Simulator::st7032_state`](crate::sim::Simulator::st7032_state). The modes that it shares with
/// the HD44780 are in [`State`](crate::sim::State).
///
/// The model has eight custom characters at codes 0 to 7, and ROM characters at codes 8 to 15.
/// Where the datasheets are silent, these rules are **inferred**:
///
/// - The screen is blank while the follower is off. With a supply of 3.5 V or less, it is also
///   blank while the booster is off. The contrast does not change what the simulator shows.
/// - The ST7032's wait of 200 ms after starting the follower must end before the display is
///   switched on. Other instructions may be sent during it.
/// - A frequency setting below 4 makes every instruction slower, in proportion to the frame rate.
/// - A pulse on the reset pin has the same effect as power-on, including the wait of 40 ms.
/// - With three lines, the address counter goes from 0x2F to 0x00. With double height, the two
///   lines of text come from 0x00 and 0x10.
/// - Icon RAM holds arbitrary values at power-on, and clear does not change it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct St7032State {
    pub(super) table: u8,
    pub(super) double_height: bool,
    pub(super) upper_rows_doubled: bool,
    pub(super) quarter_bias: bool,
    pub(super) frequency: u8,
    pub(super) icons_on: bool,
    pub(super) booster_on: bool,
    pub(super) follower_on: bool,
    pub(super) follower_gain: u8,
    pub(super) contrast: u8,
    /// These two are not registers. They are filled in when a snapshot is taken.
    pub(super) icons: [u8; 16],
    pub(super) supply_mv: u32,
}

impl St7032State {
    pub(super) const POWER_ON: Self = Self {
        table: 0,
        double_height: false,
        upper_rows_doubled: false,
        quarter_bias: false,
        frequency: 4,
        icons_on: false,
        booster_on: false,
        follower_on: false,
        follower_gain: 2,
        contrast: 32,
        icons: [0; 16],
        supply_mv: 0,
    };

    /// Returns the selected instruction table (IS). Table 0 is the HD44780's.
    pub fn instruction_table(&self) -> u8 {
        self.table
    }

    /// Returns whether double height is switched on (DH).
    pub fn is_double_height(&self) -> bool {
        self.double_height
    }

    /// Returns whether double height joins the upper two of three rows, rather than the lower two
    /// (UD).
    pub fn are_upper_rows_doubled(&self) -> bool {
        self.upper_rows_doubled
    }

    /// Returns whether the bias is 1/4, rather than 1/5 (BS).
    pub fn is_quarter_bias(&self) -> bool {
        self.quarter_bias
    }

    /// Returns the ST7032's oscillator setting, from 0 to 7 (F). On an ST7036 it is always 4.
    pub fn frequency(&self) -> u8 {
        self.frequency
    }

    /// Returns whether the icons are switched on (Ion).
    pub fn are_icons_on(&self) -> bool {
        self.icons_on
    }

    /// Returns whether the booster, which doubles the supply voltage, is switched on (Bon).
    pub fn is_booster_on(&self) -> bool {
        self.booster_on
    }

    /// Returns whether the voltage follower, which drives the panel, is switched on (Fon).
    pub fn is_follower_on(&self) -> bool {
        self.follower_on
    }

    /// Returns the setting of the follower's gain, from 0 to 7 (Rab).
    pub fn follower_gain(&self) -> u8 {
        self.follower_gain
    }

    /// Returns the contrast, from 0 to 63.
    pub fn contrast(&self) -> u8 {
        self.contrast
    }

    /// Returns the icon RAM. Each byte holds five icons in its low bits.
    pub fn icons(&self) -> [u8; 16] {
        self.icons
    }

    /// Returns the voltage that drives the panel (V0), in millivolts.
    ///
    /// It follows from the gain and the contrast. It cannot be more than the supply, or twice the
    /// supply with the booster on. The makers' settings for common modules give 4.2 to 6.3 V.
    pub fn drive_mv(&self) -> u32 {
        if !self.follower_on {
            return 0;
        }
        let supply = u64::from(self.supply_mv);
        let gain_percent = GAIN_PERCENT[usize::from(self.follower_gain)];
        let wanted = supply * gain_percent * (u64::from(self.contrast) + 36) / 10_000;
        let available = if self.booster_on { 2 * supply } else { supply };
        u32::try_from(wanted.min(available)).unwrap_or(u32::MAX)
    }
}
