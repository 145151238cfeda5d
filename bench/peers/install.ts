import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs the commands that install a peer. A failure is printed and gives false: the peer then shows as missing. */
export async function install(what: string, commands: readonly (readonly string[])[]): Promise<boolean> {
  console.error(`Installing ${what}`);
  try {
    for (const [program, ...args] of commands) await promisify(execFile)(program, args, { maxBuffer: 1 << 26 });
    return true;
  } catch (error) {
    console.error(`Could not install ${what}: ${(error as Error).message.slice(-1000)}`);
    return false;
  }
}
