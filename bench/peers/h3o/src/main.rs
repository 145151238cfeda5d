//! Times h3o on one job. The arguments and the output are described in bench/race/laps.ts.

mod wkb;

use geo::Polygon;
use h3o::geom::{ContainmentMode, TilerBuilder};
use h3o::{LatLng, Resolution};
use std::time::Instant;
use std::{env, fs};

// The tiler allocates a lot, and is faster with this allocator than with the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// One tiler for each part: given a whole multipolygon, h3o tests every rim cell against every part.
fn fill(parts: Vec<Polygon>, resolution: Resolution) -> Vec<u64> {
    let mut cells = Vec::new();
    for part in parts {
        let mut tiler = TilerBuilder::new(resolution).containment_mode(ContainmentMode::ContainsCentroid).build();
        // h3o refuses collapsed rings, which the atlases have. They hold no cell.
        if tiler.add(part).is_ok() {
            cells.extend(tiler.into_coverage().map(u64::from));
        }
    }
    cells
}

fn locate(lngs: &[f64], lats: &[f64], resolution: Resolution) -> Vec<u64> {
    let cell = |(&lng, &lat)| LatLng::new(lat, lng).expect("a finite point").to_cell(resolution).into();
    lngs.iter().zip(lats).map(cell).collect()
}

fn checksum(cells: &[u64]) -> u32 {
    cells.iter().fold(0, |sum: u32, &cell| {
        let mixed = (cell as u32 ^ ((cell >> 32) as u32).wrapping_mul(0x9e37_79b1)).wrapping_mul(0x85eb_ca6b);
        sum.wrapping_add(mixed ^ (mixed >> 15))
    })
}

/// Only `work` is timed.
fn repeat<Input>(budget_seconds: f64, prepare: impl Fn() -> Input, work: impl Fn(Input) -> Vec<u64>) {
    let began = Instant::now();
    loop {
        let input = prepare();
        println!("start");
        let started = Instant::now();
        let cells = work(input);
        let seconds = started.elapsed().as_secs_f64();
        println!("stop");
        println!(r#"{{"seconds":{seconds},"cells":{},"checksum":{}}}"#, cells.len(), checksum(&cells));
        if began.elapsed().as_secs_f64() >= budget_seconds {
            return;
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, task, path, resolution, budget] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: h3o-peer center|points FILE RES SECONDS".into());
    };
    let resolution = Resolution::try_from(resolution.parse::<u8>()?)?;
    let budget = budget.parse()?;
    let bytes = fs::read(path)?;
    match task.as_str() {
        "center" => repeat(budget, || wkb::read_parts(&bytes), |parts| fill(parts, resolution)),
        "points" => {
            let numbers: Vec<f64> = bytes.as_chunks().0.iter().map(|&b| f64::from_le_bytes(b)).collect();
            drop(bytes);
            let (lngs, lats) = numbers.split_at(numbers.len() / 2);
            repeat(budget, || (), |()| locate(lngs, lats, resolution));
        }
        _ => return Err(format!("unknown task {task}").into()),
    }
    Ok(())
}
