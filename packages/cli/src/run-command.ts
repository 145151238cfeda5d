import { HexmillError, isCallersMistake } from '@hexmill/core/errors';
import { type MessageFlags, Messages } from './messages.js';

export const EXIT_FAILURE = 1;
export const EXIT_USAGE = 2;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface CommandContext {
  /** Aborts on Ctrl-C and on a request to terminate. */
  readonly signal: AbortSignal;
  readonly messages: Messages;
}

/** Runs the body of a command, and turns the way it ends into a message and an exit code. */
export async function runCommand(flags: MessageFlags, body: (context: CommandContext) => Promise<void>): Promise<void> {
  const messages = new Messages(flags);
  const interruption = new AbortController();
  // `once`, so that a second Ctrl-C ends the process on the spot.
  for (const name of STOP_SIGNALS) process.once(name, () => interruption.abort(name));
  try {
    await body({ signal: interruption.signal, messages });
    messages.clear();
  } catch (error) {
    const { aborted, reason } = interruption.signal;
    messages.error(aborted ? new HexmillError('ABORTED', `Interrupted by ${reason}.`) : error);
    const mistake = !aborted && error instanceof HexmillError && isCallersMistake(error);
    // A read of stdin or a write to stdout that will never finish must not keep the process alive.
    process.stderr.write('', () => process.exit(mistake ? EXIT_USAGE : EXIT_FAILURE));
  }
}
