import type { CellBatch } from '@hexmill/arrow-io/batch/batch';
import { commonLayout } from '@hexmill/arrow-io/scan/cells';
import { featureRole } from '@hexmill/arrow-io/scan/features';
import type { Scan } from '@hexmill/arrow-io/scan/scan';
import type { Source } from '@hexmill/arrow-io/scan/source';
import { coastOf } from '@hexmill/arrow-io/view/coast';
import { colourRole, measureOf } from '@hexmill/arrow-io/view/colour-column';
import { chooseProjection, extentOf } from '@hexmill/arrow-io/view/frame';
import { CellGatherer } from '@hexmill/arrow-io/view/gather';
import { ColumnGatherer, type ThemedCells } from '@hexmill/arrow-io/view/gather-column';
import { graticuleOf } from '@hexmill/arrow-io/view/graticule';
import { LineBuilder } from '@hexmill/arrow-io/view/lines';
import { createProjection } from '@hexmill/arrow-io/view/projection';
import type { Cells, Scene } from '@hexmill/arrow-io/view/scene';
import type { GeometryColumn } from '@hexmill/core/geometry/geometry-column';
import type { Edges, LongEdges } from '@hexmill/core/tiler/fill-spec';
import type { CoordinateOptions } from '../options.js';
import { type FilterOptions, invalidOption, scanOptionsOf } from '../options.js';
import type { Job } from '../pipeline/job.js';
import { Pass, splitsOf } from '../pipeline/pass.js';
import { warn } from '../pipeline/report.js';
import type { CellInputOptions } from './tables.js';

export interface SceneOptions extends FilterOptions, CellInputOptions, CoordinateOptions {
  readonly title: string;
  readonly outline?: Source;
  readonly color?: string;
  readonly isStill: boolean;
  readonly edges?: Edges;
  readonly longEdges?: LongEdges;
}

/** Reads a table of cells, and the features to draw over it, into all that a map shows. */
export async function readScene(job: Job, source: Source, options: SceneOptions): Promise<Scene> {
  const { color, isStill, encoding, bbox, where, outline: drawn } = options;
  const layer = drawn === undefined ? options.layer : undefined;
  const { role, keep } = colourRole(options, isStill);
  const table = await job.scan(source, role, { keep, encoding, layer, bbox, where });
  const { feature, fraction: hasFractions, metadata } = commonLayout(table.choices);
  if (color === 'fraction' && !hasFractions) {
    throw invalidOption('--color fraction needs a fraction column. Fill with --fraction.');
  }
  // Opened now, so that a wrong name is refused before a long read.
  const features =
    drawn === undefined
      ? null
      : await job.scan(drawn, featureRole(options), {
          ...scanOptionsOf({ ...options, bbox: undefined, where: undefined }),
          edges: options.edges,
        });

  const layout = { feature, properties: table.fields };
  const measure = measureOf(table.fields, color, feature || hasFractions);
  const gatherer = measure ? new ColumnGatherer(layout, measure) : new CellGatherer(layout);
  const spec = { operators: [{ kind: 'condense', measure }], sink: { kind: 'batches' } } as const;
  for await (const batch of new Pass(job, splitsOf(table), spec, { phase: 'reading' }))
    gatherer.add(batch as CellBatch);
  const { isDetailed = true, ...cells }: Cells & Partial<ThemedCells> = gatherer.finish();
  const projectionSpec = chooseProjection(cells.entries);
  const projection = createProjection(projectionSpec);
  const extent = extentOf(cells.entries, projection);
  const outline = new LineBuilder(projection, cells.finestRes, {
    edges: options.edges ?? metadata.edges ?? (features?.declared.geodesic ? 'geodesic' : 'planar'),
    longEdges: options.longEdges ?? 'shortest',
  });
  if (features) await addOutline(job, outline, features);
  return {
    ...cells,
    title: options.title,
    propertyNames: isDetailed ? table.fields.map(({ name }) => name) : [],
    hasFractions: hasFractions && isDetailed,
    coloring: measure ? 'column' : hasFractions && color !== 'feature' ? 'fraction' : 'feature',
    projection: projectionSpec,
    extent,
    graticule: graticuleOf(projection, extent),
    coast: coastOf(projection, extent),
    outline: outline.finish(),
    isOutlineThinned: outline.isThinned,
  };
}

async function addOutline(job: Job, outline: LineBuilder, features: Scan): Promise<void> {
  const undrawn: { count: number; feature: number | null } = { count: 0, feature: null };
  for await (const { geometries, invalid, numbers } of new Pass(job, splitsOf(features), {
    sink: { kind: 'batches' },
  })) {
    const faulty = [...(invalid?.keys() ?? []), ...outline.addGeometries(geometries as GeometryColumn)];
    undrawn.count += faulty.length;
    if (faulty.length > 0) undrawn.feature ??= numbers[faulty.reduce((a, b) => Math.min(a, b))];
  }
  if (undrawn.count === 0) return;
  const message =
    `The outline leaves out features that are invalid or off the globe: ${undrawn.count}, from feature ${undrawn.feature}. ` +
    'If its coordinates are not degrees, give --crs.';
  warn(job.options, { code: 'OUTLINE_INCOMPLETE', message, ...undrawn });
}
