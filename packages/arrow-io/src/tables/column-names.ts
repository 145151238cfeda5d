import { HexmillError } from '@hexmill/core/errors';
import { listNames, quote } from '../problems.js';
import type { TableFile } from './table-file.js';

/** A column that a command needs, and how to find it when the user names none. */
export interface Role {
  /** What it holds, in the plural. */
  readonly content: string;
  readonly flag: string;
  /** The usual names, best first, in lower case and with only their letters and digits. */
  readonly usual: readonly RegExp[];
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The name itself if it is there, or else those that differ from it only in letter case. */
export function namesLike(names: readonly string[], wanted: string): string[] {
  return names.includes(wanted) ? [wanted] : names.filter((name) => name.toLowerCase() === wanted.toLowerCase());
}

/** The names that fit best: those like the one that was given, or else the usual ones. */
export function matchingNames(names: readonly string[], role: Role, given: string | undefined): string[] {
  if (given !== undefined) return namesLike(names, given);
  const best = role.usual.find((pattern) => names.some((name) => pattern.test(plain(name))));
  return names.filter((name) => best?.test(plain(name)));
}

export function columnFor({ name, names }: TableFile, role: Role, given: string | undefined): string {
  const found = matchingNames(names, role, given);
  if (found.length === 1) return found[0];
  const choose = `Name one with ${role.flag}: ${listNames(found.length > 0 ? found : names)}.`;
  if (found.length > 1) {
    throw new HexmillError('AMBIGUOUS_INPUT', `${name}: several columns may hold the ${role.content}. ${choose}`);
  }
  const problem =
    given === undefined ? `no column has a usual name for ${role.content}` : `there is no column ${quote(given)}`;
  throw new HexmillError('INVALID_OPTION', `${name}: ${problem}. ${choose}`);
}
