"""Just enough of an HD44780 on a 4-bit bus to answer reads and to show what a program sent.

It is never busy and checks no timing. The firmware tests do that, with the crate's simulator.
"""

RS, RW, E, DATA = 1 << 0, 1 << 1, 1 << 2, 0xF0
ROW_STARTS = 0x00, 0x40, 0x14, 0x54
CUSTOM_CHARACTERS = 8


class Display:
    def __init__(self):
        self.pins = 0
        self.power_on()

    def power_on(self):
        self.ddram = bytearray(b" " * 128)
        self.cgram = bytearray(64)
        self.ram, self.address = self.ddram, 0
        self.is_on = self.has_two_lines = self.is_four_bit = False
        self.high_nibble = None

    def set_pins(self, pins):
        enable_falls = self.pins & E and not pins & E
        self.pins = pins
        if not enable_falls:
            return
        nibble = pins >> 4 & 0x0F
        if not self.is_four_bit:
            self.transfer(nibble << 4)
        elif self.high_nibble is None:
            self.high_nibble = nibble
        else:
            byte, self.high_nibble = self.high_nibble << 4 | nibble, None
            self.transfer(byte)

    def read_pins(self):
        if not (self.pins & RW and self.pins & E):
            return self.pins
        byte = self.ram[self.address] if self.pins & RS else self.address
        driven = (byte if self.high_nibble is None else byte << 4) & DATA
        return self.pins & (driven | ~DATA)

    def transfer(self, byte):
        if self.pins & RS:
            if not self.pins & RW:
                self.ram[self.address] = byte
            self.advance()
        elif not self.pins & RW:
            self.execute(byte)

    def advance(self):
        line_ends = {0x27: 0x40, 0x67: 0x00} if self.ram is self.ddram and self.has_two_lines else {}
        self.address = line_ends.get(self.address, (self.address + 1) % len(self.ram))

    def execute(self, instruction):
        if instruction & 0x80:  # Set DDRAM address
            self.ram, self.address = self.ddram, instruction & 0x7F
        elif instruction & 0x40:  # Set CGRAM address
            self.ram, self.address = self.cgram, instruction & 0x3F
        elif instruction & 0x20:  # Function set
            self.is_four_bit, self.has_two_lines = not instruction & 0x10, bool(instruction & 0x08)
        elif instruction & 0xF8 == 0x08:  # Display on/off control
            self.is_on = bool(instruction & 0x04)
        elif instruction in (0x01, 0x02, 0x03):  # Clear display, Return home
            self.ram, self.address = self.ddram, 0
            if instruction == 0x01:
                self.ddram[:] = b" " * len(self.ddram)
        elif instruction & 0xFC == 0x14:  # Cursor shift to the right
            self.advance()
        elif instruction not in (0x00, 0x06):  # Entry mode set, left to right, is the only mode here.
            raise NotImplementedError(f"display.py does not model instruction {instruction:#04x}")

    def differences(self, rows, glyphs):
        """Yields each way in which the screen is not `rows`. `glyphs` has the dots of each character.

        ASCII must be exact. Any other character may have a stand-in, but only while all the custom
        characters are in use, each with the dots of a character in whose place it stands.
        """
        if not (self.is_on and self.has_two_lines):
            yield "the display is not on with two lines"
        shown_by_slot = {}
        for start, row in zip(ROW_STARTS, rows):
            for character, code in zip(row, self.ddram[start:]):
                if code != ord(character) if character.isascii() else code == ord(" "):
                    yield f"{character!r} in {row!r} shows as code {code:#04x}"
                elif code < 2 * CUSTOM_CHARACTERS:
                    shown_by_slot.setdefault(code % CUSTOM_CHARACTERS, []).append(character)
        for slot, characters in shown_by_slot.items():
            if self.cgram[8 * slot : 8 * slot + 8] not in [glyphs[character] for character in characters]:
                yield f"custom character {slot} does not have the dots of {characters[0]!r}"
        wanted = {dots for dots in glyphs.values() if any(dots)}
        if len(shown_by_slot) < min(len(wanted), CUSTOM_CHARACTERS):
            yield f"only {len(shown_by_slot)} custom characters are on the screen"
