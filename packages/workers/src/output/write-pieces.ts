import type { EncodedChunk } from '@hexmill/arrow-io/formats/encoding';
import { createAssembler } from '@hexmill/arrow-io/formats/writers';
import type { Output } from '@hexmill/arrow-io/storage/output';
import type { Runner } from '../run/runner.js';
import type { Encoding } from './task-size.js';

/** Writes one whole file and commits it, or else discards it. Returns its size. */
export async function writePieces(
  runner: Runner,
  pieces: Iterable<EncodedChunk> | AsyncIterable<EncodedChunk>,
  { format, layout }: Encoding,
  sink: Output,
): Promise<{ rows: number; bytes: number }> {
  let rows = 0;
  let bytes = 0;
  const write = (chunks: Uint8Array[]): Promise<void> => {
    for (const chunk of chunks) bytes += chunk.byteLength;
    return runner.unlessAborted(sink.write(chunks));
  };
  try {
    const assembler = await createAssembler(format, layout);
    // The header waits for the first rows, so that a job refused at once leaves nothing on stdout.
    const header = assembler.start();
    for await (const piece of pieces) {
      await write([...header.splice(0), ...assembler.add(piece)]);
      rows += piece.rows;
      runner.recycle(piece.bytes);
    }
    await write([...header, ...assembler.finish()]);
    await sink.commit();
  } catch (error) {
    await sink.discard();
    throw error;
  }
  return { rows, bytes };
}
