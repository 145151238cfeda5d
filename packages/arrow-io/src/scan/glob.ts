import picomatch from 'picomatch';
import { joinPath } from '../storage/address.js';
import type { Tree } from '../storage/tree.js';

export interface Match {
  readonly path: string;
  /** The names that lead to it from the last folder before any wildcard. */
  readonly below: readonly string[];
}

/** Such as `[*]`, which stands for that one character and so is no wildcard. */
const ESCAPED = /\[([*?[{])\]/g;

/**
 * The files and folders that fit a pattern, in order of name. No wildcard stands for a leading `.` or `_`. `enter` may
 * refuse a folder that is looked into.
 */
export async function matchGlob(
  pattern: string,
  wildcard: RegExp,
  tree: Tree,
  enter: (folder: string, names: readonly string[]) => Promise<void>,
): Promise<Match[]> {
  const steps = pattern.replace(/\/$/, '').split(process.platform === 'win32' ? /[\\/]/ : '/');
  const fixed = steps.findIndex((step, at) => at === steps.length - 1 || wildcard.test(step.replace(ESCAPED, '_')));
  const tests = steps.slice(fixed).map((step) => {
    const fits = wildcard.test(step)
      ? picomatch(step.replace(/[()|]/g, '\\$&'), { dot: true, nonegate: true })
      : () => false;
    return {
      isAnyDepth: step === '**',
      fits: (name: string) => name === step || (fits(name) && (/^[._]/.test(step) || !/^[._]/.test(name))),
    };
  });
  const matches: Match[] = [];

  /** `places` are the steps of the pattern that the next name may fit. */
  async function walk(
    folder: string,
    below: readonly string[],
    places: readonly number[],
    ancestors: readonly string[],
  ): Promise<void> {
    const real = await tree.realPath(folder);
    if (ancestors.includes(real)) return;
    const open = new Set(places);
    for (const at of open) if (tests[at].isAnyDepth && at + 1 < tests.length) open.add(at + 1);
    const names = (
      await tree.namesIn(
        folder,
        places.some((at) => tests[at].isAnyDepth),
      )
    ).sort();
    await enter(folder, names);
    for (const name of names) {
      const next = [...open].flatMap((at) =>
        !tests[at].fits(name) ? [] : tests[at].isAnyDepth ? [at, at + 1] : [at + 1],
      );
      const path = joinPath(folder, name);
      if (next.includes(tests.length)) matches.push({ path, below: [...below, name] });
      else if (next.length > 0 && (await tree.entryAt(path)).isFolder)
        await walk(path, [...below, name], next, [...ancestors, real]);
    }
  }

  await walk(fixed === 0 ? '.' : `${steps.slice(0, fixed).join('/').replace(ESCAPED, '$1')}/`, [], [0], []);
  return matches;
}
