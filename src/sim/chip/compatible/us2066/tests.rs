//! The driver under every way to understand the datasheet. The choice is private, so they are here.

use std::vec::Vec;

use crate::bus::{Line, ReadBus};
use crate::controller::Us2066Chip;
use crate::controller::hd44780::Instruction::SetDdramAddress;
use crate::raw::RawLcd;
use crate::sim::us2066_reads::{FirstRead, Turns, Us2066Reads};
use crate::sim::{Delay, Fault, Panel, Simulator};
use crate::{Config, Diagnosis, Timing, Us2066};

const CONFIG: Config = Config::US2066_16X2;
/// Cells and their addresses. The part ID is 0x21 too.
const CELLS: [(u8, u8, u8); 4] = [(0, 0, 0x00), (0, 1, 0x20), (1, 1, 0x21), (2, 1, 0x22)];

fn module(first_read: FirstRead, turns: Turns) -> Simulator {
    let sim = Simulator::new(Panel::us2066(16, 2));
    sim.board().settings.us2066_reads = Us2066Reads { first_read, turns };
    sim
}

fn modules() -> impl Iterator<Item = Simulator> {
    let turns = [Turns::GoOn, Turns::RestartWithAddress, Turns::RestartWithPartId];
    turns.into_iter().flat_map(|it| [FirstRead::Dummy, FirstRead::Valid].map(|of| module(of, it)))
}

fn driver(sim: &Simulator) -> Us2066<impl ReadBus + use<>, Delay> {
    Us2066::new(sim.eight_bit_open_drain(), sim.delay(), CONFIG)
}

#[test]
fn each_choice_changes_what_a_driver_for_the_hd44780_reads() {
    use FirstRead::{Dummy, Valid};
    for (first_read, turns, text, addresses) in [
        (Dummy, Turns::GoOn, b"\x80a", [0x02, 0x21, 0x02, 0x21]),
        (Valid, Turns::RestartWithAddress, b"ab", [0x02, 0x21, 0x02, 0x05]),
        (Valid, Turns::RestartWithPartId, b"ab", [0x21, 0x02, 0x21, 0x21]),
    ] {
        let sim = module(first_read, turns);
        Us2066::new(sim.eight_bit(), sim.delay(), CONFIG).print("ab").unwrap();
        let (bus, timing) = (sim.eight_bit_open_drain(), Timing::DEFAULT.without_busy_flag());
        let mut raw = crate::controller::hd44780::Raw::new(bus, sim.delay(), timing);
        let mut bytes = [0; 2];
        raw.send(SetDdramAddress(0)).and_then(|()| raw.read(&mut bytes)).unwrap();
        let mut read: Vec<_> = (0..3).map(|_| raw.read_address().unwrap()).collect();
        read.push(raw.send(SetDdramAddress(5)).and_then(|()| raw.read_address()).unwrap());
        assert_eq!((&bytes, &read[..]), (text, &addresses[..]));
    }
}

#[test]
fn status_gives_the_address_and_never_the_part_id() {
    for sim in modules() {
        let mut lcd = driver(&sim);
        for (column, row, address) in CELLS {
            lcd.set_cursor(column, row).unwrap();
            (0..3).for_each(|_| assert_eq!(lcd.status().ok(), Some(address)));
        }
        sim.assert_no_violations();
    }
}

#[cfg(feature = "async")]
#[test]
fn the_async_status_does_too() {
    use embassy_futures::block_on;
    for sim in modules() {
        let mut lcd = crate::asynch::Us2066::new(sim.eight_bit_open_drain(), sim.delay(), CONFIG);
        for (column, row, address) in CELLS {
            block_on(lcd.set_cursor(column, row)).unwrap();
            (0..3).for_each(|_| assert_eq!(block_on(lcd.status()), Ok(address)));
        }
        sim.assert_no_violations();
    }
}

#[test]
fn raw_reads_the_address_too() {
    for sim in modules() {
        driver(&sim).init().unwrap();
        let bus = sim.eight_bit_open_drain();
        let mut raw = RawLcd::<Us2066Chip, _, _>::new(bus, sim.delay(), Timing::DEFAULT);
        for (_, _, address) in CELLS {
            raw.send(SetDdramAddress(address)).unwrap();
            (0..3).for_each(|_| assert_eq!(raw.read_address(), Ok(address)));
        }
    }
}

#[test]
fn the_busy_flag_paces_a_slow_module() {
    for sim in modules() {
        let sim = sim.with_execution_us(300, 300, 9000);
        driver(&sim).print("slow").unwrap();
        sim.assert_rows(&["slow"]);
    }
}

#[test]
fn the_self_test_passes_a_sound_module() {
    for sim in modules() {
        let diagnosis = driver(&sim).self_test().unwrap();
        assert!(matches!(diagnosis, Diagnosis::AllWell { clear_us: 1500..1540 }), "{diagnosis:?}");
    }
}

#[test]
fn the_self_test_names_a_fault() {
    for first_read in [FirstRead::Dummy, FirstRead::Valid] {
        for (fault, diagnosis) in [
            (Fault::Shorted(Line::D1, Line::D2), Diagnosis::Shorted(Line::D1, Line::D2)),
            (Fault::BadDdram { address: 0x01, bit: 3 }, Diagnosis::BadDdram { address: 0x01 }),
            (Fault::BadDdram { address: 0x73, bit: 0 }, Diagnosis::BadDdram { address: 0x73 }),
            (Fault::BadCgram { address: 0x3F, bit: 4 }, Diagnosis::BadCgram { address: 0x3F }),
        ] {
            let sim = module(first_read, Turns::GoOn);
            sim.inject(fault);
            assert_eq!(driver(&sim).self_test().unwrap(), diagnosis, "{first_read:?}");
        }
    }
}
