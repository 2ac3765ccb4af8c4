// Programs the flash from a 32-bit little-endian ELF file.
import fs from 'node:fs';

const FLASH_START = 0x10000000;
const PROGRAM_HEADER_SIZE = 32;
const PT_LOAD = 1;

export function programFlash(mcu, elfPath) {
  const elf = fs.readFileSync(elfPath);
  const firstHeader = elf.readUInt32LE(28);
  const headerCount = elf.readUInt16LE(44);
  for (let index = 0; index < headerCount; index++) {
    const header = firstHeader + index * PROGRAM_HEADER_SIZE;
    const [type, offset, , loadAddress, size] = [0, 4, 8, 12, 16].map((at) => elf.readUInt32LE(header + at));
    if (type === PT_LOAD && size > 0) {
      mcu.flash.set(elf.subarray(offset, offset + size), loadAddress - FLASH_START);
    }
  }
}
