export interface Settings {
  /** False when tuning: measure this build alone, and leave each target that needs a peer or the release unmeasured. */
  readonly peers: boolean;
  /** Run at a small scale, to show that the suite works. Such figures are never published. */
  readonly smoke: boolean;
  /** An empty folder for the suite's outputs, deleted afterwards. */
  readonly scratch: string;
}

export type Goal = { readonly atLeast: number } | { readonly atMost: number };

/** Memory counts as flat if a far larger job peaks at no more than this many times as much. */
export const FLAT_MEMORY = 1.25;

export interface Target {
  /** What is measured, and against what: "Brazil, res 9: speed against h3o". */
  readonly work: string;
  /** Null if it could not be measured. */
  readonly value: number | null;
  /** Set when a peer ran out of time, so that the true value is higher. */
  readonly isLowerBound?: boolean;
  /** Follows the number as it is: "x", "%", " MB". */
  readonly unit: string;
  readonly goal: Goal;
}

interface Measured {
  readonly title: string;
  readonly value: number | null;
}

function worstOf(
  work: string,
  jobs: readonly Measured[],
  faults: readonly string[],
  pick: typeof Math.min,
): Pick<Target, 'work' | 'value'> {
  const value = pick(...jobs.map((job) => job.value ?? Number.NaN));
  const worst = jobs.find((job) => job.value === value);
  return worst && faults.length === 0 ? { work: `${work} (worst: ${worst.title})`, value } : { work, value: null };
}

/** For a target that every job must meet. Unknown if one of them failed or has no value, since it may be the worst. */
export function leastOf(
  work: string,
  jobs: readonly Measured[],
  faults: readonly string[],
): Pick<Target, 'work' | 'value'> {
  return worstOf(work, jobs, faults, Math.min);
}

export function greatestOf(
  work: string,
  jobs: readonly Measured[],
  faults: readonly string[],
): Pick<Target, 'work' | 'value'> {
  return worstOf(work, jobs, faults, Math.max);
}

export interface Table {
  readonly caption: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Findings {
  readonly targets: readonly Target[];
  /** The first is the one that docs/performance.md shows, if it has a place for this suite. */
  readonly tables: readonly Table[];
  /** Sentences to print under the tables. */
  readonly notes?: readonly string[];
  /** Of the peers that ran, by name. */
  readonly versions?: Readonly<Record<string, string>>;
  /** Jobs that failed or gave a wrong result. Any of them fails the benchmark, and keeps the findings off the page. */
  readonly faults?: readonly string[];
}

/** Each file in bench/suites exports one as `suite`; the file's name is the suite's name. */
export interface Suite {
  readonly title: string;
  /** Throws if hexmill gives a wrong result. */
  run(settings: Settings): Promise<Findings>;
}
