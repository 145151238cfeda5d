import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

/** With all that they import, these are what an ordinary fill loads. */
const COMMON_MODULES = [
  'workers/src/commands/fill',
  'workers/src/pipeline/task',
  'workers/src/operators/fill',
  'workers/src/sinks/encode',
  'arrow-io/src/formats/parquet/write/encoder',
  'arrow-io/src/formats/parquet/write/assembler',
  'arrow-io/src/formats/csv/writer',
];
const COMMON = 'hexmill:common';

/**
 * Puts the common modules in one file. esbuild makes a chunk for each set of entries that reach a module, which would
 * scatter them over some eighty files, and loading those takes longer than a small job. So every entry, and every
 * module that is loaded on demand, is made to reach them all.
 * @param {string} root
 * @returns {import('esbuild').Plugin}
 */
export function commonChunk(root) {
  return {
    name: 'common-chunk',
    setup(build) {
      build.onResolve({ filter: /^hexmill:common$/ }, ({ path }) => ({ path, namespace: 'common' }));
      build.onLoad({ filter: /./, namespace: 'common' }, () => ({
        contents: COMMON_MODULES.map((path) => `import './packages/${path}.ts';`).join('\n'),
        resolveDir: root,
      }));
      build.onResolve({ filter: /^(\.|@hexmill\/)/ }, async ({ path, kind, importer, resolveDir }) => {
        if (kind !== 'dynamic-import' && kind !== 'entry-point') return;
        const resolved = await build.resolve(path, { kind: 'import-statement', importer, resolveDir });
        return { path: relative(root, resolved.path), namespace: 'entry', errors: resolved.errors };
      });
      build.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: entryText(join(root, path)),
        resolveDir: root,
      }));
    },
  };
}

/**
 * A module that stands in for a file, and imports the common ones too.
 * @param {string} file
 * @returns {string}
 */
function entryText(file) {
  const source = readFileSync(file, 'utf8');
  const name = JSON.stringify(file);
  return [
    /^#!.*/.exec(source)?.[0] ?? '',
    `import '${COMMON}';`,
    `export * from ${name};`,
    /^export default /m.test(source) ? `export { default } from ${name};` : '',
  ].join('\n');
}
