// Writing to a bucket.
import { type AccessOptions, checkWritable } from '../address.js';
import { mapAtOnce } from '../at-once.js';
import type { Output, OutputOptions, Storage } from '../contracts.js';
import { ask, headersOf, list, listUploads } from './bucket.js';
import { locateRemote } from './open.js';
import { nullIfMissing } from './request.js';
import { sessionOf } from './session.js';
import { Upload } from './upload.js';

export function openUpload(address: string, options: OutputOptions): Promise<Output> {
  checkWritable(address);
  return Upload.open(address, options, true);
}

/** A bucket has no folders to make or remove, and each object appears whole. */
export function bucketStorage(root: string, { anonymous, signal }: AccessOptions): Storage {
  checkWritable(root);
  const options = { anonymous, signal };
  const session = sessionOf(options);
  return {
    async sizeOf(path) {
      const headers = await headersOf(path, session);
      return headers && Number(headers['content-length']);
    },
    locate: (path) => locateRemote(path, options).catch(nullIfMissing),
    textOf: async (path) => (await ask(path, { method: 'GET' }, session).catch(nullIfMissing))?.text ?? null,
    async namesIn(folder) {
      const names = (await list(folder, session, false)).map(({ path }) => path.split('/')[0]);
      return [...new Set(names)].filter((name) => !/^\.{0,2}$/.test(name));
    },
    create: (path, force) => Upload.open(path, { ...options, force }, false),
    touch: async (path) => void (await ask(path, { method: 'PUT', body: new Uint8Array() }, session)),
    remove: async (path) => void (await ask(path, { method: 'DELETE' }, session).catch(nullIfMissing)),
    makeFolder: async () => {},
    removeIfEmpty: async () => {},
    async removeUnfinished(folder, isDoomed) {
      // They add no rows, so a role that may not list or abort them can still finish a dataset.
      const uploads = await listUploads(folder, session).catch(() => []);
      await mapAtOnce(
        uploads.filter(({ address }) => isDoomed(address.slice(address.lastIndexOf('/') + 1))),
        ({ address, uploadId }) => ask(address, { method: 'DELETE', query: { uploadId } }, session).catch(() => {}),
      );
    },
  };
}
