// Uses the installed package from a CommonJS project. It needs the registry.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { BRAZIL, readJson, scratchFolder } from './support/files.js';
import { install, JEST, passedInJest, run, TSC, tarball, writeFiles } from './support/install.js';

const scratch = scratchFolder();
const project = scratch.folder();
const CELL = '8928308280fffff';
/** Later Nodes can `require` an ES module, which would hide the lack of a CommonJS build. */
const AS_OLDER_NODE = ['--no-experimental-require-module'].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

async function resultOf(name: string, script: string, flags = AS_OLDER_NODE) {
  writeFiles(project, { [name]: script });
  return JSON.parse((await run(project, process.execPath, ...flags, name)).stdout);
}

beforeAll(async () => {
  writeFiles(project, { 'package.json': '{}' });
  await install(project, await tarball(scratch.folder()), JEST);
}, 600_000);

test.each(['h3', 'h3/legacy', 'columns'])('hexmill/%s has the pinned names in both forms', async (entry) => {
  const pinned = readJson(`${ROOT}test/fixtures/public-names.json`).exports[`./${entry}`];
  const script = `import('hexmill/${entry}').then((imported) => {
    const forms = [imported, require('hexmill/${entry}')];
    console.log(JSON.stringify(forms.flatMap((form) => [form, form.default ?? form]).map((form) => Object.keys(form).sort())));
  });`;
  expect(await resultOf('names.js', script)).toEqual([pinned, pinned, pinned, pinned]);
});

test('an ES module can import by name from CommonJS that hands hexmill on', async () => {
  writeFiles(project, { 'wrapper.js': "module.exports = require('hexmill/h3');" });
  const script = `import { latLngToCell } from './wrapper.js';
    console.log(JSON.stringify(latLngToCell(37.7759, -122.418, 9)));`;
  expect(await resultOf('wrapped.mjs', script)).toBe(CELL);
});

test('an error is an instance of its class from any entry, in either form, and of no other', async () => {
  const script = `import { createRequire } from 'node:module';
    import * as jobs from 'hexmill';
    import * as imported from 'hexmill/columns';
    const required = createRequire(import.meta.url)('hexmill/columns');
    class Own extends required.RowError {}
    const caught = async (action) => { try { await action(); } catch (error) { return error; } };
    const values = {
      importedRow: await caught(() => imported.cellToLatLng(BigUint64Array.of(1n))),
      requiredRow: await caught(() => required.cellToLatLng(BigUint64Array.of(1n))),
      job: await caught(() => jobs.count('absent.geojson', { res: 1 })),
      own: new Own('INVALID_CELL', 0, ''),
      namesake: Object.assign(new Error(), { name: 'HexmillError', code: 'INVALID_CELL' }),
      nothing: null,
      text: 'HexmillError',
    };
    const classes = [jobs.HexmillError, imported.HexmillError, required.HexmillError, imported.RowError, required.RowError, Own];
    console.log(JSON.stringify(classes.map((Class) => Object.keys(values).filter((name) => values[name] instanceof Class))));`;
  const [all, rows] = [
    ['importedRow', 'requiredRow', 'job', 'own'],
    ['importedRow', 'requiredRow', 'own'],
  ];
  expect(await resultOf('errors.mjs', script)).toEqual([all, all, all, rows, rows, ['own']]);
});

test('CommonJS runs a job on workers, by import() and, where Node allows it, by require', async () => {
  const script = `const loaded = process.features.require_module ? require('hexmill') : import('hexmill');
    Promise.resolve(loaded)
      .then(({ fillTo }) => fillTo(${JSON.stringify(BRAZIL)}, process.pid + '.parquet', { res: 7, workers: 2 }))
      .then(({ cells }) => console.log(String(cells)));`;
  for (const flags of [AS_OLDER_NODE, []]) expect(await resultOf('job.js', script, flags)).toBe(1_534_684);
});

test('Jest needs no configuration, and can spy on a function', async () => {
  writeFiles(project, {
    'grid.test.js': `const h3 = require('hexmill/h3');
      const legacy = require('hexmill/h3/legacy');
      const columns = require('hexmill/columns');
      const ring = [[8.4, 47.3], [8.7, 47.3], [8.7, 47.5], [8.4, 47.3]];

      test('cells', () => {
        expect(h3.latLngToCell(37.7759, -122.418, 9)).toBe('${CELL}');
        expect(legacy.kRing('${CELL}', 1)).toHaveLength(7);
        const filled = columns.polygonToCells({ type: 'Polygon', coordinates: [ring] }, 7);
        expect(filled.length).toBeGreaterThan(20);
        expect(columns.idToHex(filled)).toStrictEqual(h3.polygonToCells(ring, 7, true));
      });
      test('errors', () => {
        expect(() => h3.cellToParent('zz', 1)).toThrow(expect.objectContaining({ code: 5 }));
        expect(() => columns.cellToLatLng(BigUint64Array.of(1n))).toThrow(columns.RowError);
      });
      test('spies', () => {
        jest.spyOn(h3, 'getResolution').mockReturnValue(99);
        expect(require('hexmill/h3').default.getResolution('${CELL}')).toBe(99);
      });`,
  });
  expect(await passedInJest(project)).toBe(3);
});

test("TypeScript's node16 setting checks both forms, declarations included, and what it emits runs", async () => {
  const program = `import h3, { type H3Index, latLngToCell } from 'hexmill/h3';
    import * as legacy from 'hexmill/h3/legacy';
    import { cellToParent, idToHex } from 'hexmill/columns';
    const cell: H3Index = latLngToCell(37.7759, -122.418, 9);
    // @ts-expect-error: a resolution is not a cell
    const wrong: number = h3.cellToParent(cell, 5);
    console.log(cell, wrong, legacy.h3GetResolution(cell), idToHex(cellToParent(cell, 5))[0]);`;
  const compilerOptions = { module: 'node16', target: 'es2022', strict: true, skipLibCheck: false, types: [] };
  writeFiles(project, {
    'typed/required.ts': program,
    'typed/imported.mts': program,
    'typed/tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  await run(project, TSC, '-p', 'typed');
  expect(readFileSync(`${project}/typed/required.js`, 'utf8')).toContain('require("hexmill/h3")');
  for (const file of ['typed/required.js', 'typed/imported.mjs']) {
    const { stdout } = await run(project, process.execPath, ...AS_OLDER_NODE, file);
    expect(stdout).toBe(`${CELL} 85283083fffffff 9 85283083fffffff\n`);
  }
});

test('the CommonJS kernels keep their tables in constants, as their speed needs', () => {
  for (const name of ['h3', 'columns']) {
    const code = readFileSync(`${project}/node_modules/hexmill/dist/cjs/${name}.js`, 'utf8');
    expect(code).toMatch(/^const [A-Z_]+ = new \w+Array/m);
    expect(code.match(/^var [A-Z][A-Z_]+ = /gm)).toBeNull();
  }
});
