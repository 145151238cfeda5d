import { HexmillError } from '@hexmill/core/errors';
import { type AccessOptions, isS3, joinPath, nameOf } from '../address.js';
import type { RemoteLocator } from '../location.js';
import type { Tree, TreeEntry } from '../tree.js';
import { parseAddress } from './aws.js';
import { list } from './bucket.js';
import { locateRemote } from './open.js';
import { isRefusal } from './request.js';
import { sessionOf } from './session.js';

const FOLDER: TreeEntry = { isFolder: true, size: null };

/** Shows keys as folders and files. It remembers its listings, so a file that was listed costs no request. */
export class RemoteTree implements Tree {
  private readonly entries = new Map<string, TreeEntry>();
  private readonly listed = new Map<string, Set<string>>();

  constructor(private readonly options: AccessOptions) {}

  async entryAt(path: string): Promise<TreeEntry> {
    const entry = this.entries.get(path) ?? (await this.find(path));
    this.entries.set(path, entry);
    return entry;
  }

  async namesIn(path: string, isDeep = false): Promise<string[]> {
    const folder = await this.realPath(path);
    if (!this.listed.has(folder)) {
      const found = await list(folder, sessionOf(this.options), isDeep);
      this.listed.set(folder, new Set());
      for (const { path: inner, locator } of found) this.add(folder, inner, locator, isDeep);
    }
    return [...(this.listed.get(folder) as Set<string>)];
  }

  async realPath(path: string): Promise<string> {
    return path.replace(/^s3/i, 's3').replace(/\/$/, '');
  }

  private async find(path: string): Promise<TreeEntry> {
    let refusal: unknown;
    if (!isS3(path) || !/^$|\/$/.test(parseAddress(path).key)) {
      try {
        return fileEntry(await locateRemote(path, this.options));
      } catch (error) {
        if (!isS3(path) || !isRefusal(error, 403, 404)) throw error;
        refusal = error;
      }
    }
    const names = await this.namesIn(path, true).catch((error) => {
      throw isRefusal(error, 403) ? (refusal ?? error) : error;
    });
    if (names.length > 0) return FOLDER;
    throw (
      refusal ?? new HexmillError('INPUT_NOT_FOUND', `${nameOf(path)}: there is nothing under that prefix. Check it.`)
    );
  }

  private add(root: string, path: string, locator: RemoteLocator | null, isDeep: boolean): void {
    const names = path.replace(/\/$/, '').split('/');
    if (locator && names.includes('')) {
      throw new HexmillError(
        'UNSUPPORTED_INPUT',
        `${locator.name}: its key has a folder with no name. Name the file as an input, or rename it.`,
      );
    }
    let folder = root;
    for (const [depth, name] of names.entries()) {
      if (/^\.{0,2}$/.test(name)) return;
      this.listed.get(folder)?.add(name);
      folder = joinPath(folder, name);
      if (locator && depth === names.length - 1) {
        if (!this.entries.has(folder)) this.entries.set(folder, fileEntry(locator));
      } else {
        this.entries.set(folder, FOLDER);
        if (isDeep && !this.listed.has(folder)) this.listed.set(folder, new Set());
      }
    }
  }
}

function fileEntry(locator: RemoteLocator): TreeEntry {
  return { isFolder: false, size: Number.isNaN(locator.size) ? null : locator.size, locator };
}
