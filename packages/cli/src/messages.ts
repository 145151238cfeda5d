import { nameOf } from '@hexmill/arrow-io/storage/address';
import { HexmillError } from '@hexmill/core/errors';
import type { Progress, Warning } from '@hexmill/workers/pipeline/report';
import { duration, inBrief } from './numbers.js';

export interface MessageFlags {
  readonly quiet?: boolean;
  readonly json?: boolean;
}

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** A shorter job shows no progress at all. */
const FIRST_PROGRESS_MILLIS = 500;
const JSON_PROGRESS_MILLIS = 1000;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Everything that a command says besides its data: text for people, or with `--json` one object a line. */
export class Messages {
  private barShown = false;
  private nextProgress = performance.now() + FIRST_PROGRESS_MILLIS;

  constructor(
    private readonly flags: MessageFlags,
    private readonly terminal: Terminal = process.stderr,
  ) {}

  readonly onProgress = (progress: Progress): void => {
    if (this.flags.quiet || performance.now() < this.nextProgress) return;
    if (this.flags.json) {
      this.nextProgress = performance.now() + JSON_PROGRESS_MILLIS;
      this.say('progress', progress, '');
    } else if (this.terminal.isTTY) {
      // A line that wrapped could not be drawn over.
      this.terminal.write(CLEAR_LINE + progressLine(progress).slice(0, (this.terminal.columns || 80) - 1));
      this.barShown = true;
    }
  };

  readonly onWarning = (warning: Warning): void => {
    this.say('warning', warning, `hexmill: warning: ${warning.message}`);
  };

  summary(fields: object, line: string): void {
    if (!this.flags.quiet || this.flags.json) this.say('summary', fields, line);
  }

  /** A foreseen error is a line; a bug also gets its stack. */
  error(error: unknown): void {
    if (error instanceof HexmillError) {
      const message = withoutSecrets(error.message);
      this.say('error', { code: error.code, message }, `hexmill: ${message}`);
      return;
    }
    const message = (error instanceof Error && error.stack) || String(error);
    this.say('error', { code: 'INTERNAL', message }, `hexmill: this is a bug; please report it.\n${message}`);
  }

  /** Takes the progress bar off the screen. */
  clear(): void {
    if (this.barShown) this.terminal.write(CLEAR_LINE);
    this.barShown = false;
  }

  private say(type: string, fields: object, text: string): void {
    this.clear();
    this.terminal.write(`${this.flags.json ? JSON.stringify({ type, ...fields }) : printable(text)}\n`);
  }
}

/** A signed URL in the wrong place on the command line is quoted back as a bad value. */
function withoutSecrets(message: string): string {
  return message.replace(/(?<=["'])https?:\/\/[^\s"']+/gi, (url) => nameOf(url));
}

/** Messages quote the input, whose control characters must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function progressLine({ phase, cells, done, seconds }: Progress): string {
  const parts: string[] = [phase];
  if (done !== null) {
    const bar = '#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    parts[0] += ` [${bar}] ${Math.floor(100 * done)}%`;
  }
  if (cells > 0 && seconds > 0) parts.push(`${inBrief(cells)} cells`, `${inBrief(cells / seconds)}/s`);
  if (done) parts.push(`${duration((seconds * (1 - done)) / done)} left`);
  return parts.join('  ');
}
