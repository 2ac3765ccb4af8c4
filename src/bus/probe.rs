//! Finding the address of a display on I2C.

use core::fmt;

use embedded_hal::i2c::{Error, ErrorKind, I2c};

/// The two addresses that most boards are sold with come first.
const ADDRESSES: [u8; 16] = [
    0x27, 0x3F, 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x38, 0x39, 0x3A, 0x3B, 0x3C, 0x3D, 0x3E,
];

/// The address of controllers with I2C built in. A read is reported to hang some of them.
const WRITE_ONLY: u8 = 0x3E;
/// To such a controller this means "instructions follow". None do, so it changes nothing.
const CONTROL_BYTE: u8 = 0x00;

/// Finds the addresses from 0x20 to 0x27 and from 0x38 to 0x3F at which a device answers.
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
///
/// Sensors and OLEDs use these addresses too, and the probe cannot tell them from a display. If
/// more than one device answers, you must choose.
///
/// # What it sends
///
/// It reads one byte from each address except 0x3E. A read is reported to hang a Grove LCD there
/// until its power is cycled, so that address gets a write of the single byte 0x00. A controller
/// with I2C built in ignores it, and a PCF8574A sets all its pins low. So do not probe if a
/// backpack may be at 0x3E and its spare pins or its backlight must keep their levels.
///
/// Some HALs, such as rp2040-hal 0.12, return `Ok` for a short write that no device acknowledged.
/// So if the write succeeds, the probe repeats it at an address that it found empty. If that also
/// succeeds, it cannot know whether a device is at 0x3E, and leaves the address out.
///
/// # Errors
///
/// HALs for Linux report an empty address with several kinds of error, so a failure at one address
/// counts as no answer. The probe returns an error in two cases:
///
/// - The HAL reports a lost arbitration or an overrun.
/// - No device answers, and the HAL never reports a missing acknowledge. The bus is then broken
///   or, on Linux, it may only be empty.
pub fn probe<I: I2c>(i2c: &mut I) -> Result<Responders, I::Error> {
    // An nRF sends only from RAM, and `&[CONTROL_BYTE]` would be in flash.
    let (mut scan, control_byte) = (Scan::new(), [CONTROL_BYTE]);
    for address in readable_addresses() {
        scan.record(address, i2c.read(address, &mut [0]))?;
    }
    scan.record(WRITE_ONLY, i2c.write(WRITE_ONLY, &control_byte))?;
    if let Some(empty) = scan.address_for_cross_check() {
        if i2c.write(empty, &control_byte).is_ok() {
            scan.found.remove(WRITE_ONLY);
            // The hidden failure must not be left for the caller's next read to report.
            let _ = i2c.read(empty, &mut [0]);
        }
    }
    scan.finish()
}

/// Does the same as [`bus::probe`](probe), on an async I2C bus. It may be dropped at any time.
#[cfg(feature = "async")]
pub async fn probe_async<I: embedded_hal_async::i2c::I2c>(
    i2c: &mut I,
) -> Result<Responders, I::Error> {
    let (mut scan, control_byte) = (Scan::new(), [CONTROL_BYTE]);
    for address in readable_addresses() {
        scan.record(address, i2c.read(address, &mut [0]).await)?;
    }
    scan.record(WRITE_ONLY, i2c.write(WRITE_ONLY, &control_byte).await)?;
    if let Some(empty) = scan.address_for_cross_check() {
        if i2c.write(empty, &control_byte).await.is_ok() {
            scan.found.remove(WRITE_ONLY);
            let _ = i2c.read(empty, &mut [0]).await;
        }
    }
    scan.finish()
}

fn readable_addresses() -> impl Iterator<Item = u8> {
    ADDRESSES.into_iter().filter(|&address| address != WRITE_ONLY)
}

/// What a probe has learned so far.
struct Scan<E> {
    found: Responders,
    saw_nack: bool,
    /// The first error that could mean either an empty address or a broken bus.
    unclear_error: Option<E>,
}

impl<E: Error> Scan<E> {
    fn new() -> Self {
        Self { found: Responders(0), saw_nack: false, unclear_error: None }
    }

    fn record(&mut self, address: u8, outcome: Result<(), E>) -> Result<(), E> {
        let Err(error) = outcome else {
            self.found.insert(address);
            return Ok(());
        };
        match error.kind() {
            ErrorKind::NoAcknowledge(_) => self.saw_nack = true,
            ErrorKind::ArbitrationLoss | ErrorKind::Overrun => return Err(error),
            _ => self.unclear_error = self.unclear_error.take().or(Some(error)),
        }
        Ok(())
    }

    /// An empty address, if the write to 0x3E succeeded. It is taken from the expanders' range,
    /// because a display at 0x3C or 0x3D may refuse a read and still take a write.
    fn address_for_cross_check(&self) -> Option<u8> {
        let empty = (0x20..=0x27).find(|&address| !self.found.contains(address));
        empty.filter(|_| self.found.contains(WRITE_ONLY))
    }

    fn finish(self) -> Result<Responders, E> {
        let bus_works = self.saw_nack || self.found != Responders(0);
        match self.unclear_error {
            Some(error) if !bus_works => Err(error),
            _ => Ok(self.found),
        }
    }
}

/// An iterator over the addresses that answered a [`probe`]. The most likely address comes first.
#[derive(Clone, PartialEq, Eq)]
pub struct Responders(u16);

impl Responders {
    fn insert(&mut self, address: u8) {
        self.0 |= Self::bit(address);
    }

    fn remove(&mut self, address: u8) {
        self.0 &= !Self::bit(address);
    }

    fn contains(&self, address: u8) -> bool {
        self.0 & Self::bit(address) != 0
    }

    /// Bit `n` stands for `ADDRESSES[n]`.
    fn bit(address: u8) -> u16 {
        ADDRESSES.iter().position(|&listed| listed == address).map_or(0, |index| 1 << index)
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
