/** Something that the caller should know, but that did not stop the job. */
export interface Warning {
  /** Stable, like an error's code. */
  readonly code: string;
  readonly message: string;
  /** How many features it concerns. */
  readonly count: number;
  /** The position in the input of the first of them; null if it is not about features. */
  readonly feature: number | null;
}

export interface Progress {
  /** A job that must count or plan first goes through its input twice, and starts from zero each time. */
  readonly phase: 'reading' | 'counting' | 'planning' | 'filling' | 'writing' | 'verifying';
  /** The rows so far. */
  readonly cells: number;
  /** An estimate, from 0 to 1, of how much of the phase is done; null where the size of the input is unknown. */
  readonly done: number | null;
  /** Since the phase began. */
  readonly seconds: number;
}

export interface ReportOptions {
  /** Called about ten times a second, and at the end of each phase. */
  readonly onProgress?: (progress: Progress) => void;
  /** By default, warnings go to `process.emitWarning`. */
  readonly onWarning?: (warning: Warning) => void;
}

const PROGRESS_MILLIS = 100;

export function warn({ onWarning }: ReportOptions, warning: Warning): void {
  if (onWarning) onWarning(warning);
  else process.emitWarning(warning.message, { type: 'HexmillWarning', code: warning.code });
}

/** Reports the progress of one phase, no more often than is useful. */
export class Meter {
  private readonly started = performance.now();
  private reported = this.started;

  constructor(
    private readonly phase: Progress['phase'],
    private readonly options: ReportOptions,
  ) {}

  update(cells: number, done: number | null): void {
    if (performance.now() - this.reported >= PROGRESS_MILLIS) this.report(cells, done);
  }

  finish(cells: number): void {
    this.report(cells, 1);
  }

  private report(cells: number, done: number | null): void {
    this.reported = performance.now();
    this.options.onProgress?.({ phase: this.phase, cells, done, seconds: (this.reported - this.started) / 1000 });
  }
}
