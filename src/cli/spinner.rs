//! Shows on a terminal that work of more than a second is going on.

use crate::progress::Progress;
use indicatif::{ProgressBar, ProgressStyle};
use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_millis(700);
const TICK: Duration = Duration::from_millis(100);

/// Runs `work`. Unless `quiet`, its stage, or else `title`, shows on standard error meanwhile.
pub fn while_showing<T>(title: &str, quiet: bool, work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if quiet || !std::io::stderr().is_terminal() {
        return work(progress);
    }
    let (running, finished) = channel::<()>();
    let start = Instant::now();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let (mut bar, mut wait) = (None, DELAY);
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                let stage = progress.stage();
                let name = if stage.name.is_empty() { title } else { stage.name };
                let parts = if stage.total > 0 {
                    format!(" {}/{}", stage.done, stage.total)
                } else {
                    String::new()
                };
                let bar = bar.get_or_insert_with(|| {
                    ProgressBar::new_spinner().with_style(ProgressStyle::default_spinner())
                });
                bar.set_message(format!("{name}{parts} ({} s)", start.elapsed().as_secs()));
                bar.tick();
                wait = TICK;
            }
            bar.inspect(ProgressBar::finish_and_clear);
        });
        let _running = running;
        work(progress)
    })
}
