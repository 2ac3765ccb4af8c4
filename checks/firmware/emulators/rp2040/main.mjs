// usage: node main.mjs FIRMWARE.elf
// Runs RP2040 firmware on rp2040js and reports its pins to the bridge, until the bridge ends it.
import { createRequire } from 'node:module';
import { ROM_END, boot, runRomRoutine } from './boot-rom.mjs';
import { Bridge } from './bridge.mjs';
import { programFlash } from './flash.mjs';
import { connectI2c } from './i2c.mjs';

// Unlike `import`, `require` searches NODE_PATH, so the package can live outside the source tree.
const { GPIOPinState, RP2040 } = createRequire(import.meta.url)('rp2040js');

const DRIVE = { [GPIOPinState.Low]: 'low', [GPIOPinState.High]: 'high' };
const SIO_GPIO_IN = 0x004;
// What the ADC reads on GP26: 715 mV of 3,300, in 12 bits.
const TMP36_AT_21_5 = 888;

function connectGpio(mcu, bridge) {
  for (const pin of mcu.gpio) {
    pin.addListener((state) => {
      bridge.tell(`drive GP${pin.index} ${DRIVE[state] ?? 'released'}`);
      // rp2040js feeds neither a pin's own output nor its pull-up back to its input.
      pin.setInputValue(state === GPIOPinState.High || state === GPIOPinState.InputPullUp);
    });
  }
}

// A button connects a pin that has its pull-up on to ground.
function connectButtons(mcu, bridge) {
  const read = mcu.sio.readUint32.bind(mcu.sio);
  mcu.sio.readUint32 = (offset) => {
    if (offset === SIO_GPIO_IN) {
      for (const pin of mcu.gpio.filter((pin) => pin.value === GPIOPinState.InputPullUp)) {
        pin.setInputValue(!bridge.ask(`button GP${pin.index}`));
      }
    }
    return read(offset);
  };
}

function fail(reason) {
  throw new Error(reason);
}

function run(mcu) {
  const { clock, core } = mcu;
  for (;;) {
    if (core.waiting) {
      clock.tick(clock.nanosToNextAlarm);
    } else {
      if (core.PC < ROM_END) runRomRoutine(mcu);
      clock.tick((core.executeInstruction() * 1e9) / mcu.clkSys);
    }
  }
}

const mcu = new RP2040();
const bridge = new Bridge(mcu.clock);
mcu.onBreak = () => fail('the firmware panicked or hit a breakpoint');
mcu.logger = {
  debug() {},
  // rp2040js only logs the SEV instruction, and Embassy's executor needs it to wake the core.
  info(_, message) {
    if (message === 'SEV') mcu.core.eventRegistered = true;
  },
  // Start-up code touches registers that rp2040js leaves out, to no harm.
  warn() {},
  error: (_, message) => fail(message),
};
mcu.adc.channelValues[0] = TMP36_AT_21_5;
connectGpio(mcu, bridge);
connectButtons(mcu, bridge);
connectI2c(mcu, mcu.i2c[0], bridge);

try {
  programFlash(mcu, process.argv[2]);
  boot(mcu);
  run(mcu);
} catch (error) {
  bridge.crash(`${error.message} (pc 0x${mcu.core.PC.toString(16)})`);
}
