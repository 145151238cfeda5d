// The one loop that writes a file, be it a whole output or a part of a dataset.
import type { EncodedChunk, Encoding } from '@hexmill/arrow-io/formats/encoding';
import { createAssembler } from '@hexmill/arrow-io/formats/writers';
import type { Output } from '@hexmill/arrow-io/storage/output';
import { StreamOutput } from '@hexmill/arrow-io/storage/stream-output';
import type { Runner } from '../run/runner.js';
import type { Counts } from './pass.js';

export interface Outcome extends Counts {
  readonly seconds: number;
}

/** Writes one whole file and commits it, or else discards it. Returns its size. */
export async function writeFile(
  runner: Runner,
  chunks: Iterable<EncodedChunk> | AsyncIterable<EncodedChunk>,
  { format, layout }: Encoding,
  output: Output,
): Promise<{ rows: number; bytes: number }> {
  let rows = 0;
  let bytes = 0;
  const write = (parts: Uint8Array[]): Promise<void> => {
    for (const part of parts) bytes += part.byteLength;
    return runner.unlessAborted(output.write(parts));
  };
  try {
    const assembler = await createAssembler(format, layout);
    // The header waits for the first rows, so that a job refused at once leaves nothing on stdout.
    const header = assembler.start();
    for await (const chunk of chunks) {
      await write([...header.splice(0), ...assembler.add(chunk)]);
      rows += chunk.rows;
      runner.recycle(chunk.bytes);
    }
    await write([...header, ...assembler.finish()]);
    await commitOutput(runner, output);
  } catch (error) {
    await output.discard();
    throw error;
  }
  return { rows, bytes };
}

/** A stream may take for ever to finish. A file is soon under its name, and then the job has not been aborted. */
export function commitOutput(runner: Runner, output: Output): Promise<void> {
  return output instanceof StreamOutput ? runner.unlessAborted(output.commit()) : output.commit();
}
