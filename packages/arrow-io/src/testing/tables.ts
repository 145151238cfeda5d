import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { CoverBuilder } from '@hexmill/core/cells/cover';
import { cellToChildren, h3IndexToSplitLong } from 'h3-js';
import { onTestFinished } from 'vitest';
import { type CellBatch, NO_ORIGIN, numbersFrom } from '../batch/batch.js';
import { flatColumn } from '../batch/column.js';
import type { TableLayout } from '../batch/layout.js';
import { type Field, STRING } from '../batch/types.js';
import { vectorFrom } from '../batch/values.js';
import { createAssembler, createEncoder } from '../formats/writers.js';
import { openOutput } from '../storage/output.js';

export function layoutOf(changes: Partial<TableLayout> = {}): TableLayout {
  const metadata = { format: 1, res: 9, mode: 'center', edges: 'planar', compact: false } as const;
  return { id: 'int64', feature: true, fraction: false, properties: [], geometry: null, metadata, ...changes };
}

export interface Run {
  feature: number;
  cells: string[];
  fractions?: number[];
  values?: unknown[];
}

/** Values with no field are text. */
export function batchOf(runs: Run[], expandTo: number | null, fields: readonly Field[] = []): CellBatch {
  const cover = new CoverBuilder(runs.some((run) => run.fractions));
  const offsets = [0];
  for (const { cells, fractions } of runs) {
    cells.forEach((cell, index) => {
      const [low, high] = h3IndexToSplitLong(cell);
      cover.add(high, low, fractions?.[index] ?? 1);
    });
    offsets.push(cover.length);
  }
  const { length } = runs;
  return {
    length,
    numbers: numbersFrom(0, length),
    origin: NO_ORIGIN,
    columns: Array.from({ length: runs[0]?.values?.length ?? fields.length }, (_, column) =>
      flatColumn(vectorFrom(fields[column]?.type ?? STRING, length, (row) => runs[row].values[column])),
    ),
    features: Float64Array.from(runs, (run) => run.feature),
    cells: { cover, expandTo, offsets: Int32Array.from(offsets) },
  };
}

/** Runs that become a batch once the types of their values are known. */
export const blockOf = (runs: Run[], expandTo: number | null) => (fields: readonly Field[]) =>
  batchOf(runs, expandTo, fields);

export async function writeTable(blocks, destination, { format, layout }) {
  const [encoder, assembler] = await Promise.all([createEncoder(format, layout), createAssembler(format, layout)]);
  const output = await openOutput(destination);
  await output.write(assembler.start());
  for (const block of blocks) {
    for (const chunk of encoder.encode(block(layout.properties)))
      await output.write(assembler.add(structuredClone(chunk)));
  }
  await output.write(assembler.finish());
  await output.commit();
}

/** The rows that runs stand for, by h3-js: cell in hex, feature, fraction, values. */
export function rowsOf(runs: Run[], expandTo: number | null) {
  return runs.flatMap(({ feature, cells, fractions, values = [] }) =>
    cells.flatMap((entry, index) =>
      (expandTo === null ? [entry] : cellToChildren(entry, expandTo)).map((cell) => ({
        cell,
        feature,
        fraction: fractions?.[index] ?? 1,
        values,
      })),
    ),
  );
}

/** A folder that is removed when the running test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'hexmill-write-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const duckdb = DuckDBInstance.create(':memory:', { threads: '1' }).then((instance) => instance.connect());

export async function query(sql: string) {
  const connection = await duckdb;
  return (await connection.runAndReadAll(sql)).getRowsJS();
}
