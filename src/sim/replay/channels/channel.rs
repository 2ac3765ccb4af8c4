//! A channel of a file, and what its name says.

use std::collections::BTreeMap;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use crate::sim::board::lines::{DATA, Lines};
use crate::sim::signals::SIGNALS;

const PREFIXES: [&str; 2] = ["LCD", "I2C"];
/// What the names of data lines begin with, longest first.
const DATA_STEMS: [&str; 3] = ["DATA", "DB", "D"];

/// A column of a table, or a variable of a VCD file.
#[derive(Debug)]
pub struct Channel {
    /// Two names for the same values have the same number.
    pub id: usize,
    scope: String,
    name: String,
    /// If there are several bits, the index of the highest and of the lowest, as in `[7:0]`.
    range: Option<(u32, u32)>,
}

/// What the names of channels that belong together have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Family<'a> {
    pub scope: &'a str,
    pub prefix: &'static str,
    /// For a data line: how its name begins, and whether it is a bit of a larger variable.
    pub data_style: Option<(&'static str, bool)>,
}

impl Channel {
    pub fn new(id: usize, scope: &str, name: &str, width: u32) -> Self {
        let stated = || {
            let (name, range) = name.strip_suffix(']')?.rsplit_once('[')?;
            let (left, right) = range.split_once(':')?;
            let (left, right): (u32, u32) = (left.parse().ok()?, right.parse().ok()?);
            (left.abs_diff(right) == width - 1)
                .then_some((name.trim_end_matches('_'), (left, right)))
        };
        let (name, range) = match width {
            0 | 1 => (name, None),
            _ => stated().map_or((name, Some((width - 1, 0))), |(name, range)| (name, Some(range))),
        };
        Self { id, scope: scope.into(), name: name.into(), range }
    }

    /// The signals whose usual name this is, each with the bit that carries it.
    pub fn usual_signals(&self) -> Vec<(Lines, u32)> {
        let (_, name) = self.split_prefix();
        let Some((left, right)) = self.range else {
            return signal_named(&name).map(|line| (line, 0)).into_iter().collect();
        };
        let Some(stem) = data_stem(&name) else { return Vec::new() };
        let last = left.abs_diff(right);
        let first_line = match (last, name.replace(stem, "").as_str()) {
            (3, "" | "47" | "74") => 4,
            (3, "03" | "30") | (7, "" | "07" | "70") => 0,
            _ => return Vec::new(),
        };
        let bit = |nth: u32| if left > right { nth } else { last - nth };
        (0..=last).map(|nth| (1 << (first_line + nth), bit(nth))).collect()
    }

    /// The family that this channel is in, if it carries `line`.
    pub fn family(&self, line: Lines) -> Family<'_> {
        let (prefix, name) = self.split_prefix();
        let stem = data_stem(&name).filter(|_| line & DATA != 0);
        let data_style = stem.map(|stem| (stem, self.range.is_some()));
        Family { scope: &self.scope, prefix, data_style }
    }

    /// The bit that the user means by `wanted`, such as `probe`, `top.probe` or `PORTD[4]`.
    pub fn bit_named(&self, wanted: &str) -> Option<u32> {
        let wanted = plain(wanted);
        [plain(&self.name), plain(&self.scoped_name())].iter().find_map(|name| {
            let rest = wanted.strip_prefix(name).filter(|_| !name.is_empty())?;
            let Some((left, right)) = self.range else { return rest.is_empty().then_some(0) };
            let index = rest.parse().ok().filter(|index: &u32| index.to_string() == rest)?;
            (left.min(right)..=left.max(right)).contains(&index).then(|| index.abs_diff(right))
        })
    }

    pub fn has_one_bit(&self) -> bool {
        self.range.is_none()
    }

    fn scoped_name(&self) -> String {
        format!("{}.{}", self.scope, self.name)
    }

    fn split_prefix(&self) -> (&'static str, String) {
        let name = plain(&self.name);
        let prefix = PREFIXES.into_iter().find(|prefix| name.starts_with(prefix)).unwrap_or("");
        (prefix, name[prefix.len()..].into())
    }
}

/// A name for each channel that no other has: its own, or with its scope, or with its position.
pub fn labels(channels: &[Channel]) -> Vec<String> {
    let mut counts = BTreeMap::<_, usize>::new();
    for channel in channels {
        *counts.entry((None, &channel.name)).or_default() += 1;
        *counts.entry((Some(&channel.scope), &channel.name)).or_default() += 1;
    }
    let label = |(position, channel): (usize, &Channel)| {
        let is_unique = |scope| counts[&(scope, &channel.name)] == 1;
        let name = match channel.name.as_str() {
            "" | "_" => format!("#{position}"),
            name if is_unique(None) => name.into(),
            _ if is_unique(Some(&channel.scope)) => channel.scoped_name(),
            name => format!("{name}#{position}"),
        };
        channel.range.map_or(name.clone(), |(left, right)| format!("{name}[{left}:{right}]"))
    };
    (1..).zip(channels).map(label).collect()
}

pub fn signal_named(name: &str) -> Option<Lines> {
    let name = plain(name);
    let signal = SIGNALS.iter().find(|signal| signal.usual_names().any(|usual| usual == name));
    signal.map(|signal| signal.line)
}

fn data_stem(name: &str) -> Option<&'static str> {
    DATA_STEMS.into_iter().find(|stem| name.starts_with(stem))
}

/// A name in capitals, without spaces or punctuation.
fn plain(name: &str) -> String {
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}
