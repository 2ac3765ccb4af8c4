//! The bus timing tables of the datasheets.

/// The bus timing that a [`Simulator`](super::Simulator) enforces.
///
/// | ns | cycle | E high | address set-up | address hold | data set-up | data hold | read delay |
/// | --- | --- | --- | --- | --- | --- | --- | --- |
/// | `SLOWEST` | 1200 | 480 | 60 | 30 | 195 | 10 | 360 |
/// | `HD44780_5V` | 500 | 230 | 40 | 10 | 80 | 10 | 160 |
/// | `SPLC780D_5V` | 500 | 230 | 40 | 10 | 80 | 10 | 120 |
/// | `SPLC780D1_5V` | 400 | 150 | 30 | 10 | 40 | 10 | 100 |
/// | `WD_C2401P` | 500 | 230 | 40 | 30 | 80 | 5 | 200 |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(super) cycle_ns: u64,
    pub(super) enable_high_ns: u64,
    pub(super) address_setup_ns: u64,
    pub(super) address_hold_ns: u64,
    pub(super) data_setup_ns: u64,
    pub(super) data_hold_ns: u64,
    pub(super) read_delay_ns: u64,
}

impl Limits {
    /// The slowest figure of any supported controller at any supply voltage.
    pub const SLOWEST: Self = Self {
        cycle_ns: 1200,
        enable_high_ns: 480,
        address_setup_ns: 60,
        address_hold_ns: 30,
        data_setup_ns: 195,
        data_hold_ns: 10,
        read_delay_ns: 360,
    };

    /// The HD44780U at 4.5 to 5.5 V.
    pub const HD44780_5V: Self = Self {
        cycle_ns: 500,
        enable_high_ns: 230,
        address_setup_ns: 40,
        address_hold_ns: 10,
        data_setup_ns: 80,
        data_hold_ns: 10,
        read_delay_ns: 160,
    };

    /// The SPLC780D at 5 V, as in the GWT-C1627A-RGB and GC1602D modules.
    pub const SPLC780D_5V: Self = Self { read_delay_ns: 120, ..Self::HD44780_5V };

    /// The SPLC780D1 at 5 V, as in the GFC1602F module.
    pub const SPLC780D1_5V: Self = Self {
        cycle_ns: 400,
        enable_high_ns: 150,
        address_setup_ns: 30,
        address_hold_ns: 10,
        data_setup_ns: 40,
        data_hold_ns: 10,
        read_delay_ns: 100,
    };

    /// The Wintek WD-C2401P module.
    pub const WD_C2401P: Self = Self {
        cycle_ns: 500,
        enable_high_ns: 230,
        address_setup_ns: 40,
        address_hold_ns: 30,
        data_setup_ns: 80,
        data_hold_ns: 5,
        read_delay_ns: 200,
    };
}
