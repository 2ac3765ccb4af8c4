//! The protocol. An emulator writes one event to a line, after its time in nanoseconds:
//!
//! ```text
//! 41002368 drive GP3 high
//! ```
//!
//! After an event that asks a question, it waits for one raw byte in answer.

#[derive(Debug)]
pub enum Event {
    /// `heartbeat`: time has passed. It comes even while the core sleeps.
    Heartbeat,
    /// `drive PIN low|high|released`
    Drive { pin: String, drive: Drive },
    /// `sample PIN`: asks for a level, 0 or 1.
    Sample { pin: String },
    /// `button PIN`: asks whether a button connects the pin to ground, 0 or 1.
    Button { pin: String },
    /// `i2c-address ADDRESS`: asks whether a device acknowledges, 0 or 1.
    I2cAddress(u8),
    /// `i2c-write BYTE`
    I2cWrite(u8),
    /// `i2c-read`: asks for a byte.
    I2cRead,
    /// `crash REASON`: the firmware cannot go on.
    Crash(String),
}

/// What the microcontroller does to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    Low,
    High,
    Released,
}

/// The time and the event on a line, or `None` if it is malformed.
pub fn parse(line: &str) -> Option<(u64, Event)> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let (time_ns, words) = words.split_first()?;
    let event = match *words {
        ["heartbeat"] => Event::Heartbeat,
        ["drive", pin, drive] => Event::Drive { pin: pin.into(), drive: parse_drive(drive)? },
        ["sample", pin] => Event::Sample { pin: pin.into() },
        ["button", pin] => Event::Button { pin: pin.into() },
        ["i2c-address", address] => Event::I2cAddress(address.parse().ok()?),
        ["i2c-write", byte] => Event::I2cWrite(byte.parse().ok()?),
        ["i2c-read"] => Event::I2cRead,
        ["crash", ref reason @ ..] => Event::Crash(reason.join(" ")),
        _ => return None,
    };
    Some((time_ns.parse().ok()?, event))
}

fn parse_drive(word: &str) -> Option<Drive> {
    match word {
        "low" => Some(Drive::Low),
        "high" => Some(Drive::High),
        "released" => Some(Drive::Released),
        _ => None,
    }
}
