import { createCipheriv } from 'node:crypto';

const BLOCK = new Uint8Array(1 << 16);

/** Numbers in [0, 1) that are the same on every machine: an AES key stream, keyed by the seed. */
export function seededRandom(seed: number): () => number {
  const key = Buffer.alloc(16);
  key.writeUInt32LE(seed);
  const cipher = createCipheriv('aes-128-ctr', key, Buffer.alloc(16));
  let bytes = Buffer.alloc(0);
  let at = 0;
  return () => {
    if (at === bytes.length) {
      bytes = cipher.update(BLOCK);
      at = 0;
    }
    at += 4;
    return bytes.readUInt32LE(at - 4) / 2 ** 32;
  };
}
