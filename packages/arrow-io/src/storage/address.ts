// The little that a local job knows of remote addresses. All the rest is in `remote/`, which loads on demand.
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';

export interface AccessOptions {
  /** Signs no request to S3. */
  readonly anonymous?: boolean;
  readonly signal?: AbortSignal;
}

export function isRemote(path: string): boolean {
  return /^(https?|s3):\/\//i.test(path);
}

export function isS3(path: string): boolean {
  return /^s3:\/\//i.test(path);
}

/** For messages and files: without the password or the query of a URL. In a key of S3, `?` is mostly a wildcard. */
export function nameOf(path: string): string {
  if (!/^[a-z][a-z\d]+:\/\//i.test(path)) return path;
  const name = path.replace(/\/\/(?:[^/?#]*|[^/:@]*:(?!\d+[/?#])[^@]*)@/, '//');
  return isS3(path)
    ? name.replace(/\?.*(signature|credential|token|secret|access_?key)\w*=.*/is, '')
    : name.replace(/[?#].*/s, '');
}

export function joinPath(folder: string, name: string): string {
  return isRemote(folder) ? `${folder.replace(/\/$/, '')}/${name}` : join(folder, name);
}

/** Refuses a URL that is not a bucket's, before any message can quote it. */
export function checkWritable(path: string): void {
  if (!/^[a-z][a-z\d]+:\/\//i.test(path) || (isS3(path) && nameOf(path) === path)) return;
  throw new HexmillError(
    'INVALID_OPTION',
    `${nameOf(path)}: outputs and datasets lie on a disk or in a bucket. Give a path or s3://BUCKET/KEY, with credentials in the environment.`,
  );
}
