"""The tables of flash and RAM in the manual and the README."""

from figures import MANUAL, README

# Label and program.
PROGRAMS = [
    ("`raw`", "raw"),
    ("`write_bytes`", "write_bytes"),
    ("`print` without substitutes", "print_without_substitutes"),
    ("`print`", "print"),
    ("`print` on a PCF8574", "print_pcf8574"),
    ("`print` and a reading: `Decimal::new`", "reading"),
    ("`print` and a reading: `Decimal::from_f32`", "reading_from_f32"),
    ("`print` and a float: `{:.1}`", "float"),
    ("async `print`", "async_print"),
    ("a frame", "frame"),
    ("a polled frame", "polled_frame"),
    ("an async frame", "async_frame"),
    ("a menu of one `u8` and one toggle", "menu"),
    ("a terminal", "terminal"),
    ("lcd", "peer_lcd"),
    ("hd44780-driver", "peer_hd44780_driver"),
    ("ag-lcd", "peer_ag_lcd"),
]
HEADLINES = "raw", "print", "print_pcf8574", "frame", "menu", "peer_hd44780_driver"
# What to drop, in the order that the manual advises. Then the program that has it, and the same program without it.
SAVINGS = [
    ("`Font::EUROPEAN`, for `Font::LATIN`", "frame_with_font", "frame_with_latin_font"),
    ("`Font::LATIN`, for no font", "frame_with_latin_font", "frame"),
    ("the substitutes, with `Config::without_substitutes`", "print", "print_without_substitutes"),
    ("async, for blocking calls", "async_print", "print"),
    ("the frame, for `print`", "frame", "print"),
    ("the PCF8574, for GPIO pins", "print_pcf8574", "print"),
    ("`print` and `write!` without substitutes, for `write_bytes`", "print_without_substitutes", "write_bytes"),
    ("the driver, for `raw`", "write_bytes", "raw"),
]
# Label, and the names in src/bin/ram.rs.
RAM = [
    ("`Hd44780` on GPIO, on a PCF8574", "driver", "driver_on_i2c"),
    ("`Frame<16, 2>`, `Frame<20, 4>`", "frame_16x2", "frame_20x4"),
    ("`Menu`", "menu"),
    ("the future of `print` on GPIO, on a PCF8574", "future_print", "future_print_on_i2c"),
    ("the future of `flush` on GPIO, on a PCF8574", "future_flush", "future_flush_on_i2c"),
    ("the future of `write!` on GPIO", "future_write_fmt"),
    ("the drivers of hd44780-driver, of ag-lcd", "hd44780_driver", "ag_lcd"),
]


def tables(figures):
    arm, avr = figures["Cortex-M0 flash"], figures["ATmega328P flash"]
    ram, avr_ram = figures["Cortex-M0 RAM"], figures["ATmega328P static RAM"]
    yield MANUAL, [
        ("program", "Cortex-M0", "ATmega328P", "its static RAM"),
        *((label, arm[name], avr.get(name, ""), avr_ram.get(name, "")) for label, name in PROGRAMS),
    ]
    yield MANUAL, [
        ("give up", "saves on a Cortex-M0", "on an ATmega328P"),
        *((label, arm[more] - arm[less], avr[more] - avr[less]) for label, more, less in SAVINGS),
    ]
    yield MANUAL, [("value", "RAM"), *((label, ", ".join(str(ram[it]) for it in names)) for label, *names in RAM)]
    yield README, [
        ("flash on a Cortex-M0", "kB"),
        *((label, f"{arm[name] / 1000:.1f}") for label, name in PROGRAMS if name in HEADLINES),
    ]
