//! A port that is both an I2C bus and an SPI device, and can fail.

use embedded_hal::{i2c, spi};

use crate::{read, transmit};

pub struct Serial;

fn send(bytes: &[u8]) -> bool {
    bytes.iter().for_each(|&byte| transmit(byte));
    read() == 0
}

impl i2c::ErrorType for Serial {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Serial {
    fn transaction(&mut self, _: u8, operations: &mut [i2c::Operation]) -> Result<(), Self::Error> {
        operations.iter_mut().try_for_each(|operation| match operation {
            i2c::Operation::Write(bytes) => send(bytes).then_some(()).ok_or(i2c::ErrorKind::Bus),
            i2c::Operation::Read(bytes) => {
                bytes.fill_with(|| read() as u8);
                Ok(())
            }
        })
    }
}

impl spi::ErrorType for Serial {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Serial {
    fn transaction(&mut self, operations: &mut [spi::Operation<u8>]) -> Result<(), Self::Error> {
        let sent =
            operations.iter().all(|it| matches!(it, spi::Operation::Write(bytes) if send(bytes)));
        sent.then_some(()).ok_or(spi::ErrorKind::Other)
    }
}
