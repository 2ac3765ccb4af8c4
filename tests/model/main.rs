//! Every public call in one mix, compared with a plain model of what the manual promises.
//!
//! A test is a list of [`Step`](step::Step)s on a [`Setup`](setup::Setup). The `bench` makes each
//! step on the real driver (`rig`) and on the model (`expected`), and compares the simulated module
//! with the model. If they differ, `report` prints the shortest list of steps that still fails.
//! To keep that list as a test, copy it into `suites/cases.rs`.
//!
//! `MODEL_SEEDS=0..100000 cargo test --all-features --test model` runs more random sequences.
#![cfg(all(
    feature = "async",
    feature = "hd66717",
    feature = "st7032",
    feature = "ufmt",
    feature = "embedded-graphics"
))]

#[path = "../support/mod.rs"]
mod support;

mod bench;
mod expected;
mod film;
mod random;
mod report;
mod rig;
mod setup;
mod step;
mod suites;
