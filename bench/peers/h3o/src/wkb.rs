//! Reads the files that bench/workloads/wkb.ts writes: little-endian multipolygons, each after its length.

use geo::{LineString, Polygon};

/// The byte order and the geometry type.
const HEADER_BYTES: usize = 5;

struct Cursor<'a>(&'a [u8]);

impl Cursor<'_> {
    fn take<const N: usize>(&mut self) -> [u8; N] {
        let (head, rest) = self.0.split_first_chunk().expect("a whole file");
        self.0 = rest;
        *head
    }

    fn count(&mut self) -> u32 {
        u32::from_le_bytes(self.take())
    }

    fn ring(&mut self) -> LineString {
        (0..self.count()).map(|_| (f64::from_le_bytes(self.take()), f64::from_le_bytes(self.take()))).collect()
    }

    fn polygon(&mut self) -> Polygon {
        self.take::<HEADER_BYTES>();
        let rings = self.count();
        Polygon::new(self.ring(), (1..rings).map(|_| self.ring()).collect())
    }
}

/// The parts of all the features.
pub fn read_parts(bytes: &[u8]) -> Vec<Polygon> {
    let mut cursor = Cursor(bytes);
    let mut parts = Vec::new();
    while !cursor.0.is_empty() {
        let _length = cursor.count();
        cursor.take::<HEADER_BYTES>();
        parts.extend((0..cursor.count()).map(|_| cursor.polygon()));
    }
    parts
}
