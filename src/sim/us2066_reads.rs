//! The ways in which the US2066 datasheet's rules for reads can be understood.
#![cfg_attr(not(test), allow(dead_code, reason = "only the tests choose another way"))]

/// What a status read gives in place of the address, every second time.
pub const PART_ID: u8 = 0x21;

#[derive(Clone, Copy, Debug, Default)]
pub struct Us2066Reads {
    pub first_read: FirstRead,
    pub turns: Turns,
}

/// The first read of RAM after an address has been set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FirstRead {
    /// Each read gives the byte that the read before it has fetched. Section 5.1.1 and the end of
    /// 7.1.15 ask for a dummy read.
    #[default]
    Dummy,
    /// As on an HD44780, which is how 7.1.15 begins.
    Valid,
}

/// What a write does to the turns of the status reads. Section 7.1.13 does not say.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Turns {
    #[default]
    GoOn,
    RestartWithAddress,
    RestartWithPartId,
}
