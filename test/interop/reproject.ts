// For test_read_crs.py: reads lines of [crs, positions], and writes for each its positions in WGS84, or the refusal.
import { createInterface } from 'node:readline';
import { loadProjection } from '../../packages/arrow-io/src/geometry/crs/projection.js';

for await (const line of createInterface({ input: process.stdin })) {
  const [crs, positions] = JSON.parse(line) as [string, [number, number][]];
  const answer = await loadProjection(crs).then(
    (projection) => positions.map(([x, y]) => (projection ? projection(x, y) : [x, y])),
    (error) => `${error.code}: ${error.message}`,
  );
  console.log(JSON.stringify(answer));
}
