"""Loads a 32-bit ELF file into Unicorn."""

import struct

PROGRAM_HEADER_SIZE = 32
PT_LOAD = 1


def load(core, elf):
    (first_header,) = struct.unpack_from("<I", elf, 28)
    (header_count,) = struct.unpack_from("<H", elf, 44)
    for index in range(header_count):
        kind, offset, _, load_address, size = struct.unpack_from("<5I", elf, first_header + index * PROGRAM_HEADER_SIZE)
        if kind == PT_LOAD and size:
            core.mem_write(load_address, elf[offset : offset + size])


def entry_point(elf):
    return struct.unpack_from("<I", elf, 24)[0]
