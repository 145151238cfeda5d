import type { OutputFormat } from '@hexmill/arrow-io/formats/encoding';
import { HexmillError } from '@hexmill/core/errors';
import type { CellDescription, CellReference } from '@hexmill/workers/commands/describe-cell';
import type { Command } from 'commander';
import { addFlags, asNumber, flag } from '../flags.js';
import { withCommas } from '../numbers.js';
import { print, runCommand } from '../run-command.js';

interface CellFlags {
  readonly at?: string;
  readonly res?: number;
  readonly json?: boolean;
  readonly output?: string;
  readonly format?: OutputFormat;
  readonly force?: boolean;
}

const LABEL_WIDTH = 12;
const IDS_IN_LINE = 4;

export function addCellCommand(program: Command): void {
  const command = program.command('cell').description('say what a cell is, or draw it with its family');
  command.argument('[id]', 'a cell id, as hex or as a decimal number');
  addFlags(command, 'Or a point', [
    flag('--at <lat,lng>', 'a point in degrees, such as 48.8584,2.2945'),
    flag('-r, --res <0-15>', 'the resolution of the cell that holds it', asNumber),
  ]);
  addFlags(command, 'Output', [
    flag('--json', 'print JSON instead of text'),
    flag('-o, --output <path>', 'draw the cell, its parent, children and ring in a .geojson, .kml or .kmz file'),
    flag('--format <format>', 'geojson, kml or kmz, where the path does not say; without -o, draws on stdout'),
    flag('-f, --force', 'replace existing output'),
  ]);
  command.action((id: string | undefined, flags: CellFlags) =>
    runCommand(flags, async ({ signal }) => {
      const { json, format, force, output = format && '-' } = flags;
      const { describeCell } = await import('@hexmill/workers/commands/describe-cell');
      const description = describeCell(referenceOf(id, flags));
      if (output !== undefined) {
        const { drawCellTo } = await import('@hexmill/workers/commands/draw-cell');
        await drawCellTo(description.cell, output === '-' ? process.stdout : output, { format, force, signal });
      }
      if (output !== '-') await print(json ? JSON.stringify(description) : textOf(description));
    }),
  );
}

function referenceOf(id: string | undefined, { at, res }: CellFlags): CellReference {
  if (id !== undefined && at === undefined && res === undefined) return id;
  if (id !== undefined || at === undefined) {
    throw new HexmillError('INVALID_OPTION', 'Give either a cell id, or --at LAT,LNG with --res N.');
  }
  const numbers = at.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  if (numbers.length !== 2 || numbers.some(Number.isNaN)) {
    throw new HexmillError('INVALID_OPTION', `--at must be LAT,LNG in degrees, such as 48.8584,2.2945, not "${at}".`);
  }
  return { lat: numbers[0], lng: numbers[1], res: res as number };
}

function textOf(description: CellDescription): string {
  const { cell, decimal, res, baseCell, pentagon, center, boundary, areaM2, edgeM, faces, parent } = description;
  const position = ({ lat, lng }: CellDescription['center']): string => `${lat.toFixed(8)},${lng.toFixed(8)}`;
  const fields: Record<string, readonly string[]> = {
    cell: [cell],
    decimal: [decimal],
    resolution: [String(res)],
    shape: [pentagon ? 'pentagon' : 'hexagon'],
    'base cell': [String(baseCell)],
    faces: [faces.join(' ')],
    area: [areaM2 < 1e6 ? measure(areaM2, 'm²') : measure(areaM2 / 1e6, 'km²')],
    edge: [edgeM < 1e3 ? measure(edgeM, 'm') : measure(edgeM / 1e3, 'km')],
    center: [position(center)],
    boundary: boundary.map(position),
    parent: idLines(parent ? [parent] : []),
    children: idLines(description.children),
    ring: idLines(description.ring),
  };
  return Object.entries(fields)
    .flatMap(([label, lines]) => lines.map((line, at) => (at === 0 ? label : '').padEnd(LABEL_WIDTH) + line))
    .join('\n');
}

function measure(amount: number, unit: string): string {
  return `${amount < 1000 ? amount.toPrecision(4) : withCommas(amount)} ${unit}`;
}

function idLines(ids: readonly string[]): string[] {
  const lines: string[] = [];
  for (let at = 0; at < ids.length; at += IDS_IN_LINE) lines.push(ids.slice(at, at + IDS_IN_LINE).join(' '));
  return lines.length > 0 ? lines : ['none'];
}
