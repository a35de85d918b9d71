//! The library in a program with threads and MPFR settings of its own.
#![allow(unsafe_code, reason = "it plays a host program that calls C")]

use gmp_mpfr_sys::mpfr;
use jcert::Certificate;
use std::sync::Mutex;

const D23: &str = include_str!("../certs/v1/cm-liouville.json");

/// The tests measure the whole process, so they take turns.
static ALONE: Mutex<()> = Mutex::new(());

fn verified(text: &str) -> Result<String, &'static str> {
    let certificate = Certificate::from_json(text).map_err(|rejection| rejection.condition())?;
    let theorem = jcert::verify(&certificate).map_err(|rejection| rejection.condition())?;
    Ok(theorem.to_string())
}

/// The growth in resident kB over 1,000 threads that each do `work` and end.
#[cfg(target_os = "linux")]
fn growth(work: fn()) -> u64 {
    let _alone = ALONE.lock();
    let resident_after = |threads: u32| {
        (0..threads).for_each(|_| std::thread::spawn(work).join().unwrap());
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        let line = status.lines().find_map(|line| line.strip_prefix("RssAnon:")).unwrap();
        line.trim_end_matches("kB").trim().parse::<u64>().unwrap()
    };
    let before = resident_after(20);
    resident_after(1000).saturating_sub(before)
}

#[cfg(all(target_os = "linux", feature = "prove"))]
#[test]
fn a_thread_that_has_proved_leaves_nothing_behind() {
    thread_local!(static KEPT: std::cell::OnceCell<jcert::Input> = const { std::cell::OnceCell::new() });
    // FLINT's pool of integers alone is over 100 kB a thread.
    let kilobytes = growth(|| {
        // This value is dropped as the thread ends, after the caches have been freed once.
        KEPT.with(|kept| {
            let text = "10^30 + 146329141248*sqrt(5)";
            let j = kept
                .get_or_init(|| jcert::Input::parse(text, None, jcert::Decimals::Refuse).unwrap());
            jcert::cm(j, &jcert::CmOptions::default()).unwrap();
        });
    });
    assert!(kilobytes < 500, "{kilobytes} kB");
}

#[cfg(target_os = "linux")]
#[test]
fn a_thread_that_has_verified_leaves_nothing_behind() {
    let kilobytes = growth(|| drop(verified(include_str!("../certs/rational/d163.json")).unwrap()));
    assert!(kilobytes < 200, "{kilobytes} kB");
}

#[test]
fn the_checker_does_not_depend_on_the_threads_range_of_exponents() {
    let _alone = ALONE.lock();
    let forged = D23.replace("12771880859375", "12771880859376");
    // SAFETY: these only read constants.
    let widest = unsafe { (mpfr::get_emin_min(), mpfr::get_emax_max()) };
    let expected = verified(D23).unwrap();
    for (least, most) in [widest, (-148, 128)] {
        std::thread::scope(|scope| {
            scope.spawn(|| {
                // SAFETY: the thread is new, and holds no float.
                unsafe { (mpfr::set_emin(least), mpfr::set_emax(most)) };
                assert_eq!(verified(D23).as_ref(), Ok(&expected));
                assert_eq!(verified(&forged), Err("root-disc"));
            });
        });
    }
}
