//! Bytes that wait to be sent in one I2C write.

/// Eight characters, the byte that sets RS, and a register address.
const CAPACITY: usize = 8 * 4 + 2;

#[derive(Debug)]
pub struct WriteBuffer {
    /// Byte 0 is kept for the register address.
    bytes: [u8; CAPACITY],
    len: u8,
    limit: u8,
}

impl WriteBuffer {
    pub const fn new() -> Self {
        Self { bytes: [0; CAPACITY], len: 1, limit: CAPACITY as u8 }
    }

    /// Lowers the number of output bytes in one write to `outputs`, but not below one.
    pub const fn limit_to(&mut self, outputs: usize) {
        let outputs = if outputs == 0 { 1 } else { outputs };
        if outputs < self.limit as usize {
            self.limit = outputs as u8 + 1;
        }
    }

    pub fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(usize::from(self.len)) {
            *free = byte;
            self.len += 1;
        }
    }

    pub fn is_full(&self) -> bool {
        self.len >= self.limit
    }

    pub fn is_empty(&self) -> bool {
        self.len == 1
    }

    pub fn clear(&mut self) {
        self.len = 1;
    }

    /// Empties the buffer, and returns `register` and what the buffer held as the bytes of one write.
    pub fn take(&mut self, register: Option<u8>) -> &[u8] {
        let len = usize::from(core::mem::replace(&mut self.len, 1));
        self.bytes[0] = register.unwrap_or_default();
        self.bytes.get(usize::from(register.is_none())..len).unwrap_or_default()
    }
}
