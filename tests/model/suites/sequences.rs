//! Random sequences.

use hd44780_lcd::sim::Simulator;

use crate::bench::Bench;
use crate::random::Random;
use crate::report::Report;
use crate::setup::Setup;
use crate::step::names::*;
use crate::support::dots;
use crate::support::sweep::sample;

pub const SEEDS: u64 = 3000;
pub const STEPS: usize = 40;

fn seeds() -> Vec<u64> {
    let Ok(seeds) = std::env::var("MODEL_SEEDS") else { return sample(3, 0..SEEDS).collect() };
    let (start, end) = seeds.split_once("..").expect("MODEL_SEEDS is a range, such as 0..100");
    (start.parse().unwrap()..end.parse().unwrap()).collect()
}

#[test]
fn any_mix_of_calls_and_faults_follows_the_model() {
    Report::on_each(seeds().into_iter(), |report, seed| {
        let mut random = Random::new(seed);
        // Whatever came before, these must work.
        let end = [Lcd(Wake), Lcd(Flush), Lcd(Check), Now(PowerLoss), Lcd(Recover)];
        let steps = [&random.steps(STEPS)[..], &end].concat();
        report.run(&random.setup, &steps);
    });
}

#[test]
fn async_calls_send_and_polls_show_the_same_as_blocking_calls() {
    Report::on_each(0..300, |report, seed| {
        let mut random = Random::new(seed);
        let blocking = Setup { is_async: false, ..random.setup.clone() };
        let awaited = Setup { is_async: true, ..random.setup.clone() };
        let mut steps = random.steps(30);
        // An async `write!` sends its pieces as one text.
        steps.retain(|step| {
            matches!(step, Lcd(_) | Frame(_))
                && awaited.has(step)
                && !matches!(step, Lcd(Text(Write, _)))
        });
        let polled = |step: &Step| match step {
            Lcd(Flush) => until_answer(PollFlush),
            Lcd(Recover) => until_answer(PollRecover),
            Lcd(Check) => until_answer(PollCheck),
            step => step.clone(),
        };
        let looks = |sim: &Simulator| (dots::cells(&sim.screen()), sim.cursors(), sim.state());
        report.check(&blocking, &steps, |steps| {
            let first = Bench::after(&blocking, steps);
            let second = Bench::after(&awaited, steps);
            let third = Bench::after(&blocking, &Vec::from_iter(steps.iter().map(polled)));
            assert_eq!(second.sim().transfers(), first.sim().transfers(), "the async calls");
            assert_eq!(looks(third.sim()), looks(first.sim()), "the polls");
        });
    });
}
