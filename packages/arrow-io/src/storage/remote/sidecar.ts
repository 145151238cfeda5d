import { isS3 } from '../address.js';
import { type ByteSource, type ByteSourceOptions, openByteSource } from '../byte-source.js';
import { isRefusal, nullIfMissing } from './request.js';

/** Opens a Shapefile's companion, whose address differs only in its extension. */
export async function openSidecar(
  address: string,
  extension: string,
  options: ByteSourceOptions,
): Promise<ByteSource | undefined> {
  const [, path, query] = (isS3(address) ? /^(.*)()$/s : /^([^?#]*)(.*)$/s).exec(address) as string[];
  const [, stem, own] = /^(.*)\.(shp)(?:\.gz)?$/is.exec(path) ?? [];
  if (!stem) return undefined;
  const spellings = [extension, extension.toUpperCase()];
  for (const spelling of own === 'SHP' ? spellings.reverse() : spellings) {
    // A store that may not be listed answers 403 for what it lacks.
    const found = await openByteSource(stem + spelling + query, options).catch((error) =>
      !isS3(address) && isRefusal(error, 403) ? null : nullIfMissing(error),
    );
    if (!found) continue;
    await found.allowRereading();
    return found;
  }
  return undefined;
}
