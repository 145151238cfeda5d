import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { cellForEachRow, NO_ORIGIN, numbersFrom } from '@hexmill/arrow-io/batch/batch';
import { flatColumn } from '@hexmill/arrow-io/batch/column';
import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/batch/layout';
import type { Field } from '@hexmill/arrow-io/batch/types';
import { vectorFrom } from '@hexmill/arrow-io/batch/values';
import type { OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { createEncoder } from '@hexmill/arrow-io/formats/writers';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { parseHexId } from '@hexmill/core/cells/id-text';
import { checkOptions, FORMAT_RULE, RUN_RULES, SWITCH } from '../options.js';
import { encodingOf } from '../pipeline/command.js';
import { formatOf, withOutput, writeFile } from '../pipeline/write.js';
import { type CellReference, describeCell } from './describe-cell.js';

export interface DrawCellOptions {
  /** By default, what the path's extension says, or `geojson` for a stream. */
  readonly format?: OutputFormat;
  /** Replaces existing output. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
}

const FIELDS: readonly Field[] = [
  { name: 'role', type: { kind: 'string' } },
  { name: 'res', type: { kind: 'int', bits: 32, signed: true } },
];

/** Writes the outlines of a cell and of its parent, ring and children, each with its `role`. */
export function drawCellTo(
  reference: CellReference,
  destination: Destination,
  options: DrawCellOptions = {},
): Promise<void> {
  function check(): { format: OutputFormat; batch: CellBatch } {
    checkOptions(options, { format: FORMAT_RULE, force: SWITCH, signal: RUN_RULES.signal });
    const format = formatOf(destination, options.format ?? (typeof destination === 'string' ? undefined : 'geojson'));
    return { format, batch: familyOf(reference) };
  }
  return withOutput(null, destination, options, check, async (job, output, { format, batch }) => {
    const columns = { feature: false, fraction: false, properties: FIELDS, metadata: UNKNOWN_ORIGIN };
    const encoding = encodingOf(format, columns, { geometry: 'polygon' });
    await writeFile(job.runner, (await createEncoder(format, encoding.layout)).encode(batch), encoding, output);
  });
}

/** Largest first, so that a map draws the small ones on top. */
function familyOf(reference: CellReference): CellBatch {
  const { cell, res, parent, ring, children } = describeCell(reference);
  const rows = [
    ...(parent ? [[parent, 'parent', res - 1] as const] : []),
    ...ring.map((id) => [id, 'ring', res] as const),
    [cell, 'cell', res] as const,
    ...children.map((id) => [id, 'child', res + 1] as const),
  ];
  const { length } = rows;
  const ids = new Uint32Array(2 * length);
  for (const [row, [id]] of rows.entries()) parseHexId(id, ids, 2 * row);
  const columns = FIELDS.map(({ type }, at) => flatColumn(vectorFrom(type, length, (row) => rows[row][at + 1])));
  return { length, numbers: numbersFrom(0, length), origin: NO_ORIGIN, columns, cells: cellForEachRow(ids) };
}
