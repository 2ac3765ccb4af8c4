//! No use of the simulator makes it panic or hang.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use hd44780_lcd::bus::Line::{self, *};
use hd44780_lcd::sim::{BackpackWiring, DelayFault, Fault, Moment, Panel, Quirk, Simulator};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::host::Host;

const LINES: [Line; 13] = [Rs, Rw, E, E2, Reset, D0, D1, D2, D3, D4, D5, D6, D7];

const PANELS: &[Panel] = &[
    Panel::LCD_16X1_SPLIT,
    Panel::LCD_40X4,
    Panel::custom(0, &[]),
    Panel::custom(255, &[0xFF, 0x7F, 0x3F, 0x80, 0x00]),
    #[cfg(feature = "hd66717")]
    Panel::WD_C2401P,
    #[cfg(feature = "hd66717")]
    Panel::hd66717_four_bit(200),
];

const QUIRKS: &[Quirk] = &[
    Quirk::KeepsAddressOnClear,
    Quirk::HighNibbleWhileBusy,
    Quirk::Ws0010,
    Quirk::RegisterFromFirstNibble,
];

fn line(number: u8) -> Line {
    LINES[usize::from(number) % LINES.len()]
}

fn fault(choice: u8, a: u8, b: u8) -> Fault {
    match choice % 8 {
        0 => Fault::StrayPulse,
        1 => Fault::PowerLoss,
        2 => Fault::NoModule,
        3 => Fault::Stuck(line(a), (b > 127).into()),
        4 => Fault::Open(line(a)),
        5 => Fault::Shorted(line(a), line(b)),
        6 => Fault::BadDdram { address: a, bit: b },
        _ => Fault::BadCgram { address: a, bit: b },
    }
}

fn look(sim: &Simulator, address: u8) {
    let _ = (sim.to_string(), sim.cursors(), sim.state());
    let _ = (sim.ddram(address), sim.cgram(address), sim.glyph(address));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_bytes(
        panel in select(PANELS),
        quirk in select(QUIRKS),
        steps in prop::collection::vec(any::<(u8, u8)>(), 0..200),
    ) {
        let mut host = Host::cold(Simulator::new(panel).with_quirk(quirk));
        for (choice, byte) in steps {
            match choice % 8 {
                0 => look(&host.sim, host.sim.address_counter()),
                1 => _ = host.read_data(),
                2 | 3 => _ = host.data(&[byte]),
                4 => _ = host.instructions(&[byte >> 3]),
                _ => _ = host.instructions(&[byte]),
            }
        }
    }

    #[test]
    fn any_calls_settings_and_faults(
        panel in select(PANELS),
        figure in select(&[0, 1, 270, u32::MAX][..]),
        steps in prop::collection::vec(any::<[u8; 4]>(), 0..200),
    ) {
        let sim = Simulator::new(panel).with_oscillator_khz(figure).with_rise_time_ns(figure);
        let ticks = DelayFault::Ticks { hz: figure, phase_ns: figure };
        for [choice, a, b, c] in steps {
            let backpack = BackpackWiring::new(a % 10, b % 10, [4, 5, 6, 7]).with_rw(c % 10);
            let sent = [a % 16, b];
            match choice % 16 {
                0 => sim.inject(fault(a, b, c)),
                1 => sim.inject_at(Moment::Edge((a / 8).into()), fault(a, b, c)),
                2 => sim.repair(),
                3 => look(&sim, a),
                4 => _ = sim.pcf8574(0x20, backpack, figure).write_read(0x20, &sent, &mut [0]),
                5 => _ = sim.mcp23008(0x20, backpack, figure).write_read(0x20, &sent, &mut [0]),
                6 => _ = sim.hc595(backpack, figure).transfer(&mut [0; 2], &[a]),
                7 => sim.faulty_delay(ticks).delay_ms(figure),
                8 => sim.faulty_delay(DelayFault::Short { percent: a }).delay_ms(figure),
                9 if a == 0 => sim.advance_ns(u64::MAX),
                10 => _ = sim.open_drain_pin(line(a)).is_high(),
                _ => _ = sim.pin(line(a)).set_state((b > 127).into()),
            }
        }
    }
}
