import { locate } from '@hexmill/core/errors';
import { BINARY } from '../batch/types.js';
import { VectorBuilder } from '../batch/values.js';
import type { Vector } from '../batch/vector.js';
import { featureTooLarge, MAX_FEATURE_BYTES } from '../limits.js';
import { SPLIT_BYTES, SPLIT_ROWS } from './table.js';

/** Gathers the records of a file as they are stored, for a worker to decode. */
export class RecordPacker {
  private records = new VectorBuilder(BINARY);
  private added = 0;

  constructor(private readonly name: string) {}

  get length(): number {
    return this.records.length;
  }

  /** Call it before reading a record whose length the file claims. */
  checkSize(bytes: number): void {
    if (bytes > MAX_FEATURE_BYTES) throw locate(featureTooLarge(), `${this.name}, feature ${this.added}`);
  }

  /** Returns whether there is now enough for a split. */
  add(record: Uint8Array): boolean {
    this.checkSize(record.length);
    this.records.addBytes(record, 0, record.length);
    this.added++;
    return this.length >= SPLIT_ROWS || this.records.byteLength >= SPLIT_BYTES;
  }

  cut(): Vector {
    const records = this.records.finish();
    this.records = new VectorBuilder(BINARY);
    return records;
  }
}
