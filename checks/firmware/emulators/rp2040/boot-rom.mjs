// A stand-in for the boot ROM (RP2040 datasheet, section 2.8), which rp2040js does not ship.

export const ROM_END = 0x4000;

const LOOKUP_POINTER = 0x18;
const LOOKUP_ADDRESS = 0x100;
const FIRST_ROUTINE_ADDRESS = 0x102;
const THUMB_BIT = 1;
const BX_LR = 0x4770;

const SRAM_START = 0x20000000;
const BOOT2_ADDRESS = 0x20041f00;
const BOOT2_SIZE = 256;

function memset(mcu, [destination, value, count]) {
  for (let i = 0; i < count; i++) mcu.writeUint8(destination + i, value & 0xff);
  return destination;
}

function memcpy(mcu, [destination, source, count]) {
  for (let i = 0; i < count; i++) mcu.writeUint8(destination + i, mcu.readUint8(source + i));
  return destination;
}

// By the two-letter code that firmware looks them up with. Each maps r0, r1... to the new r0.
const ROUTINES = {
  MS: memset,
  S4: memset,
  MC: memcpy,
  C4: memcpy,
  L3: (_, [value]) => Math.clz32(value),
  T3: (_, [value]) => (value ? 31 - Math.clz32(value & -value) : 32),
  P3: (_, [value]) => value.toString(2).replaceAll('0', '').length,
};
const CODES = Object.keys(ROUTINES);

function crc32(bytes) {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return crc >>> 0;
}

// Starts the second-stage boot loader as the ROM does: checked, and from the top of SRAM.
export function boot(mcu) {
  // Each entry point holds a bare return; runRomRoutine does its work beforehand.
  const rom = new Uint16Array(mcu.bootrom.buffer);
  rom.fill(BX_LR, LOOKUP_ADDRESS / 2, FIRST_ROUTINE_ADDRESS / 2 + CODES.length);
  rom[LOOKUP_POINTER / 2] = LOOKUP_ADDRESS | THUMB_BIT;

  const boot2 = mcu.flash.subarray(0, BOOT2_SIZE);
  if (crc32(boot2.subarray(0, -4)) !== mcu.flashView.getUint32(BOOT2_SIZE - 4, true)) {
    throw new Error('the second-stage boot loader is missing or has a bad checksum');
  }
  mcu.sram.set(boot2, BOOT2_ADDRESS - SRAM_START);
  mcu.core.SP = BOOT2_ADDRESS;
  mcu.core.PC = BOOT2_ADDRESS;
  mcu.core.LR = 0;
}

// Call this when the program counter is in the ROM, before the instruction there runs.
export function runRomRoutine(mcu) {
  const { registers } = mcu.core;
  const address = mcu.core.PC & ~THUMB_BIT;
  if (address === LOOKUP_ADDRESS) {
    const code = String.fromCharCode(registers[1] & 0xff, registers[1] >> 8);
    if (!CODES.includes(code)) throw new Error(`ROM routine ${code} has no stand-in`);
    registers[0] = (FIRST_ROUTINE_ADDRESS + 2 * CODES.indexOf(code)) | THUMB_BIT;
    return;
  }
  const routine = ROUTINES[CODES[(address - FIRST_ROUTINE_ADDRESS) / 2]];
  if (!routine) throw new Error('stray jump into the boot ROM');
  registers[0] = routine(mcu, registers);
}
