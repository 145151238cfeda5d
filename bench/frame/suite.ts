export interface Settings {
  /** False when tuning: measure hexmill alone, and leave each target that needs a peer unmeasured. */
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

export interface Table {
  readonly caption: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Findings {
  readonly targets: readonly Target[];
  readonly tables: readonly Table[];
  /** Sentences to print under the tables. */
  readonly notes?: readonly string[];
  /** Of the peers that ran, by name. */
  readonly versions?: Readonly<Record<string, string>>;
}

/** Each file in bench/suites exports one as `suite`; the file's name is the suite's name. */
export interface Suite {
  readonly title: string;
  /** Throws if hexmill gives a wrong result. */
  run(settings: Settings): Promise<Findings>;
}
