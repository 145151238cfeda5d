import type { CellBlock } from '@hexmill/arrow-io/batch/batch';
import type { PropertyField } from '@hexmill/arrow-io/batch/types';
import type { OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { UNKNOWN_ORIGIN } from '@hexmill/arrow-io/tables/stored-metadata';
import { writeTable } from '@hexmill/arrow-io/write/write-table';
import { parseHexId } from '@hexmill/core/cells/id-text';
import { checkOptions, RUN_RULES, SWITCH } from '../options.js';
import { formatOf } from '../output/destination.js';
import { type CellReference, describeCell } from './describe-cell.js';
import { FORMAT_RULE } from './options.js';
import { checkIsFile, encodingOf } from './table-job.js';

export interface DrawCellOptions {
  /** By default, what the path's extension says, or `geojson` for a stream. */
  readonly format?: OutputFormat;
  /** Replaces existing output. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
}

const FIELDS: readonly PropertyField[] = [
  { name: 'role', type: { kind: 'string' } },
  { name: 'res', type: { kind: 'int', bits: 32, signed: true } },
];

/** Writes the outlines of a cell and of its parent, ring and children, each with its `role`. */
export async function drawCellTo(
  reference: CellReference,
  destination: Destination,
  options: DrawCellOptions = {},
): Promise<void> {
  checkOptions(options, { format: FORMAT_RULE, force: SWITCH, signal: RUN_RULES.signal });
  checkIsFile(destination);
  const format = formatOf(destination, options.format ?? (typeof destination === 'string' ? undefined : 'geojson'));
  const { cell, res, parent, ring, children } = describeCell(reference);
  // Largest first, so that a map draws the small ones on top.
  const blocks = [
    blockOfRole(parent ? [parent] : [], 'parent', res - 1),
    blockOfRole(ring, 'ring', res),
    blockOfRole([cell], 'cell', res),
    blockOfRole(children, 'child', res + 1),
  ].filter(({ cover }) => cover.length > 0);
  const encoding = encodingOf(
    format,
    { geometry: 'polygon' },
    { feature: false, properties: FIELDS, metadata: UNKNOWN_ORIGIN },
  );
  await writeTable(blocks, destination, { ...options, ...encoding });
}

function blockOfRole(cells: readonly string[], role: string, res: number): CellBlock {
  const ids = new Uint32Array(2 * cells.length);
  for (const [entry, cell] of cells.entries()) parseHexId(cell, ids, 2 * entry);
  return {
    cover: { length: cells.length, ids, fractions: null },
    expandTo: null,
    runOffsets: Int32Array.of(0, cells.length),
    runFeatures: new Float64Array(1),
    runProperties: [[role], [res]],
  };
}
