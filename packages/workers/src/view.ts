import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { Source } from '@hexmill/arrow-io/scan/scan';
import { type Destination, openOutput } from '@hexmill/arrow-io/storage/output';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { COLORINGS, type Coloring } from '@hexmill/arrow-io/view/scene';
import { EDGES, type Edges, LONG_EDGES, type LongEdges } from '@hexmill/core/tiler/fill-spec';
import * as z from 'zod/mini';
import { CALLBACK, checkOptions, invalidOption, oneOf, RUN_RULES, SWITCH, TEXT } from './options.js';
import type { ReportOptions } from './report.js';
import { Runner } from './run/runner.js';

const MAP_FORMATS = ['html', 'svg'] as const;

export interface ViewOptions extends ReportOptions {
  /** By default, what the path's extension says, or `html` for a stream. */
  readonly format?: (typeof MAP_FORMATS)[number];
  /** Features to draw over the cells, usually those that were filled. */
  readonly outline?: Source;
  /** What the cells' colours show: by default `fraction` if the table has that column, or else `feature`. */
  readonly color?: Coloring;
  /** By default, the name of the table's file. */
  readonly title?: string;
  /** The column of cell ids, where its name is not a usual one. */
  readonly column?: string;
  /** The properties to show; by default, all. */
  readonly keep?: readonly string[];
  /** The character encoding of text that does not mark its own. */
  readonly encoding?: string;
  /** The outline's edges: by default, the kind that the table records. */
  readonly edges?: Edges;
  /** These four say how to read the outline, as they do for a fill. */
  readonly longEdges?: LongEdges;
  readonly crs?: string;
  readonly layer?: string;
  readonly geometryColumn?: string;
  /** Replaces existing output. */
  readonly force?: boolean;
  readonly signal?: AbortSignal;
}

export interface ViewSummary {
  readonly rowsRead: number;
  /** Where the cells were too intricate for one map: the finest resolution that it holds. */
  readonly coarsenedTo: number | null;
  readonly seconds: number;
}

const VIEW_RULES = {
  format: z.optional(oneOf(MAP_FORMATS)),
  outline: z.optional(z.unknown()),
  color: z.optional(oneOf(COLORINGS)),
  title: TEXT,
  column: TEXT,
  keep: z.optional(z.array(z.string('a list of column names'), 'a list of column names')),
  encoding: TEXT,
  edges: z.optional(oneOf(EDGES)),
  longEdges: z.optional(oneOf(LONG_EDGES)),
  crs: TEXT,
  layer: TEXT,
  geometryColumn: TEXT,
  force: SWITCH,
  signal: RUN_RULES.signal,
  onProgress: CALLBACK,
  onWarning: CALLBACK,
};

/** Draws a table of cells as one page that works offline, or as an SVG still. */
export async function viewTo(
  source: TableSource,
  destination: Destination,
  options: ViewOptions = {},
): Promise<ViewSummary> {
  const started = performance.now();
  checkOptions(options, VIEW_RULES);
  const format = mapFormatOf(destination, options);
  const title = options.title ?? (titleOf(source) || 'Cells');
  const sink = await openOutput(destination, options);
  const runner = new Runner({ workers: 1, signal: options.signal });
  try {
    const { readScene } = await import('./read-scene.js');
    // A still has no tooltip, so properties would only cost time.
    const scene = await readScene(source, { ...options, title, keep: format === 'svg' ? [] : options.keep }, runner);
    const text =
      format === 'svg'
        ? (await import('@hexmill/arrow-io/view/svg')).renderSvg(scene)
        : (await import('@hexmill/arrow-io/view/html')).renderHtml(
            scene,
            await readFile(new URL('viewer.js', import.meta.url), 'utf8'),
          );
    await runner.unlessAborted(sink.write([Buffer.from(text)]));
    await sink.commit();
    return { rowsRead: scene.rows, coarsenedTo: scene.coarsenedTo, seconds: (performance.now() - started) / 1000 };
  } finally {
    await sink.discard();
    await runner.close();
  }
}

function mapFormatOf(destination: Destination, { format }: ViewOptions): (typeof MAP_FORMATS)[number] {
  if (typeof destination !== 'string') {
    if (typeof destination?.write === 'function') return format ?? 'html';
    throw invalidOption('The destination must be a path or a writable stream.');
  }
  const named = format ?? MAP_FORMATS.find((name) => extname(destination).toLowerCase() === `.${name}`);
  if (named) return named;
  throw invalidOption(`${destination}: a map is a page or a still. End the name in .html or .svg, or give --format.`);
}

function titleOf(source: TableSource): string {
  const [first, ...others] = Array.isArray(source) ? source : [source];
  if (typeof first !== 'string' || first === '-') return '';
  return basename(first) + (others.length > 0 ? ` and ${others.length} more` : '');
}
