import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import * as h3 from 'h3-js';
import { describe, expect, it } from 'vitest';
import { describeCell } from '../dist/index.js';
import { hexmill, succeeded } from './support/command.js';
import { readJson, scratchFolder } from './support/files.js';

const scratch = scratchFolder();
const cell = (...args) => succeeded(hexmill(['cell', ...args]));
const CELL = h3.latLngToCell(-33.86, -70.65, 9);

describe('cell', () => {
  it.each([CELL, h3.getPentagons(0)[0], h3.getPentagons(15)[3]])('describes %s as h3-js does', (id) => {
    const res = h3.getResolution(id);
    const { center, areaM2, ...rest } = describeCell(BigInt(`0x${id}`));
    expect(h3.latLngToCell(center.lat, center.lng, res)).toBe(id);
    expect(areaM2 / h3.cellArea(id, 'm2')).toBeCloseTo(1, 6);
    expect(rest).toMatchObject({
      cell: id,
      decimal: String(BigInt(`0x${id}`)),
      pentagon: h3.isPentagon(id),
      parent: res > 0 ? h3.cellToParent(id, res - 1) : null,
      children: res < 15 ? h3.cellToChildren(id, res + 1) : [],
      ring: h3.gridRing(id, 1).sort(),
    });
  });

  it('gives the same cell for hex, decimal digits and a point', async () => {
    const { stdout } = await cell(CELL.toUpperCase());
    expect(stdout).toMatch(new RegExp(`^cell +${CELL}\n`));
    expect((await cell(String(BigInt(`0x${CELL}`)))).stdout).toBe(stdout);
    expect(JSON.parse((await cell('--at', '-33.86,-70.65', '--res', 9, '--json')).stdout)).toEqual(describeCell(CELL));
  });

  it('draws the cell with its parent, ring and children', async () => {
    await cell(CELL, '-o', scratch.path('cell.geojson'));
    const roles = readJson(scratch.path('cell.geojson')).features.map(({ properties }) => properties.role);
    expect(roles).toEqual(['parent', ...Array(6).fill('ring'), 'cell', ...Array(7).fill('child')]);
    await cell(CELL, '-o', scratch.path('cell.kmz'));
    const [kml] = Object.values(unzipSync(readFileSync(scratch.path('cell.kmz'))));
    expect(strFromU8(kml).match(/<Placemark/g)).toHaveLength(15);
  });

  it.each([
    [['89283082803fff'], /not a valid H3 cell/],
    [[h3.originToDirectedEdges(CELL)[0]], /an edge or a vertex/],
    [[], /either a cell id, or --at/],
    [['--at', '1,2'], /--res is required/],
    [['--at', '1,', '--res', 3], /--at must be LAT,LNG/],
    [['--at', '-122,37', '--res', 3], /latitude first/],
  ])('refuses %j', async (args, message) => {
    const { code, stderr } = await hexmill(['cell', ...args]);
    expect(code).toBe(2);
    expect(stderr).toMatch(message);
  });
});
