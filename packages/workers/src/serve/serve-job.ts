// One connection's job: its request becomes a call of the library, and all that the call gives or says becomes frames.
import { labelled, type Source } from '@hexmill/arrow-io/scan/source';
import { HexmillError } from '@hexmill/core/errors';
import type { ReportOptions } from '../pipeline/report.js';
import type { Pool } from '../run/pool.js';
import type { Connection } from './connection.js';
import type { Frame, JobRequest } from './frames.js';
import { VERBS } from './verbs.js';

export async function serveJob(connection: Connection, pool: Pool): Promise<void> {
  const { send, signal } = connection;
  try {
    const request = await connection.receive<JobRequest>();
    const { verb, options, output } = request.header;
    const { source, ...otherSources } = sourcesOf(request, connection);
    const reports: ReportOptions = {
      onProgress: (progress) => void send({ kind: 'progress', ...progress }),
      onWarning: (warning) => void send({ kind: 'warning', ...warning }),
    };
    const running = { signal, ...reports, ...(options.workers === undefined && { pool }) };
    const all = { ...options, ...otherSources, ...running };
    await send({ kind: 'end', result: await VERBS[verb]({ source, options: all as never, output, connection }) });
  } catch (error) {
    const bug = `This is a bug; please report it.\n${(error as Error)?.stack ?? error}`;
    const { code, message } = error instanceof HexmillError ? error : { code: 'INTERNAL', message: bug };
    await send({ kind: 'failure', code, message });
  }
  connection.finish();
}

function sourcesOf({ header, buffers }: Frame<JobRequest>, connection: Connection): Record<string, Source> {
  const sources = Object.entries(header.sources).map(([name, given]) => {
    if ('paths' in given) return [name, given.paths];
    const first = new Uint8Array(buffers[given.buffer]);
    return [name, labelled(given.continues ? streamOf(name, first, connection) : first, `the ${name}`)];
  });
  return Object.fromEntries(sources);
}

/** It asks one step ahead, so that Python makes the next bytes while these are read. */
async function* streamOf(source: string, first: Uint8Array, connection: Connection): AsyncGenerator<Uint8Array> {
  for (let bytes: Uint8Array | undefined = first; bytes; ) {
    void connection.send({ kind: 'want', source });
    yield bytes;
    const [next] = (await connection.receive(source)).buffers;
    bytes = next && new Uint8Array(next);
  }
}
