import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/command.js';
import { listing } from './support/files.js';

const LAYERS = ['core', 'arrow-io', 'workers', 'cli'];

/** [file, specifier] of each import in a package's source. */
function importsOf(layer) {
  const source = join(ROOT, 'packages', layer, 'src');
  return listing(source)
    .filter((name) => name.endsWith('.ts') && !/\.test\.ts$|testing\//.test(name))
    .flatMap((name) =>
      [...readFileSync(join(source, name), 'utf8').matchAll(/(?:\bfrom |\bimport\()'([^'\s]+)'/g)].map(
        ([, specifier]) => [name, specifier],
      ),
    );
}

it.each(LAYERS)('%s imports only from itself and the packages below it', (layer) => {
  const imports = importsOf(layer);
  const isAllowed = ([name, specifier]) => {
    if (specifier.startsWith('.'))
      return (
        !relative('/src', join('/src', dirname(name), specifier)).startsWith('..') ||
        specifier.endsWith('/package.json')
      );
    const inner = /^@hexmill\/([\w-]+)/.exec(specifier)?.[1];
    return inner ? LAYERS.indexOf(inner) < LAYERS.indexOf(layer) : layer !== 'core' && specifier !== 'h3-js';
  };
  expect(imports.length).toBeGreaterThan(10);
  expect(imports.filter((entry) => !isAllowed(entry))).toEqual([]);
});

it.each(LAYERS)('no files of %s import each other in a circle, not even for types', (layer) => {
  const imported = new Map();
  for (const [name, specifier] of importsOf(layer).filter(([, target]) => target.startsWith('.'))) {
    const target = join(dirname(name), specifier).replace(/\.js$/, '.ts');
    if (target !== name) imported.set(name, [...(imported.get(name) ?? []), target]);
  }
  const cleared = new Set();
  function circleFrom(name, path) {
    if (path.includes(name)) return [...path.slice(path.indexOf(name)), name].join(' -> ');
    if (cleared.has(name)) return undefined;
    cleared.add(name);
    return imported
      .get(name)
      ?.map((next) => circleFrom(next, [...path, name]))
      .find(Boolean);
  }
  expect(imported.size).toBeGreaterThan(5);
  expect([...imported.keys()].map((name) => circleFrom(name, [])).filter(Boolean)).toEqual([]);
});

it('links between the pages of the manual lead somewhere', () => {
  const pages = [
    'README.md',
    ...listing(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of pages) {
    for (const [, file, anchor] of readFileSync(join(ROOT, page), 'utf8').matchAll(
      /\]\((?!http)([^)#]*)#?([^)]*)\)/g,
    )) {
      const target = readFileSync(file ? join(ROOT, dirname(page), file) : join(ROOT, page), 'utf8');
      if (anchor) expect(anchorsOf(target), `${page} -> ${file}`).toContain(anchor);
    }
  }
});
