//! The short forms of the tables that the README and the manual show.

use crate::Table;

// The columns of `screenful::table`.
const BUS: usize = 0;
const DRIVER: usize = 1;
const US: usize = 2;
const LIMITS_BROKEN: usize = 5;

fn ms(row: &[String]) -> String {
    format!("{:.2}", row[US].parse::<f64>().unwrap() / 1000.0)
}

pub fn headline(full: &Table) -> Table {
    let mut table = Table::new(&["filling a 16x2, ms", "this crate", "hd44780-driver 0.4"]);
    for bus in ["4-bit, write-only", "PCF8574, 100 kHz"] {
        let rows = full.groups().find(|rows| rows[0][BUS] == bus).unwrap();
        let peer = rows.iter().find(|row| row[DRIVER] == "hd44780-driver").unwrap();
        table.add(&[bus, &ms(&rows[0]), &ms(peer)], true);
    }
    table
}

pub fn screenful(full: &Table) -> Table {
    let mut table = Table::new(&["bus", "default, ms", "fastest, ms", "other drivers, ms"]);
    let peer = |row: &Vec<String>| {
        let mark = if row[LIMITS_BROKEN].is_empty() { "" } else { "†" };
        format!("{} {}{mark}", row[DRIVER], ms(row))
    };
    for rows in full.groups() {
        if let [default, fastest, peers @ ..] = rows {
            let peers = peers.iter().map(peer).collect::<Vec<_>>().join("<br>");
            table.add(&[&default[BUS], &ms(default), &ms(fastest), &peers], true);
        }
    }
    table
}

pub fn asynch(full: &Table) -> Table {
    let mut table = Table::new(&["timer", "alone, ms", "in `MixedDelay`, ms"]);
    full.groups().for_each(|rows| table.add(&[&rows[0][0], &rows[0][2], &rows[1][2]], true));
    table
}

pub fn polls(full: &Table) -> Table {
    let mut table = Table::new(&["bus", "longest poll, us"]);
    full.groups().for_each(|rows| table.add(&[&rows[0][0], &rows[0][1]], true));
    table
}
