import { existsSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import * as h3 from 'h3-js';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const imports = Object.fromEntries(
  ['h3', 'h3/legacy', 'columns'].map((entry) => [`hexmill/${entry}`, exports[`./${entry}`].default]),
);
const ring = [
  [-122.5, 37.7],
  [-122.4, 37.7],
  [-122.4, 37.8],
  [-122.5, 37.7],
];

const PAGE = `<!doctype html>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">
  import * as h3 from 'hexmill/h3';
  import { geoToH3 } from 'hexmill/h3/legacy';
  import * as columns from 'hexmill/columns';
  const cell = h3.latLngToCell(37.77, -122.42, 9);
  const ring = ${JSON.stringify(ring)};
  const filled = columns.polygonToCells({ type: 'Polygon', coordinates: [ring] }, 8);
  window.results = {
    cell,
    legacy: geoToH3(37.77, -122.42, 9),
    disk: h3.gridDisk(cell, 2),
    filled: h3.polygonToCells(ring, 8, true),
    column: columns.idToHex(columns.latLngToCell(Float64Array.of(37.77, -33), Float64Array.of(-122.42, 151), 9)),
    refilled: columns.idToHex(columns.polygonToCells(columns.dissolve(columns.compact(filled)), 8)),
  };
</script>`;

test.skipIf(!executablePath)('the built h3 and columns entries run in Chromium, with no bundler', async () => {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    // Every request is answered here, so nothing reaches a network.
    await page.route('**', async (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === '/') await route.fulfill({ contentType: 'text/html', body: PAGE });
      else if (!pathname.startsWith('/dist/')) await route.abort();
      else await route.fulfill({ contentType: 'text/javascript', body: await readFile(join(ROOT, pathname)) });
    });
    await page.goto('http://hexmill.test/');

    const cell = h3.latLngToCell(37.77, -122.42, 9);
    const filled = h3.polygonToCells(ring, 8, true).sort();
    expect(errors).toEqual([]);
    expect(await page.evaluate('window.results')).toEqual({
      cell,
      legacy: cell,
      disk: h3.gridDisk(cell, 2),
      filled,
      column: [cell, h3.latLngToCell(-33, 151, 9)],
      refilled: filled,
    });
  } finally {
    await browser.close();
  }
});
