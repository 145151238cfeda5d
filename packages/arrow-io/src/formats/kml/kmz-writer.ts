import { HexmillError } from '@hexmill/core/errors';
import { Zip, ZipDeflate } from 'fflate';
import type { FileAssembler } from '../encoding.js';

/** Sizes in a zip file have 32 bits, and earth browsers do not read the larger kind. */
const MAX_KML_BYTES = 2 ** 32 - 2;

/** Zips what a KML assembler gives, as the archive's `doc.kml`. */
export function createKmzAssembler(kml: FileAssembler): FileAssembler {
  const zipped: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    zipped.push(chunk);
  });
  const document = new ZipDeflate('doc.kml', { level: 3 });
  // A fixed date, so that the same cells give the same bytes.
  document.mtime = new Date(2000, 0, 1);
  zip.add(document);
  let kmlBytes = 0;
  const compress = (chunks: readonly Uint8Array[]): Uint8Array[] => {
    for (const chunk of chunks) {
      kmlBytes += chunk.length;
      if (kmlBytes > MAX_KML_BYTES) {
        throw new HexmillError(
          'LIMIT_EXCEEDED',
          'a KMZ file holds at most 4 GB of KML. Use --compact or a coarser resolution, or write Parquet.',
        );
      }
      document.push(chunk);
    }
    return zipped.splice(0);
  };
  return {
    start: () => compress(kml.start()),
    add: (piece) => compress(kml.add(piece)),
    finish() {
      const last = compress(kml.finish());
      document.push(new Uint8Array(0), true);
      zip.end();
      return [...last, ...zipped];
    },
  };
}
