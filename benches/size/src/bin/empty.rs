//! What every other program's size is counted from.
#![no_std]
#![no_main]

size::entry!(|| ());
