//! Finding a backpack's address.

use core::fmt;

use embedded_hal::i2c::{Error, ErrorKind, I2c};

/// Where boards are usually shipped, then the rest of 0x20 to 0x27 and 0x38 to 0x3F.
const ADDRESSES: [u8; 16] = [
    0x27, 0x3F, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E,
];

/// Reads one byte from each address that a backpack can have, and writes nothing.
///
/// Sensors and OLEDs share these addresses, and a read cannot tell them from a backpack. If more
/// than one answers, the choice is yours.
///
/// ```
/// use hd44780_lcd::bus::{Pcf8574, probe};
/// # use hd44780_lcd::sim::{BackpackWiring, Panel, Simulator};
/// # let sim = Simulator::new(Panel::LCD_16X2);
/// # let mut i2c = sim.pcf8574(0x3F, BackpackWiring::COMMON, 100_000);
///
/// let address = probe(&mut i2c).unwrap().next().expect("no backpack answered");
/// let bus = Pcf8574::new(i2c, address);
/// # assert_eq!(address, 0x3F);
/// ```
pub fn probe<I: I2c>(i2c: &mut I) -> Result<Responders, I::Error> {
    let mut found = Responders(0);
    for (index, address) in ADDRESSES.into_iter().enumerate() {
        found.record(index, i2c.read(address, &mut [0]))?;
    }
    Ok(found)
}

/// As [`bus::probe`](probe), on an async I2C bus. Dropping it changes nothing.
#[cfg(feature = "async")]
pub async fn probe_async<I: embedded_hal_async::i2c::I2c>(
    i2c: &mut I,
) -> Result<Responders, I::Error> {
    let mut found = Responders(0);
    for (index, address) in ADDRESSES.into_iter().enumerate() {
        found.record(index, i2c.read(address, &mut [0]).await)?;
    }
    Ok(found)
}

/// The addresses that answered a [`probe`], likeliest first.
#[derive(Clone, PartialEq, Eq)]
pub struct Responders(u16);

impl Responders {
    fn record<E: Error>(&mut self, index: usize, read: Result<(), E>) -> Result<(), E> {
        match read {
            Ok(()) => self.0 |= 1 << index,
            Err(error) if matches!(error.kind(), ErrorKind::NoAcknowledge(_)) => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

impl Iterator for Responders {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let address = *ADDRESSES.get(self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(address)
    }
}

impl fmt::Debug for Responders {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Responders(")?;
        self.clone().try_for_each(|address| write!(f, " {address:#04x}"))?;
        f.write_str(" )")
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Responders {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Responders(");
        self.clone().for_each(|address| defmt::write!(f, " {=u8:#04x}", address));
        defmt::write!(f, " )");
    }
}
