import type { Workload } from '../workloads/workloads.js';

/** Makes a cached file if need be, and gives its path. */
export type InputFile = () => Promise<string>;

type Value = string | number | true | readonly string[];

/** As the library names them. They become flags for the command, and keyword arguments for a peer. */
export type Options = Readonly<Record<string, Value>>;

/** One command from file to file, described so that any tool can be given it. */
export interface WholeJob {
  /** Unlike that of any other job. */
  readonly title: string;
  readonly command: string;
  readonly input: InputFile;
  /** An option that names a second input is an `InputFile`. */
  readonly options: Readonly<Record<string, Value | InputFile>>;
  /** Parquet by default. `number` is printed on stdout. */
  readonly output?: 'csv' | 'geojson' | 'html' | 'dataset' | 'number';
  /** How far apart two tools' values may be, for columns that are not exact. */
  readonly tolerances?: Readonly<Record<string, number>>;
  /** What the input holds, so that a feature can be filled by itself. */
  readonly features?: Workload;
}

/** A job with its files in place. */
export interface Invocation {
  readonly command: string;
  readonly source: string;
  /** Null for a job that prints its answer. */
  readonly output: string | null;
  readonly options: Options;
}

export function outputName({ output }: WholeJob, stem: string): string {
  return output === 'dataset' ? `${stem}/` : `${stem}.${output ?? 'parquet'}`;
}

export async function invocationOf(job: WholeJob, output: string): Promise<Invocation> {
  const options: Record<string, Value> = {};
  for (const [name, value] of Object.entries(job.options)) {
    options[name] = typeof value === 'function' ? await value() : value;
  }
  return { command: job.command, source: await job.input(), output: job.output === 'number' ? null : output, options };
}

export function flagsOf(options: Options): string[] {
  return Object.entries(options).flatMap(([name, value]) => [
    `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    ...(value === true ? [] : [String(value)]),
  ]);
}
