import { setImmediate as nextTurn } from 'node:timers/promises';
import { HexmillError } from '@hexmill/core/errors';
import type { CellBlock } from '../batch/batch.js';
import type { OutputFormat, TableLayout } from '../formats/encoding.js';
import { createAssembler, createEncoder } from '../formats/writers.js';
import { type Destination, type OutputOptions, openOutput } from '../storage/output.js';

export interface WriteTableOptions extends OutputOptions {
  readonly format: OutputFormat;
  readonly layout: TableLayout;
}

/** Encodes and writes a whole table on this thread, and gives the number of its rows. */
export async function writeTable(
  blocks: Iterable<CellBlock> | AsyncIterable<CellBlock>,
  destination: Destination,
  options: WriteTableOptions,
): Promise<number> {
  const { format, layout, signal } = options;
  const [encoder, assembler] = await Promise.all([createEncoder(format, layout), createAssembler(format, layout)]);
  const sink = await openOutput(destination, options);
  const discard = (): Promise<void> => sink.discard();
  signal?.addEventListener('abort', discard);
  // Each piece is written before the next is encoded, so one buffer serves them all.
  let buffer = new ArrayBuffer(0);
  const allocate = (byteLength: number): ArrayBuffer => {
    if (byteLength > buffer.byteLength) buffer = new ArrayBuffer(2 * byteLength);
    return buffer;
  };
  let rows = 0;
  try {
    await sink.write(assembler.start());
    for await (const block of blocks) {
      for (const piece of encoder.encode(block, allocate)) {
        // A write may finish without a turn of the event loop, in which alone a signal can arrive.
        if (signal) await nextTurn(undefined, { signal });
        await sink.write(assembler.add(piece));
        rows += piece.rows;
      }
    }
    await sink.write(assembler.finish());
    signal?.throwIfAborted();
    await sink.commit();
    return rows;
  } catch (error) {
    await discard();
    throw signal?.aborted ? new HexmillError('ABORTED', 'the job was stopped.', { cause: signal.reason }) : error;
  } finally {
    signal?.removeEventListener('abort', discard);
  }
}
