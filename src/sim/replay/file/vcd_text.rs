//! Corrects the places where programs depart from the VCD format, before the parser sees them.

use std::format;
use std::io::{self, BufRead, Cursor, Read};
use std::string::String;
use std::vec::Vec;

use super::text::{MAX_BYTES, Text, too_long};

/// The corrected text, from the current line of a [`Text`] on.
pub struct VcdText<R> {
    pub text: Text<R>,
    line: Cursor<String>,
    /// What the header, or one command, may still take. It bounds the parser's memory.
    bytes_left: usize,
}

impl<R: Read> VcdText<R> {
    pub fn new(text: Text<R>) -> Self {
        Self { line: Cursor::new(corrected(&text.line)), text, bytes_left: MAX_BYTES }
    }

    /// Tells that the parser keeps nothing of what it has read so far.
    pub fn renew_limit(&mut self) {
        self.bytes_left = MAX_BYTES;
    }
}

/// Whether sigrok-cli printed the line among the VCD text: a sample rate, or an analog value.
pub fn is_sigrok_remark(line: &str) -> bool {
    let is_analog = line.ends_with(['V', 'C']) && line.contains(": ") && !line.contains('$');
    line.starts_with("META ") || is_analog
}

fn corrected(line: &str) -> String {
    if is_sigrok_remark(line) {
        return "\n".into();
    }
    if !line.starts_with('$') {
        return [line, "\n"].concat();
    }
    let words: Vec<&str> = line.split_whitespace().collect();
    words.split_inclusive(|&word| word == "$end").map(corrected_command).collect()
}

/// The parser knows only Verilog's kinds of scope and variable, and the kind matters little here.
fn corrected_command(words: &[&str]) -> String {
    // A name must be one word, but programs write it as the user typed it, or left it empty.
    let one_word = |name: &[&str]| if name.is_empty() { "_".into() } else { name.join("_") };
    match words {
        ["$scope", _, name @ .., "$end"] | ["$scope", name @ .., "$end"] => {
            format!("$scope module {} $end\n", one_word(name))
        }
        ["$var", kind, size, code, name @ .., "$end"] => {
            let kind = if matches!(*kind, "real" | "string") { "real" } else { "wire" };
            format!("$var {kind} {size} {code} {} $end\n", one_word(name))
        }
        _ => words.join(" ") + "\n",
    }
}

impl<R: Read> BufRead for VcdText<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.line.fill_buf()?.is_empty() && self.text.advance()? {
            let line = corrected(&self.text.line);
            self.bytes_left = self.bytes_left.checked_sub(line.len()).ok_or_else(too_long)?;
            self.line = Cursor::new(line);
        }
        self.line.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.line.consume(count);
    }
}

impl<R: Read> Read for VcdText<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
