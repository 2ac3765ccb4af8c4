//! The devices on the I2C bus.
//!
//! The emulator reports one byte at a time, and the simulator takes whole transactions. So each
//! byte becomes a transaction of its own, which keeps its true time.

use embedded_hal::i2c::I2c as _;
use hd44780_lcd::sim::{BackpackWiring, I2c, Simulator, ViolationKind};

/// The emulator has spent a byte's time on the wire when it reports it. At this clock the
/// simulator does not spend that time again.
const INSTANT_HZ: u32 = u32::MAX;
/// In a control byte: one byte follows, and then another control byte.
const CO: u8 = 0x80;

enum Port {
    Pcf8574,
    /// The controller's own port, with the control byte that applies to the next byte.
    Native {
        control: Option<u8>,
    },
}

pub struct I2cBus {
    display: Simulator,
    device: Option<(I2c, Port)>,
    address: u8,
    recorder_address: Option<u8>,
    recorded_writes: Vec<Vec<u8>>,
}

impl I2cBus {
    pub fn new(display: &Simulator) -> Self {
        let display = display.clone();
        Self { display, device: None, address: 0, recorder_address: None, recorded_writes: vec![] }
    }

    pub fn attach_pcf8574(&mut self, address: u8, backpack: BackpackWiring) {
        self.device = Some((self.display.pcf8574(address, backpack, INSTANT_HZ), Port::Pcf8574));
    }

    pub fn attach_native_port(&mut self, address: u8) {
        let port = Port::Native { control: None };
        self.device = Some((self.display.native_i2c(address, INSTANT_HZ), port));
    }

    pub fn attach_recorder(&mut self, address: u8) {
        self.recorder_address = Some(address);
    }

    pub fn take_recorded_writes(&mut self) -> Vec<Vec<u8>> {
        std::mem::take(&mut self.recorded_writes)
    }

    /// Tells whether a device acknowledges `address`.
    pub fn start(&mut self, address: u8) -> bool {
        self.address = address;
        if self.is_for_recorder() {
            self.recorded_writes.push(Vec::new());
            return true;
        }
        if let Some((_, Port::Native { control })) = &mut self.device {
            *control = None;
        }
        self.send(&[])
    }

    pub fn write(&mut self, byte: u8) {
        if self.is_for_recorder() {
            return self.recorded_writes.last_mut().unwrap().push(byte);
        }
        let Some((_, Port::Native { control })) = &mut self.device else {
            return assert!(self.send(&[byte]));
        };
        match control.take() {
            None => *control = Some(byte),
            Some(current) => {
                *control = (current & CO == 0).then_some(current);
                assert!(self.send(&[current, byte]));
            }
        }
    }

    pub fn read(&mut self) -> u8 {
        let (address, mut byte) = (self.address, [0]);
        self.i2c().read(address, &mut byte).unwrap();
        byte[0]
    }

    fn is_for_recorder(&self) -> bool {
        self.recorder_address == Some(self.address)
    }

    /// Tells whether the display acknowledged.
    fn send(&mut self, bytes: &[u8]) -> bool {
        let address = self.address;
        let is_acknowledged = self.i2c().write(address, bytes).is_ok();
        // A controller's own port objects to the instant clock, which is not the firmware's fault.
        if self.display.violations().iter().all(|it| it.kind() == ViolationKind::SerialClock) {
            self.display.clear_violations();
        }
        is_acknowledged
    }

    fn i2c(&mut self) -> &mut I2c {
        &mut self.device.as_mut().expect("the display is not on the I2C bus").0
    }
}
