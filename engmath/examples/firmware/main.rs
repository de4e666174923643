//! Firmware-style use: integer millivolts and microamperes. `monitor.rs` is the firmware; this file
//! feeds it readings on a desktop.

mod monitor;

use monitor::Monitor;
use monitor::board::units::{NANOCOULOMB, NANOWATT};

fn main() {
    let mut monitor = Monitor::default();
    for (counts, microamperes) in [(3700, 1500), (3400, 22_000), (2950, 21_000)] {
        let is_safe = monitor.sample(counts, microamperes);
        println!("{counts} mV, {microamperes} µA: {}", if is_safe { "on" } else { "cut off" });
    }
    println!("drawn {}", monitor.drawn.display(NANOCOULOMB));
    println!("peak {}", monitor.peak.display(NANOWATT));
}
