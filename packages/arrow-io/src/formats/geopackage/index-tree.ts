// A GeoPackage's R-tree, walked node by node: SQL could ask it only for a box in the file's own CRS.
import type { Database } from 'node-sqlite3-wasm';
import type { Box } from '../../filter/box.js';
import { identifier } from './database.js';

/** A node starts with the tree's depth and its number of entries. An entry is an id and four single floats. */
const HEAD_BYTES = 4;
const ENTRY_BYTES = 24;
const ROOT = 1n;

/** The ids, ascending, of the rows whose boxes pass the test. Null if the layer has no index. */
export function searchIndex(
  database: Database,
  table: string,
  geometry: string,
  meets: (box: Box) => boolean,
): BigInt64Array | null {
  const nodes = `rtree_${table}_${geometry}_node`;
  if (!database.get('SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE', [nodes])) return null;
  const ids: bigint[] = [];
  const seen = new Set<bigint>();
  function visit(id: bigint, depth?: number): void {
    const data = database.get(`SELECT data FROM ${identifier(nodes)} WHERE nodeno = ?`, [id])?.data;
    if (!(data instanceof Uint8Array) || seen.has(id)) throw new RangeError('its spatial index is no tree');
    seen.add(id);
    const node = Buffer.from(data);
    const below = depth ?? node.readUInt16BE(0);
    for (let at = HEAD_BYTES; at < HEAD_BYTES + ENTRY_BYTES * node.readUInt16BE(2); at += ENTRY_BYTES) {
      const side = (index: number): number => node.readFloatBE(at + 8 + 4 * index);
      if (!meets([side(0), side(2), side(1), side(3)])) continue;
      if (below === 0) ids.push(node.readBigInt64BE(at));
      else visit(node.readBigInt64BE(at), below - 1);
    }
  }
  visit(ROOT);
  return BigInt64Array.from(ids).sort();
}
