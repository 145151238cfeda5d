import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { pathsOf, type Source } from '@hexmill/arrow-io/scan/source';
import { nameOf } from '@hexmill/arrow-io/storage/address';
import type { Destination } from '@hexmill/arrow-io/storage/output';
import { EDGES, type Edges, LONG_EDGES, type LongEdges } from '@hexmill/core/tiler/fill-spec';
import * as z from 'zod/mini';
import {
  COORDINATE_RULES,
  checkOptions,
  FILTER_RULES,
  type FilterOptions,
  invalidOption,
  namesOf,
  oneOf,
  REPORT_RULES,
  RUN_RULES,
  SWITCH,
  TEXT,
} from '../options.js';
import type { ReportOptions } from '../pipeline/report.js';
import { commitOutput, withOutput } from '../pipeline/write.js';
import type { RunOptions } from '../run/runner.js';

const MAP_FORMATS = ['html', 'svg'] as const;

/** The filters apply to the cells, and never to the outline. */
export interface ViewOptions extends FilterOptions, RunOptions, ReportOptions {
  /** By default, what the path's extension says, or `html` for a stream. */
  readonly format?: (typeof MAP_FORMATS)[number];
  /** Features to draw over the cells, usually those that were filled. */
  readonly outline?: Source;
  /**
   * What the colours show: a column of numbers or categories, `feature` or `fraction`. By default `fraction` if the
   * table has that column, or its first statistic, or else `feature`.
   */
  readonly color?: string;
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
  /** These five say how to read the outline, as they do for a fill. With no outline, `layer` is that of the cells. */
  readonly longEdges?: LongEdges;
  readonly crs?: string;
  readonly overrideCrs?: string;
  readonly layer?: string;
  readonly geometryColumn?: string;
  /** Replaces existing output. */
  readonly force?: boolean;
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
  color: TEXT,
  title: TEXT,
  column: TEXT,
  keep: namesOf('column'),
  encoding: TEXT,
  edges: z.optional(oneOf(EDGES)),
  longEdges: z.optional(oneOf(LONG_EDGES)),
  ...COORDINATE_RULES,
  layer: TEXT,
  ...FILTER_RULES,
  force: SWITCH,
  ...RUN_RULES,
  ...REPORT_RULES,
};

/**
 * Draws a table of cells as one page that works offline, or as an SVG still.
 *
 * @example
 * await viewTo('cells.parquet', 'map.html', { outline: 'countries.geojson' });
 */
export function viewTo(source: Source, destination: Destination, options: ViewOptions = {}): Promise<ViewSummary> {
  function check(): (typeof MAP_FORMATS)[number] {
    checkOptions(options, VIEW_RULES);
    return mapFormatOf(destination, options);
  }
  return withOutput(source, destination, options, check, async (job, output, format) => {
    const title = options.title ?? (titleOf(source) || 'Cells');
    const { readScene } = await import('./view-scene.js');
    const scene = await readScene(job, source, { ...options, title, isStill: format === 'svg' });
    const text =
      format === 'svg'
        ? (await import('@hexmill/arrow-io/view/svg')).renderSvg(scene)
        : (await import('@hexmill/arrow-io/view/html')).renderHtml(
            scene,
            await readFile(new URL('viewer.js', import.meta.url), 'utf8'),
          );
    await job.runner.unlessAborted(output.write([Buffer.from(text)]));
    await commitOutput(job.runner, output);
    return { rowsRead: scene.rows, coarsenedTo: scene.coarsenedTo, seconds: job.seconds };
  });
}

function mapFormatOf(destination: Destination, { format }: ViewOptions): (typeof MAP_FORMATS)[number] {
  if (typeof destination !== 'string') return format ?? 'html';
  const named = format ?? MAP_FORMATS.find((name) => extname(destination).toLowerCase() === `.${name}`);
  if (named) return named;
  throw invalidOption(`${destination}: a map is a page or a still. End the name in .html or .svg, or give --format.`);
}

function titleOf(source: Source): string {
  const [first, ...others] = pathsOf(source) ?? [];
  if (first === undefined || first === '-') return '';
  return basename(nameOf(first)) + (others.length > 0 ? ` and ${others.length} more` : '');
}
