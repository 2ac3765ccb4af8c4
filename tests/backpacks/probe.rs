//! Finding the address of a display.

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use hd44780_lcd::Switch::Off;
use hd44780_lcd::bus::{Mcp23008, Pcf8574, probe};
use hd44780_lcd::sim::{BackpackWiring, I2c, Panel, Simulator};
use hd44780_lcd::{Error, Hd44780};

use crate::rig::CONFIG;

const NACK: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown);

fn usual_addresses() -> impl Iterator<Item = u8> {
    (0x20..=0x27).chain(0x38..=0x3F)
}

fn assert_finds_each_address(find: impl Fn(&mut I2c) -> Vec<u8>) {
    for address in usual_addresses().chain([0x1F, 0x28, 0x37, 0x40]) {
        for attach in [Simulator::pcf8574, Simulator::mcp23008] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let found = find(&mut attach(&sim, address, BackpackWiring::COMMON, 100_000));
            assert_eq!(
                found,
                usual_addresses().filter(|&usual| usual == address).collect::<Vec<_>>()
            );
            let log = sim.i2c_log();
            assert!(log[..16].iter().all(|sent| sent.is_read() == (sent.address() != 0x3E)));
            if address != 0x3E {
                assert_eq!((log.len(), sim.counts().edges()), (16, 0));
            }
        }
    }
}

#[test]
fn it_finds_each_usual_address_and_writes_only_to_0x3e() {
    assert_finds_each_address(|i2c| probe(i2c).unwrap().collect());
}

#[cfg(feature = "async")]
#[test]
fn so_does_the_async_probe() {
    use embassy_futures::block_on;
    assert_finds_each_address(|i2c| block_on(hd44780_lcd::asynch::probe(i2c)).unwrap().collect());
}

/// The reads of a probe, on a HAL that gives `error` at each address that is not `present`.
fn reads(present: &[u8], error: ErrorKind) -> Vec<Transaction> {
    let order = [0x27, 0x3F].into_iter().chain(0x20..=0x26).chain(0x38..=0x3D);
    order
        .map(|address| match Transaction::read(address, vec![0]) {
            read if present.contains(&address) => read,
            read => read.with_error(error),
        })
        .collect()
}

fn control_byte(address: u8) -> Transaction {
    Transaction::write(address, vec![0x00])
}

fn with_nothing_at_0x3e(present: &[u8], error: ErrorKind) -> Vec<Transaction> {
    [reads(present, error), vec![control_byte(0x3E).with_error(error)]].concat()
}

#[track_caller]
fn assert_both_probes_give(traffic: &[Transaction], expected: Result<&[u8], ErrorKind>) {
    let expected = expected.map(<[u8]>::to_vec);
    let mut i2c = Mock::new(traffic);
    assert_eq!(probe(&mut i2c).map(Vec::from_iter), expected);
    i2c.done();
    #[cfg(feature = "async")]
    {
        let mut i2c = Mock::new(traffic);
        let found = embassy_futures::block_on(hd44780_lcd::asynch::probe(&mut i2c));
        assert_eq!(found.map(Vec::from_iter), expected);
        i2c.done();
    }
}

#[test]
fn the_addresses_that_boards_ship_with_come_first() {
    let traffic = with_nothing_at_0x3e(&[0x20, 0x3C, 0x3F], NACK);
    assert_both_probes_give(&traffic, Ok(&[0x3F, 0x20, 0x3C]));
}

#[test]
fn it_works_with_each_error_that_linux_gives_for_an_empty_address() {
    for error in [ErrorKind::Other, ErrorKind::Bus, NACK] {
        for address in [0x27, 0x3F, 0x3D] {
            assert_both_probes_give(&with_nothing_at_0x3e(&[address], error), Ok(&[address]));
        }
        let writes = vec![control_byte(0x3E), control_byte(0x20).with_error(error)];
        assert_both_probes_give(&[reads(&[], error), writes].concat(), Ok(&[0x3E]));
    }
}

#[test]
fn a_broken_bus_is_an_error_and_not_an_empty_one() {
    for error in [ErrorKind::Bus, ErrorKind::Other] {
        assert_both_probes_give(&with_nothing_at_0x3e(&[], error), Err(error));
    }
    for error in [ErrorKind::ArbitrationLoss, ErrorKind::Overrun] {
        assert_both_probes_give(&reads(&[], error)[..1], Err(error));
    }
    assert_both_probes_give(&with_nothing_at_0x3e(&[], NACK), Ok(&[]));
}

#[test]
fn a_hal_that_hides_the_nack_of_a_write_gives_no_device_at_0x3e() {
    for (present, empty) in [(&[][..], 0x20), (&[0x27, 0x20], 0x21)] {
        let last_read = Transaction::read(empty, vec![0]).with_error(NACK);
        let rest = vec![control_byte(0x3E), control_byte(empty), last_read];
        assert_both_probes_give(&[reads(present, NACK), rest].concat(), Ok(present));
    }
}

#[test]
fn a_wrong_address_is_an_error_that_says_so() {
    let nack = Err(Error::Bus(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address)));
    let sim = Simulator::new(Panel::LCD_16X2);
    let bus = Pcf8574::new(sim.pcf8574(0x3F, BackpackWiring::COMMON, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    assert_eq!([lcd.init(), lcd.print("x"), lcd.set_backlight(Off)], [nack; 3]);
    // Some HALs report a NACK only for a read.
    assert!(sim.i2c_log().iter().all(|message| message.is_read()));

    let bus = Mcp23008::new(sim.mcp23008(0x20, BackpackWiring::ADAFRUIT_I2C, 100_000), 0x27);
    let mut lcd = Hd44780::new(bus, sim.delay(), CONFIG);
    assert_eq!([lcd.init(), lcd.print("x"), lcd.set_backlight(Off)], [nack; 3]);
    assert!(lcd.init().unwrap_err().to_string().contains("address"));
}
