"""The clock cycles that Thumb instructions take on a Cortex-M0 whose memory has no wait states.

A conditional branch takes one cycle or three. It counts as three here, so a sum is an upper limit.
"""


def registers(opcode, mask):
    return bin(opcode & mask).count("1")


def cycles(opcode):
    """The cycles of the instruction that starts with the halfword `opcode`."""
    if opcode >= 0xF000:  # BL, and the other instructions of 32 bits
        return 4
    if opcode >= 0xD000:  # B, with or without a condition
        return 3
    if opcode >= 0xC000:  # LDM, STM
        return 1 + registers(opcode, 0xFF)
    if opcode >> 8 == 0xBD:  # POP that returns
        return 4 + registers(opcode, 0x1FF)
    if opcode >> 8 in (0xB4, 0xB5, 0xBC):  # PUSH, POP
        return 1 + registers(opcode, 0x1FF)
    if 0x4800 <= opcode < 0xA000:  # every other load and store
        return 2
    if opcode >> 8 == 0x47 or opcode & 0xFD87 == 0x4487:  # BX, BLX, and ADD or MOV to PC
        return 3
    return 1
