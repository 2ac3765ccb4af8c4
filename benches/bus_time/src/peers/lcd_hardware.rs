//! The simulator's pins as the `lcd` crate wants them.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use hd44780_lcd::bus::Line::{D0, D1, D2, D3, D4, D5, D6, D7, E, Rs, Rw};
use hd44780_lcd::sim::{Delay, OpenDrainPin, Pin, Simulator};

const ADDRESS_SETUP_NS: u32 = 60;

pub struct Hardware {
    rs: Pin,
    rw: Option<Pin>,
    e: Pin,
    data: Vec<OpenDrainPin>,
    delay: Delay,
}

impl Hardware {
    pub fn new(sim: &Simulator, bits: usize, reads: bool) -> Self {
        let lines = &[D0, D1, D2, D3, D4, D5, D6, D7][8 - bits..];
        let data = lines.iter().map(|&line| sim.open_drain_pin(line)).collect();
        Self {
            rs: sim.pin(Rs),
            rw: reads.then(|| sim.pin(Rw)),
            e: sim.pin(E),
            data,
            delay: sim.delay(),
        }
    }
}

impl lcd::Delay for Hardware {
    fn delay_us(&mut self, us: u32) {
        self.delay.delay_us(us);
    }
}

impl lcd::Hardware for Hardware {
    fn rs(&mut self, high: bool) {
        self.rs.set_state(high.into()).unwrap();
    }

    fn enable(&mut self, high: bool) {
        self.e.set_state(high.into()).unwrap();
    }

    fn data(&mut self, data: u8) {
        for (bit, pin) in self.data.iter_mut().enumerate() {
            pin.set_state((data >> bit & 1 == 1).into()).unwrap();
        }
    }

    fn wait_address(&mut self) {
        self.delay.delay_ns(ADDRESS_SETUP_NS);
    }

    fn mode(&self) -> lcd::FunctionMode {
        if self.data.len() == 4 { lcd::FunctionMode::Bit4 } else { lcd::FunctionMode::Bit8 }
    }

    fn can_read(&self) -> bool {
        self.rw.is_some()
    }

    fn rw(&mut self, reads: bool) {
        if reads {
            self.data(u8::MAX);
        }
        self.rw.iter_mut().for_each(|rw| rw.set_state(reads.into()).unwrap());
    }

    fn read_data(&mut self) -> u8 {
        let bits = self.data.iter_mut().enumerate();
        bits.map(|(bit, pin)| u8::from(pin.is_high().unwrap()) << bit).sum()
    }
}
