// The polygon filter files of Osmosis, in which OpenStreetMap extracts give their outlines.
import { HexmillError, locate } from '@hexmill/core/errors';
import { POLYGON } from '@hexmill/core/geometry/geometry-column';
import { constantColumn } from '../../batch/column.js';
import { parseNumber } from '../../batch/parse-number.js';
import { STRING } from '../../batch/types.js';
import { addPart, collect } from '../../geometry/collector.js';
import { planarIn } from '../../geometry/description.js';
import { checkVertexCount, featureTooLarge, MAX_FEATURE_BYTES } from '../../limits.js';
import { damaged, quote } from '../../problems.js';
import type { ByteSource } from '../../storage/byte-source.js';
import { notUtf8, utf8Stream } from '../../storage/text.js';
import type { OpenOptions, Rows, Table } from '../table.js';

interface Section {
  readonly ring: Float64Array;
  readonly isHole: boolean;
}

/** The whole file is one feature, whose `name` is its first line. */
export async function openPoly(source: ByteSource, { encoding }: OpenOptions): Promise<Table> {
  const { name } = source;
  const blocks: Uint8Array[] = [];
  let byteLength = 0;
  for await (const block of utf8Stream(source, encoding)) {
    blocks.push(block);
    byteLength += block.length;
    if (byteLength > MAX_FEATURE_BYTES) throw locate(featureTooLarge(), name);
  }
  const { title, sections } = parse(Buffer.concat(blocks).toString(), name);
  const { code, message } = notUtf8(`${name}, line 1`, title);
  return {
    name,
    columns: [title.includes('\ufffd') ? { name: 'name', problem: { code, message } } : { name: 'name', type: STRING }],
    geometry: planarIn(null),
    async *splits({ fields }) {
      const geometries = collect(1, (builder) => {
        for (const polygon of polygonsOf(sections)) addPart(builder, POLYGON, polygon);
        return undefined;
      });
      const content: Rows = { length: 1, columns: fields.map(() => constantColumn(STRING, title, 1)), geometries };
      yield { rows: 1, byteLength, share: 1, reader: 'rows', content };
    },
  };
}

function parse(text: string, name: string): { title: string; sections: Section[] } {
  const sections: Section[] = [];
  let open: { numbers: number[]; isHole: boolean } | null = null;
  let [title, line, vertices, hasEnded] = ['', 0, 0, false];
  const malformed = (problem: string): HexmillError =>
    new HexmillError('MALFORMED_INPUT', `${name}, line ${line}: ${problem}.`);
  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const content = whole.replace('\x1a', '').trim();
    const isEnd = content.toUpperCase() === 'END';
    line++;
    if (content === '') continue;
    if (hasEnded) throw malformed('more follows the last END. Put each outline in a file of its own');
    if (open && isEnd) {
      if (open.numbers.length > 0) sections.push({ ring: Float64Array.from(open.numbers), isHole: open.isHole });
      open = null;
    } else if (open) {
      const position = positionOf(content);
      if (!position) throw malformed(`expected a longitude and a latitude or END, but found ${quote(content)}`);
      open.numbers.push(...position);
      checkVertexCount(++vertices);
    } else if (isEnd) hasEnded = true;
    else if (title === '' && sections.length === 0 && !startsRing(text, line)) title = content;
    else if (content.includes('.') && positionOf(content))
      throw malformed('a ring needs a line with its name first. Add one');
    else open = { numbers: [], isHole: content.startsWith('!') };
  }
  if (!hasEnded) throw damaged(name, 'it does not close with END');
  return { title, sections };
}

/** The file's name may be blank, and then the first text is a ring's name, with a position under it. */
function startsRing(text: string, line: number): boolean {
  return line > 1 && positionOf(text.trimStart().split(/\s*[\r\n]\s*/, 2)[1] ?? '') !== null;
}

function positionOf(line: string): number[] | null {
  const numbers = line.split(/\s+/, 3).map((word) => parseNumber(Buffer.from(word), 0, word.length));
  return numbers.length === 2 && numbers.every(Number.isFinite) ? numbers : null;
}

/** A ring marked with `!` is taken out of every ring before it that it may meet. */
function polygonsOf(sections: readonly Section[]): Float64Array[][] {
  const polygons: { box: number[]; rings: Float64Array[] }[] = [];
  let vertices = 0;
  for (const { ring, isHole } of sections) {
    const box = boxOf(ring);
    if (!isHole) polygons.push({ box, rings: [ring] });
    else if (polygons.length === 0) {
      throw new HexmillError(
        'INVALID_GEOMETRY',
        'a hole comes before any ring to take it from. List the outer ring first.',
      );
    }
    for (const { box: other, rings } of isHole ? polygons : []) {
      if (box[0] > other[2] || box[2] < other[0] || box[1] > other[3] || box[3] < other[1]) continue;
      vertices += ring.length / 2;
      checkVertexCount(vertices);
      rings.push(ring);
    }
  }
  return polygons.map(({ rings }) => rings);
}

/** West, south, east, north. One that may cross the antimeridian has all longitudes. */
function boxOf(ring: Float64Array): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [at, value] of ring.entries()) {
    box[at % 2] = Math.min(box[at % 2], value);
    box[2 + (at % 2)] = Math.max(box[2 + (at % 2)], value);
  }
  return box[2] - box[0] > 180 || box[0] < -180 || box[2] > 180 ? [-Infinity, box[1], Infinity, box[3]] : box;
}
