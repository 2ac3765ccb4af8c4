"""Emulated time, and the emulator's end of the protocol in ../../bridge/src/event.rs."""

import os

STDIN, STDOUT = 0, 1
HEARTBEAT_NS = 1e6


class Bridge:
    def __init__(self):
        self.now_ns = 0.0
        self.next_heartbeat_ns = HEARTBEAT_NS

    def advance(self, ns):
        self.now_ns += ns
        if self.now_ns >= self.next_heartbeat_ns:
            self.next_heartbeat_ns = self.now_ns + HEARTBEAT_NS
            self.tell("heartbeat")

    def tell(self, event):
        os.write(STDOUT, f"{self.now_ns:.0f} {event}\n".encode())

    def ask(self, question):
        """Emulated time stands still until the one-byte answer comes."""
        self.tell(question)
        return os.read(STDIN, 1)[0]
