import { decodeChunk } from '@hexmill/arrow-io/read/decode';
import type { FeatureInput } from '@hexmill/arrow-io/read/feature-input';
import { openFeatures } from '@hexmill/arrow-io/scan/scan';
import { type CellTable, openCells } from '@hexmill/arrow-io/tables/cell-table';
import type { TableSource } from '@hexmill/arrow-io/tables/source';
import { chooseProjection, extentOf } from '@hexmill/arrow-io/view/frame';
import { CellGatherer } from '@hexmill/arrow-io/view/gather';
import { graticuleOf } from '@hexmill/arrow-io/view/graticule';
import { LineBuilder } from '@hexmill/arrow-io/view/lines';
import { createProjection } from '@hexmill/arrow-io/view/projection';
import type { Cells, Scene } from '@hexmill/arrow-io/view/scene';
import { invalidOption } from './options.js';
import { Meter, warn } from './report.js';
import type { Runner } from './run/runner.js';
import type { ViewOptions } from './view.js';

/** Reads a table of cells, and the features to draw over it, into all that a map shows. */
export async function readScene(
  source: TableSource,
  options: ViewOptions & { readonly title: string },
  runner: Runner,
): Promise<Scene> {
  const { column, keep, encoding, crs, layer, geometryColumn } = options;
  const { signal } = runner;
  const table = await runner.unlessAborted(openCells(source, { column, keep, encoding, signal }));
  let features: FeatureInput | undefined;
  try {
    const { fraction: hasFractions, properties, metadata } = table.layout;
    if (options.color === 'fraction' && !hasFractions) {
      throw invalidOption('--color fraction needs a fraction column. Fill with --fraction.');
    }
    // Opened now, so that a wrong name is refused before a long read.
    if (options.outline !== undefined) {
      features = await runner.unlessAborted(
        openFeatures(options.outline, { crs, layer, geometryColumn, encoding, signal }),
      );
    }
    for (const warning of [...table.warnings, ...(features?.warnings ?? [])]) {
      warn(options, { ...warning, count: 0, feature: null });
    }
    const cells = await gatherCells(table, options, runner);
    const spec = chooseProjection(cells.entries);
    const projection = createProjection(spec);
    const extent = extentOf(cells.entries, projection);
    const outline = new LineBuilder(projection, cells.finestRes, {
      edges: options.edges ?? metadata.edges ?? (features?.declared.geodesic ? 'geodesic' : 'planar'),
      longEdges: options.longEdges ?? 'shortest',
    });
    if (features) await addOutline(outline, features, options, runner);
    return {
      ...cells,
      title: options.title,
      propertyNames: properties.map(({ name }) => name),
      hasFractions,
      coloring: options.color ?? (hasFractions ? 'fraction' : 'feature'),
      projection: spec,
      extent,
      graticule: graticuleOf(projection, extent),
      outline: outline.finish(),
      isOutlineThinned: outline.isThinned,
    };
  } finally {
    await table.close();
    await features?.close();
  }
}

async function gatherCells(table: CellTable, options: ViewOptions, runner: Runner): Promise<Cells> {
  const meter = new Meter('reading', options);
  const gatherer = new CellGatherer(table.layout);
  for await (const block of table.blocks()) {
    gatherer.add(block);
    meter.update(gatherer.rows, block.share);
    await runner.breathe();
  }
  meter.finish(gatherer.rows);
  return gatherer.finish();
}

async function addOutline(
  outline: LineBuilder,
  features: FeatureInput,
  options: ViewOptions,
  runner: Runner,
): Promise<void> {
  const undrawn: { count: number; feature: number | null } = { count: 0, feature: null };
  for await (const chunk of features.chunks()) {
    const { geometries, invalid } = await decodeChunk(chunk);
    const faulty = [...invalid.map(({ index }) => index), ...outline.addGeometries(geometries)];
    undrawn.count += faulty.length;
    if (faulty.length > 0) undrawn.feature ??= chunk.firstFeature + faulty.reduce((a, b) => Math.min(a, b));
    await runner.breathe();
  }
  if (undrawn.count === 0) return;
  const message =
    `The outline leaves out features that are invalid or off the globe: ${undrawn.count}, from feature ${undrawn.feature}. ` +
    'If its coordinates are not degrees, give --crs.';
  warn(options, { code: 'OUTLINE_INCOMPLETE', message, ...undrawn });
}
