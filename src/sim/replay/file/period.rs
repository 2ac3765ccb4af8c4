//! What a file tells about the analyser's sample period.

pub const NS_PER_SECOND: u64 = 1_000_000_000;

#[derive(Debug, Default)]
pub struct Period {
    /// The smallest time that the file can express.
    unit_ns: u64,
    stated_rate_hz: Option<u64>,
    latest_sample_ns: Option<u64>,
    shortest_gap_ns: Option<u64>,
    common_divisor_ns: u64,
}

impl Period {
    /// The period, from the first of: the user, a comment, and the times read so far.
    pub fn ns(&self, given_rate_hz: Option<u64>) -> u64 {
        let unit_ns = self.unit_ns.max(1);
        let period_ns = match given_rate_hz.or(self.stated_rate_hz) {
            Some(hz) => NS_PER_SECOND.div_ceil(hz.max(1)),
            None if self.common_divisor_ns > unit_ns => self.common_divisor_ns,
            // The times may be rounded, but two of them are never closer than one period.
            None => self.shortest_gap_ns.unwrap_or(0),
        };
        period_ns.max(unit_ns)
    }

    pub fn set_unit_ns(&mut self, unit_ns: u64) {
        self.unit_ns = unit_ns;
    }

    pub fn read_comment(&mut self, comment: &str) {
        self.stated_rate_hz = self.stated_rate_hz.or(stated_rate_hz(comment));
    }

    /// Takes a time at which the analyser took a sample. Each must be later than the one before.
    pub fn add_sample(&mut self, time_ns: u64) {
        let Some(previous_ns) = self.latest_sample_ns.replace(time_ns) else { return };
        let gap_ns = time_ns - previous_ns;
        self.shortest_gap_ns = Some(self.shortest_gap_ns.unwrap_or(gap_ns).min(gap_ns));
        let mut other = gap_ns;
        while other != 0 {
            (self.common_divisor_ns, other) = (other, self.common_divisor_ns % other);
        }
    }
}

/// The rate in a comment such as "Acquisition with 6/8 channels at 24 MHz" or "sampled at 1 GHz".
fn stated_rate_hz(comment: &str) -> Option<u64> {
    let comment = comment.to_ascii_lowercase();
    let (_, rate) = ["channels at ", "sampled at "].iter().find_map(|at| comment.split_once(at))?;
    let mut words = rate.split_whitespace();
    let number: f64 = words.next()?.parse().ok()?;
    let unit = match words.next()? {
        "hz" => 1.0,
        "khz" => 1e3,
        "mhz" => 1e6,
        "ghz" => 1e9,
        _ => return None,
    };
    Some((number * unit) as u64).filter(|&hz| hz > 0)
}
