//! Corrects the places where analyser programs depart from the VCD format, before the parser sees
//! them.

use std::format;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::string::String;
use std::vec::Vec;

/// The longest line, and the most text in the header or in one command. It bounds the memory used.
const MAX_BYTES: usize = 4 << 20;

/// The text of a file, line by line. Lines keep their numbers, and each ends in a newline.
#[derive(Debug)]
pub struct Text<R> {
    file: BufReader<R>,
    line: Cursor<String>,
    bytes_left: usize,
    pub line_number: u64,
    /// Whether the first line with any text starts as a VCD file does.
    pub starts_as_vcd: Option<bool>,
    /// Whether the current line is the last one, and had no newline.
    pub is_line_unfinished: bool,
}

impl<R: Read> Text<R> {
    pub fn new(file: R) -> Self {
        let file = BufReader::new(file);
        Self {
            file,
            line: Cursor::default(),
            bytes_left: MAX_BYTES,
            line_number: 0,
            starts_as_vcd: None,
            is_line_unfinished: false,
        }
    }

    /// Tells that the parser keeps nothing of what it has read so far.
    pub fn renew_limit(&mut self) {
        self.bytes_left = MAX_BYTES;
    }

    fn read_line(&mut self) -> io::Result<()> {
        let mut bytes = Vec::new();
        self.file.by_ref().take(MAX_BYTES as u64).read_until(b'\n', &mut bytes)?;
        if bytes.is_empty() {
            return Ok(());
        }
        let line = normalised(&String::from_utf8_lossy(&bytes));
        self.line_number += 1;
        self.starts_as_vcd = self.starts_as_vcd.or(line.chars().next().map(|first| first == '$'));
        self.bytes_left = self.bytes_left.saturating_sub(line.len());
        if bytes.len() == MAX_BYTES || self.bytes_left == 0 {
            return Err(io::Error::new(
                io::ErrorKind::InvalidData,
                "a line or command is too long",
            ));
        }
        self.is_line_unfinished = !bytes.ends_with(b"\n");
        self.line = Cursor::new(line + "\n");
        Ok(())
    }
}

fn normalised(line: &str) -> String {
    let line = line.trim_start_matches('\u{FEFF}').trim();
    // sigrok-cli prints these among the VCD text: a sample rate, and the values of analog channels.
    let is_analog = line.contains(": ") && line.ends_with(['V', 'C']) && !line.contains('$');
    if line.starts_with("META ") || is_analog {
        return String::new();
    }
    if !line.starts_with("$var") {
        return line.into();
    }
    // A name must be one word, but sigrok writes it as the user typed it.
    match line.split_whitespace().collect::<Vec<_>>().as_slice() {
        ["$var", kind, size, code, name @ .., "$end"] if !name.contains(&"$end") => {
            format!("$var {kind} {size} {code} {} $end", name.join("_"))
        }
        _ => line.into(),
    }
}

impl<R: Read> BufRead for Text<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.line.fill_buf()?.is_empty() {
            self.read_line()?;
        }
        self.line.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line.consume(count);
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
