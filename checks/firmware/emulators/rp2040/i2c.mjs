// Connects an I2C controller to the bridge. rp2040js gives transfers no duration; this does.

const IC_INTR_MASK = 0x30;
const IC_ENABLE = 0x6c;
const TX_EMPTY = 1 << 4;
const ALL_INTERRUPTS = 0x1fff;
const BITS_PER_BYTE = 9; // with the acknowledge

export function connectI2c(mcu, i2c, bridge) {
  const clockHz = () => mcu.clkSys / (i2c.sclHighPeriod + i2c.sclLowPeriod);
  const afterBits = (bits, action) => mcu.clock.createAlarm(action).schedule((bits * 1e9) / clockHz());

  i2c.onStart = () => {
    // A START also serves a command that asks for a repeated START. rp2040js would send both.
    i2c.pendingRestart = true;
    afterBits(1, () => i2c.completeStart());
  };
  i2c.onConnect = (address) =>
    afterBits(BITS_PER_BYTE, () => i2c.completeConnect(bridge.ask(`i2c-address ${address}`) === 1));
  i2c.onWriteByte = (byte) =>
    afterBits(BITS_PER_BYTE, () => {
      bridge.tell(`i2c-write ${byte}`);
      i2c.completeWrite(true);
    });
  i2c.onReadByte = () => afterBits(BITS_PER_BYTE, () => i2c.completeRead(bridge.ask('i2c-read')));
  i2c.onStop = () => afterBits(1, () => i2c.completeStop());

  raiseTxEmptyOnAbort(i2c);
  clearStatusOnDisable(i2c);
  connectInterruptMask(i2c);
}

// rp2040js empties the transmit queue on a NACK but does not flag it, and the HAL waits for the flag.
function raiseTxEmptyOnAbort(i2c) {
  const abort = i2c.abort.bind(i2c);
  i2c.abort = (reason) => {
    abort(reason);
    i2c.setInterrupts(TX_EMPTY);
  };
}

// Assumed of the chip, not checked on one: disabling an idle controller clears its status.
function clearStatusOnDisable(i2c) {
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset === IC_ENABLE && !(value & 1) && !i2c.busy) {
      i2c.abortSource = 0;
      i2c.clearInterrupts(ALL_INTERRUPTS);
    }
    write(offset, value);
  };
}

// rp2040js ignores writes to the mask, so an async HAL would wait for its interrupt for ever.
function connectInterruptMask(i2c) {
  const write = i2c.writeUint32.bind(i2c);
  i2c.writeUint32 = (offset, value) => {
    if (offset === IC_INTR_MASK) {
      i2c.intEnable = value & ALL_INTERRUPTS;
      i2c.checkInterrupts();
    } else {
      write(offset, value);
    }
  };
}
