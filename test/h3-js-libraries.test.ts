// Runs the manual's own recipes for putting hexmill under libraries that import h3-js. It needs the registry.
import { readFileSync, rmSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { box, listing, scratchFolder } from './support/files.js';
import { install, JEST, passedInJest, run, TSC, tarball, writeFiles } from './support/install.js';

const scratch = scratchFolder();
const project = scratch.folder();
const MANUAL = readFileSync(`${ROOT}docs/h3-api.md`, 'utf8');
const TOOLS = [JEST, 'esbuild@0.28.2', 'vite@8.4.4', 'webpack@5.114.1', 'webpack-cli@7.3.3'];
const FOR_V4 = 'geojson2h3';
const FOR_V3 = 'older-geojson2h3';

/** Only hexmill refuses a malformed id and a fractional resolution, so `refusals` tells whose code ran. */
const programFor = (library: string) => `
  const library = require('${library}');
  const feature = ${JSON.stringify(box(8.4, 47.3, 8.7, 47.5))};
  const refusalOf = (action) => { try { action(); return null; } catch (error) { return error.code; } };
  const cells = library.featureToH3Set(feature, 7).sort();
  const result = {
    cells,
    outline: library.h3SetToFeature(cells).geometry.coordinates[0].length,
    corners: library.h3SetToMultiPolygonFeature(cells).geometry.coordinates[0][0].flat().map((x) => x.toFixed(6)),
    refusals: [
      refusalOf(() => library.h3ToFeature('zz')),
      refusalOf(() => require('h3-js/legacy').geoToH3(0, 0, 2.5)),
    ],
  };
  console.log(JSON.stringify(result));
  module.exports = result;`;

const resultOf = async (file: string) => JSON.parse((await run(project, process.execPath, file)).stdout);
const shell = (script: string) => run(project, 'bash', '-ec', `PATH=$PWD/node_modules/.bin:$PATH\n${script}`);

/** Writes the block of the manual whose first line names this file. */
function writeFromManual(name: string): void {
  const start = MANUAL.indexOf(`// ${name}\n`);
  expect(start).toBeGreaterThan(0);
  writeFiles(project, { [name]: MANUAL.slice(start, MANUAL.indexOf('```', start)) });
}

/** What each library gives on the real h3-js, with the refusals of hexmill. */
const expected = {};

beforeAll(async () => {
  writeFiles(project, {
    'package.json': '{}',
    '.npmrc': 'prefer-offline=true\naudit=false\nfund=false\n',
    'index.html': '<script type="module" src="/src/index.js"></script>',
    'src/index.js': programFor(FOR_V4),
    'src/older.js': programFor(FOR_V3),
    'library.test.js': "test('is on hexmill', () => expect(require('./src/index.js').refusals).toEqual([5, 4]));",
  });
  const libraries = ['h3-js@4.5.0', `${FOR_V4}@1.3.2`, `${FOR_V3}@npm:geojson2h3@1.2.0`];
  await install(project, await tarball(scratch.folder()), ...libraries);
  await install(project, '--save-dev', ...TOOLS);
  for (const file of ['src/index.js', 'src/older.js']) {
    const original = await resultOf(file);
    expect(original.cells.length).toBeGreaterThan(50);
    expect(original.refusals).toEqual([null, null]);
    expected[file] = { ...original, refusals: [5, 4] };
  }
}, 600_000);

describe('an alias', () => {
  test.each([
    ['build.mjs', 'node build.mjs'],
    ['vite.config.mjs', 'vite build'],
    ['webpack.config.mjs', 'webpack --mode production'],
  ])('in %s puts hexmill in the bundle', async (name, command) => {
    rmSync(`${project}/dist`, { recursive: true, force: true });
    writeFromManual(name);
    await shell(command);
    const bundle = `dist/${listing(`${project}/dist`).find((file) => file.endsWith('.js'))}`;
    // Vite's bundle first asks the page whether it can preload modules.
    const page = 'globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };';
    writeFiles(project, { 'page.mjs': `${page} await import('./${bundle}');` });
    expect(await resultOf('page.mjs')).toEqual(expected['src/index.js']);
  });

  test('to the legacy entry serves a library for h3-js 3', async () => {
    const aliases = '--alias:h3-js=hexmill/h3/legacy --alias:h3-js/legacy=hexmill/h3/legacy';
    await shell(`esbuild src/older.js --bundle ${aliases} --outfile=older.js`);
    expect(await resultOf('older.js')).toEqual(expected['src/older.js']);
  });

  test('in jest.config.mjs puts hexmill under the tests', async () => {
    writeFromManual('jest.config.mjs');
    expect(await passedInJest(project)).toBe(1);
  });
});

// This changes the project, so it comes last.
describe('the override', () => {
  beforeAll(async () => {
    rmSync(`${project}/jest.config.mjs`, { force: true });
    await shell(/### By an npm override.*?```sh\n(.*?)```/s.exec(MANUAL)[1]);
  }, 600_000);

  async function expectBothOnHexmill(): Promise<void> {
    for (const file of ['src/index.js', 'src/older.js']) expect(await resultOf(file)).toEqual(expected[file]);
    await shell('npm ls h3-js');
  }

  test('serves libraries for h3-js 4 and 3 at once', expectBothOnHexmill);

  test('serves Jest', async () => {
    expect(await passedInJest(project)).toBe(1);
  });

  test('has typed names of both versions, by import and by require', async () => {
    const program = `import h3, { edgeLength, type H3Index, kRing, latLngToCell, UNITS } from 'h3-js';
      import legacy, { geoToH3 } from 'h3-js/legacy';
      const cell: H3Index = latLngToCell(0, 0, 9);
      const [edge] = h3.originToDirectedEdges(cell);
      // @ts-expect-error: a cell is not a number
      const same: number = geoToH3(0, 0, 9);
      console.log(JSON.stringify([
        String(same) === cell,
        kRing(cell, 1).length === 7,
        edgeLength(9, UNITS.km) === h3.getHexagonEdgeLengthAvg(9, 'km'),
        edgeLength(edge, UNITS.km) === legacy.exactEdgeLength(edge, 'km'),
      ]));`;
    writeFiles(project, { 'required.ts': program, 'imported.mts': program });
    await run(project, TSC, '--strict', '--module', 'node16', '--target', 'es2022', 'required.ts', 'imported.mts');
    for (const file of ['required.js', 'imported.mjs']) expect(await resultOf(file)).toEqual([true, true, true, true]);
  });

  test('lets a bundler drop what is not imported', async () => {
    writeFiles(project, {
      'one.mjs': "import { latLngToCell } from 'h3-js'; console.log(JSON.stringify(latLngToCell(0, 0, 0)));",
    });
    await shell('esbuild one.mjs --bundle --minify --outfile=one.js');
    expect(await resultOf('one.js')).toBe('8075fffffffffff');
    expect(readFileSync(`${project}/one.js`).length).toBeLessThan(20_000);
  });

  test('survives a clean install from the lockfile', async () => {
    await shell('npm ci --omit=dev');
    await expectBothOnHexmill();
  });
});
