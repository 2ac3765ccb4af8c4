//! Finding a backpack.

use embedded_hal::i2c::{ErrorKind, NoAcknowledgeSource};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use hd44780_lcd::bus::probe;
use hd44780_lcd::sim::{BackpackWiring, I2c, Panel, Simulator};

fn usual_addresses() -> impl Iterator<Item = u8> {
    (0x20..=0x27).chain(0x38..=0x3F)
}

fn assert_finds_each_address_by_reading(find: impl Fn(&mut I2c) -> Vec<u8>) {
    for address in usual_addresses().chain([0x1F, 0x28, 0x37, 0x40]) {
        for attach in [Simulator::pcf8574, Simulator::mcp23008] {
            let sim = Simulator::new(Panel::LCD_16X2);
            let found = find(&mut attach(&sim, address, BackpackWiring::COMMON, 100_000));
            assert_eq!(
                found,
                usual_addresses().filter(|&usual| usual == address).collect::<Vec<_>>()
            );
            assert!(sim.i2c_log().iter().all(|message| message.is_read()));
            assert_eq!((sim.i2c_log().len(), sim.counts().edges()), (16, 0));
        }
    }
}

#[test]
fn it_finds_each_usual_address_and_writes_nothing() {
    assert_finds_each_address_by_reading(|i2c| probe(i2c).unwrap().collect());
}

#[cfg(feature = "async")]
#[test]
fn so_does_the_async_probe() {
    use embassy_futures::block_on;
    assert_finds_each_address_by_reading(|i2c| {
        block_on(hd44780_lcd::asynch::probe(i2c)).unwrap().collect()
    });
}

#[test]
fn the_addresses_that_boards_ship_with_come_first() {
    let order = [0x27, 0x3F].into_iter().chain(0x20..=0x26).chain(0x38..=0x3E);
    let reads: Vec<_> = order
        .map(|address| match (address, Transaction::read(address, vec![0])) {
            (0x20 | 0x3C | 0x3F, answered) => answered,
            (_, read) => read.with_error(ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)),
        })
        .collect();
    let mut i2c = Mock::new(&reads);
    assert_eq!(probe(&mut i2c).unwrap().collect::<Vec<_>>(), [0x3F, 0x20, 0x3C]);
    i2c.done();
}

#[test]
fn a_broken_bus_is_an_error_and_not_an_empty_one() {
    let mut i2c = Mock::new(&[Transaction::read(0x27, vec![0]).with_error(ErrorKind::Bus)]);
    assert_eq!(probe(&mut i2c), Err(ErrorKind::Bus));
    i2c.done();
}
