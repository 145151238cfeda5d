import type { CellBlock } from '@hexmill/arrow-io/cell-block';
import { createEncoder } from '@hexmill/arrow-io/write/formats';
import type { BlockEncoder, Piece } from '@hexmill/arrow-io/write/table-format';
import { Recent } from '../run/recent.js';
import { type Parcel, parcel, type TaskContext } from '../run/task.js';
import type { Encoding } from './task-size.js';

const encoders = new Recent<Promise<BlockEncoder>>();

export async function* encodeTask(
  { block, encoding }: { block: CellBlock; encoding: Encoding },
  { allocate }: TaskContext,
): AsyncGenerator<Parcel<Piece>> {
  const encoder = await encoders.get(encoding, () => createEncoder(encoding.format, encoding.layout));
  for (const piece of encoder.encode(block, allocate)) yield parcel(piece, piece.bytes);
}
