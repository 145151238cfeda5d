// The two things that a task runs on a batch: operators, one after another, and then a sink.
import type { Batch, CellBatch } from '@hexmill/arrow-io/batch/batch';
import type { Allocate } from '@hexmill/arrow-io/batch/bytes';
import type { Problem } from '@hexmill/arrow-io/batch/types';
import type { OrdinalRange } from '@hexmill/core/tiler/fill-spec';
import type { Shape } from '@hexmill/core/tiler/shape';
import type { Load } from '@hexmill/core/tiler/tiler';
import type { TaskOutput } from '../run/task.js';
import type { RowRange } from './row-range.js';

/** Turns a batch into any number of others, in the order of the output. */
export type Operator = (batch: Batch, task: TaskContext) => Iterable<Portion>;

export interface Portion {
  readonly batch: Batch;
  /** In a pass that is limited to ranges: the one that it lies in. */
  readonly unit?: number;
  /** How much of the operator's input is done once this is, from 0 to 1; all of it by default. */
  readonly share?: number;
  /** Set if the batch is still the operator's input, for another task to take up. Only the first operator may defer. */
  readonly deferred?: Deferral;
}

export interface Deferral {
  /** In tasks: this one's work, and that of all the deferrals of the batch. */
  readonly load: number;
  readonly wholeLoad: number;
  readonly tile?: Tile;
}

/** A stretch of one heavy feature, whose shape all threads share. */
export interface Tile {
  readonly shape: Shape;
  readonly range: OrdinalRange;
  /** For an operator that shares the feature's values: whether by area. */
  readonly hasArea?: boolean;
}

export interface TaskContext {
  readonly checks: Checks;
  /** The parts of the output that are wanted. */
  readonly ranges: readonly RowRange[];
  /** The most that one task should do; null in a task that was handed its work, and must do all of it. */
  readonly limits: Load | null;
  readonly tile?: Tile;
}

/** Where an operator reports what is wrong or odd about a row of a batch. */
export interface Checks {
  /** Throws, unless invalid rows are to be skipped. */
  refuse(batch: Batch, row: number, problem: Problem): void;
  /** The flags are those of `SHAPE_NOTES`. */
  note(batch: Batch, row: number, flags: number): void;
}

/** Makes one task's partial results, which reach the coordinator in the order of the output. */
export interface Sink<Result> {
  /** Cuts a batch that stands for `rows` rows into a task's worth each; null if it is no more than that. */
  share?(batch: CellBatch, rows: number): Iterable<Share> | null;
  add(portion: Portion, task: TaskContext & { readonly allocate: Allocate }): Iterable<TaskOutput<Result>>;
  finish?(): Iterable<TaskOutput<Result>>;
}

export interface Share {
  /** Valid until the next is asked for. */
  readonly batch: CellBatch;
  readonly rows: number;
  /** In tasks. */
  readonly load: number;
}
