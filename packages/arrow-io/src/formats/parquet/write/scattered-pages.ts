// Pages of ids in no order, as points give them. Their deltas are noise between bytes that are always zero: those of
// the unused digits, and those above the ids' range. So the noise is stored as it is, and zstd copies the zeros.
import { MAX_RES, resolutionOf } from '@hexmill/core/grid/cell-id';
import { ByteBuilder } from '../../../batch/bytes.js';
import { float64sOf, int32sOf } from '../../../batch/vector.js';
import { LEAST_MATCH, sequenceWriter } from '../../../codecs/zstd-sequences.js';
import { MINIBLOCK_VALUES, ONE_BLOCK_ROWS, writeDeltaHeader } from './delta.js';
import { startFrame } from './frames.js';
import type { PageWriter } from './pages.js';

const VALUE_BYTES = 8;
/** Added to a whole number below it, this leaves that number in the low bytes of a double. */
const MANTISSA = 2 ** 52;
/** A double's last bit is worth 2 to the power of its stored exponent less this. */
const LAST_BIT_BIAS = 1075;

const frame = new ByteBuilder();

/** Which bytes of a delta vary, once it is raised by half their range. */
interface Noise {
  readonly from: number;
  readonly size: number;
  /** Turns a difference of ids, as doubles, into the number in those bytes. */
  readonly scale: number;
}

/** `range` is the least and the greatest id. Null if they differ in resolution, or leave too few zeros to copy. */
function noiseOf(range: Float64Array): Noise | null {
  const [, high, , lastHigh] = int32sOf(range);
  if (high >>> 20 !== lastHigh >>> 20) return null;
  const from = (3 * (MAX_RES - resolutionOf(high))) >> 3;
  const scale = Number(1n << BigInt(LAST_BIT_BIAS - (high >>> 20) - 8 * from));
  let size = 1;
  while ((range[1] - range[0]) * scale >= 2 ** (8 * size - 1)) size++;
  return size <= VALUE_BYTES - LEAST_MATCH ? { from, size, scale } : null;
}

/** What each id of that range would take; null if such ids cannot be written here. */
export function scatteredBytes(range: Float64Array): number | null {
  return noiseOf(range)?.size ?? null;
}

/** The ids, at least two, are [low, high] pairs within a range that `scatteredBytes` accepts. */
export function writeScatteredPages(ids: Uint32Array, range: Float64Array, pages: PageWriter): void {
  const noise = noiseOf(range) as Noise;
  const rows = ids.length / 2;
  // Pages are of even size, so that none is left with one row and no delta.
  const count = Math.ceil(rows / ONE_BLOCK_ROWS);
  const startOf = (page: number): number => 2 * Math.floor((rows * page) / count);
  for (let page = 0; page < count; page++) writePage(ids.subarray(startOf(page), startOf(page + 1)), noise, pages);
}

function writePage(ids: Uint32Array, noise: Noise, pages: PageWriter): void {
  const { from, size } = noise;
  const writer = sequenceWriter();
  const { literals } = writer;
  const doubles = float64sOf(ids);
  const rows = doubles.length;
  const miniblocks = Math.ceil((rows - 1) / MINIBLOCK_VALUES);
  const values = miniblocks * MINIBLOCK_VALUES;
  const zeros = VALUE_BYTES - size;

  writeDeltaHeader(ids[1], ids[0], rows, literals, miniblocks);
  // The least delta is minus half the range of the bytes, which zigzag coding turns into nothing but ones.
  for (let ones = 8 * (from + size); ones > 0; ones -= 7) literals.byte(ones > 7 ? 0xff : (1 << ones) - 1);
  for (let miniblock = 0; miniblock < miniblocks; miniblock++) literals.byte(8 * VALUE_BYTES);
  const rawLength = literals.length + VALUE_BYTES * values;
  startFrame(rawLength, frame.clear());

  // The first two values give the zeros and their offset, which the records then repeat.
  for (let zero = 0; zero < from; zero++) literals.byte(0);
  addNoise(doubles, 1, 2, noise, literals);
  for (let zero = 0; zero < zeros; zero++) literals.byte(0);
  addNoise(doubles, 2, 3, noise, literals);
  writer.copy(VALUE_BYTES, zeros);
  writer.writeBlock(false, frame);

  // No value follows the last one to complete its record, so its zeros are literals.
  addNoise(doubles, 3, values + 1, noise, literals);
  for (let zero = from; zero < zeros; zero++) literals.byte(0);
  writer.writeRecords(values - 3, size, zeros, true, frame);
  pages.framedPage(rows, rawLength, frame);
}

/** For the deltas that lead to the ids `first` to `end`. Past the last id they are padding. */
function addNoise(ids: Float64Array, first: number, end: number, { size, scale }: Noise, out: ByteBuilder): void {
  out.reserve(size * (end - first) + VALUE_BYTES);
  const { view } = out;
  const raised = MANTISSA + 2 ** (8 * size - 1);
  const last = Math.min(end, ids.length);
  let at = out.extend(size * (end - first));
  // Each store spills past its value, and the next one overwrites that.
  for (let row = first; row < last; row++, at += size)
    view.setFloat64(at, (ids[row] - ids[row - 1]) * scale + raised, true);
  out.bytes.fill(0, at, out.length);
}
