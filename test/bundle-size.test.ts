// What a user's bundler keeps of the built package, and that what it keeps still works.
import { build } from 'esbuild';
import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { box } from './support/files.js';

/** Naming any conditions turns off esbuild's `module` condition, which leaves the files that Node loads. */
async function bundleOf(entry: string, name: string, conditions?: string[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `import { ${name} } from 'hexmill/${entry}'; keep(${name});`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    conditions,
  });
  return outputFiles[0].text;
}

test.each([
  ['h3', 'latLngToCell', 17],
  ['h3', 'cellToBoundary', 17],
  ['h3', 'gridDisk', 19],
  ['h3', 'polygonToCells', 110],
  ['h3/legacy', 'geoToH3', 17],
  ['columns', 'latLngToCell', 14],
])('from hexmill/%s, %s alone takes under %i kB', async (entry, name, kilobytes) => {
  expect((await bundleOf(entry, name)).length).toBeLessThan(1000 * kilobytes);
});

test.each([
  ['h3', 'latLngToCell'],
  ['h3/legacy', 'geoToH3'],
  ['columns', 'latLngToCell'],
])('without the module condition, hexmill/%s still drops most of the API', async (entry, name) => {
  expect((await bundleOf(entry, name, ['worker'])).length).toBeLessThan(40_000);
});

const CELL = h3.latLngToCell(47.4, 8.5, 7);
const PENTAGON = h3.getPentagons(7)[3];
const [EDGE] = h3.originToDirectedEdges(CELL);
const DISK = h3.gridDisk(CELL, 3);
const SQUARE = box(8.4, 47.3, 8.7, 47.5).geometry;
const columnOf = (ids: string[]) => BigUint64Array.from(ids, (id) => BigInt(`0x${id}`));

/** Every function is given all of these, and must accept at least one. */
const ARGUMENTS = [
  [47.4, 8.5, 7],
  [3, 'km'],
  [3, 'km2'],
  [3, CELL, 9],
  [20, [1, 2], 2],
  [20, { values: Uint8Array.of(1, 2), offsets: Int32Array.of(0, 2) }],
  ...[CELL, PENTAGON].flatMap((cell) => [2, 9, 'km2'].map((second) => [cell, second])),
  [CELL],
  [CELL, 1, 2],
  [CELL, DISK[1]],
  [CELL, h3.cellToLocalIj(CELL, DISK[1])],
  [EDGE, 'km'],
  [EDGE],
  [h3.cellToVertex(CELL, 0)],
  [DISK, 8],
  [columnOf(DISK), 8],
  [[BigInt(`0x${CELL}`).toString()]],
  [[0, 0], [1, 1], 'km'],
  [{ lat: 0, lng: 0 }, { lat: 1, lng: 1 }, 'km'],
  [SQUARE.coordinates, 8, true],
  [SQUARE.coordinates, 8, 'containmentOverlapping', true],
  [SQUARE, 8, { mode: 'overlap' }],
];

function resultsOf(operation: (...args: unknown[]) => unknown) {
  return ARGUMENTS.map((args) => {
    try {
      return { value: operation(...args) };
    } catch (error) {
      return { code: error.code };
    }
  });
}

// A file that filled another's table as it loaded would be dropped, and leave that table empty.
test.each(['h3', 'columns'])('each function of hexmill/%s, bundled alone, gives the same results', async (entry) => {
  const whole = await import(`${ROOT}dist/${entry}.js`);
  const names = Object.keys(whole).filter((name) => /^[a-z]/.test(name) && name !== 'default');
  expect(names.length).toBeGreaterThan(50);
  for (const name of names) {
    let alone: typeof resultsOf;
    new Function('keep', await bundleOf(entry, name))((kept) => {
      alone = kept;
    });
    const expected = resultsOf(whole[name]);
    expect(expected, name).toContainEqual({ value: expect.anything() });
    expect(resultsOf(alone), name).toEqual(expected);
  }
});
