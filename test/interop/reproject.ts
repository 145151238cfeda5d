// For test_read_crs.py: reads lines of [crs, positions]. Writes for each either the refusal, or its positions in WGS84
// as [longitude, latitude, the datum shift that is reported].
import { createInterface } from 'node:readline';
import { loadProjection } from '../../packages/arrow-io/src/geometry/crs/projection.js';

for await (const line of createInterface({ input: process.stdin })) {
  const [crs, positions] = JSON.parse(line) as [string, [number, number][]];
  const answer = await loadProjection(crs).then(
    (projection) => positions.map(([x, y]) => [...(projection?.(x, y) ?? [x, y]), projection?.lastShift]),
    (error) => `${error.code}: ${error.message}`,
  );
  console.log(JSON.stringify(answer));
}
