// The contestant for h3-js, with `polygonToCells`, which is faster than its experimental fill.
import { readFileSync } from 'node:fs';
import { polygonToCells } from 'h3-js';
import { answerOf, lapArguments, runLaps } from '../race/laps.js';
import { hasArea } from '../workloads/area.js';
import { fromWkb, readRecords } from '../workloads/wkb.js';

const { task, file, res, seconds } = lapArguments();
if (task !== 'center') throw new Error(`This contestant has no task "${task}".`);

// h3-js throws on collapsed parts, which hold no cell.
const parts = [...readRecords(readFileSync(file))].flatMap(fromWkb).filter(([shell]) => hasArea(shell));
await runLaps(
  seconds,
  () => parts.map((rings) => polygonToCells(rings, res, true)),
  (lists) => answerOf(lists.map((cells) => BigUint64Array.from(cells, (cell) => BigInt(`0x${cell}`)))),
);
