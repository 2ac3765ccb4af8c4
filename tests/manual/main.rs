//! What doctests cannot check in the README and the manual.

mod claims;
mod pages;
mod readme;
