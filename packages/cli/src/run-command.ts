import { isatty } from 'node:tty';
import { StreamOutput } from '@hexmill/arrow-io/storage/stream-output';
import { isClosedOutput } from '@hexmill/arrow-io/storage/write-error';
import { HexmillError, isCallersMistake } from '@hexmill/core/errors';
import { type MessageFlags, Messages } from './messages.js';
import { onStopSignal } from './relaunch.js';

export const EXIT_FAILURE = 1;
export const EXIT_USAGE = 2;

export interface CommandContext {
  /** Aborts on Ctrl-C and on a request to terminate. */
  readonly signal: AbortSignal;
  readonly messages: Messages;
}

/** Runs the body of a command, and turns the way it ends into a message and an exit code. */
export async function runCommand(flags: MessageFlags, body: (context: CommandContext) => Promise<void>): Promise<void> {
  const messages = new Messages(flags);
  const interruption = new AbortController();
  // Node forgets that nohup has it ignore a hangup. But nohup also takes both outputs off the terminal.
  const heedsHangup = isatty(1) || isatty(2);
  onStopSignal((name, count) => {
    if (name === 'SIGHUP' && !heedsHangup) return;
    if (count === 1) return interruption.abort(name);
    // A second Ctrl-C ends the process on the spot.
    process.removeAllListeners(name).kill(process.pid, name);
  });
  try {
    await body({ signal: interruption.signal, messages });
    messages.clear();
  } catch (error) {
    const { aborted, reason } = interruption.signal;
    const code = report(aborted ? new HexmillError('ABORTED', `Interrupted by ${reason}.`) : error, messages);
    // A read of stdin or a write to stdout that will never finish must not keep the process alive.
    process.stderr.write('', () => process.exit(code));
  }
}

/** Returns the exit code. */
function report(error: unknown, messages: Messages): number {
  // The reader has all it wants, as with `| head`.
  if (isClosedOutput(error)) {
    messages.clear();
    return 0;
  }
  messages.error(error);
  return error instanceof HexmillError && isCallersMistake(error) ? EXIT_USAGE : EXIT_FAILURE;
}

/** Writes a command's answer to stdout, and fails as a file would. */
export async function print(text: string): Promise<void> {
  const sink = new StreamOutput(process.stdout);
  await sink.write([Buffer.from(`${text}\n`)]);
  await sink.commit();
}
