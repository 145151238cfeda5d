import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { BlockEncoder, EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import { createEncoder } from '@hexmill/arrow-io/formats/writers';
import { Recent } from '../run/recent.js';
import { parcel, type TaskContext, type TaskOutput } from '../run/task.js';
import type { Encoding } from './task-size.js';

const encoders = new Recent<Promise<BlockEncoder>>();

export async function* encodeTask(
  { block, encoding }: { block: CellBlock; encoding: Encoding },
  { allocate }: TaskContext,
): AsyncGenerator<TaskOutput<EncodedChunk>> {
  const encoder = await encoders.get(encoding, () => createEncoder(encoding.format, encoding.layout));
  for (const piece of encoder.encode(block, allocate)) yield parcel(piece, piece.bytes);
}
