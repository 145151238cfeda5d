import { parse } from 'node:path';
import { HexmillError, locate } from '@hexmill/core/errors';
import type { ColumnType } from '../batch/widen.js';
import { type ChunkPayload, type Layer, UNKNOWN_CRS } from '../formats/table.js';
import { loadProjection } from '../geometry/crs/projection.js';
import { checkAborted, quote } from '../problems.js';
import type { FeatureChunk, FeatureInput, InputWarning, ReadOptions } from '../read/feature-input.js';
import { checkEncoding } from '../storage/text.js';
import { planColumns, settleFields, withPartition } from './fields.js';
import { type Input, inputsOf, type Source } from './source.js';

export type { Source };

/** What a first look at an input found. */
interface Survey extends Pick<Layer, 'crs' | 'declared' | 'isChosen'> {
  readonly input: Input;
  readonly columns: ReadonlyMap<string, ColumnType>;
}

/** Looks at every input, so that a wrong path, format, CRS or property name is found before any work is done. */
export async function openFeatures(source: Source, options: ReadOptions = {}): Promise<FeatureInput> {
  const { keep = [], signal } = options;
  checkAborted(signal);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  if (options.crs !== undefined) await checkCrs(options.crs, '--crs');
  const { inputs, warnings } = await inputsOf(source, options);

  const layers = new OpenLayers(inputs.length === 1);

  try {
    const surveys: Survey[] = [];
    for (const input of inputs) {
      const layer = await layers.open(input);
      const { crs, declared, isChosen } = layer;
      if (crs !== null && crs !== UNKNOWN_CRS) await checkCrs(crs, input.name);
      const columns =
        keep.length > 0 ? await layer.columns((name) => keep === 'all' || keep.includes(name)) : new Map();
      surveys.push({ input, crs, declared, isChosen, columns: withPartition(columns, input.partition) });
      await layers.release(layer);
    }
    if (options.layer !== undefined) checkLayerIsUsed(surveys, options.layer);
    const place = inputs.length === 1 ? inputs[0].name : `${inputs[0].name} and the other inputs`;
    const fields = settleFields(
      surveys.map(({ columns }) => columns),
      keep,
      place,
    );
    const sizes = inputs.map(({ file }) => (inputs.length === 1 ? 1 : (file?.size ?? Number.NaN)));
    const totalSize = sizes.reduce((sum, size) => sum + size, 0);

    async function* chunks(): AsyncGenerator<FeatureChunk<ChunkPayload>> {
      let firstFeature = 0;
      let sizeBefore = 0;
      for (const [position, { input, crs, columns }] of surveys.entries()) {
        const plan = planColumns(columns, fields);
        const frames = { layerCrs: crs === UNKNOWN_CRS ? null : crs, suppliedCrs: options.crs ?? null };
        const layer = await layers.open(input);
        let firstInSource = 0;
        for await (const { length, byteLength, share, content } of layer.batches(plan.fields)) {
          checkAborted(signal);
          const inputShare = share === null || !totalSize ? null : (sizeBefore + share * sizes[position]) / totalSize;
          const payload = { content, ...frames, ...plan };
          yield { firstFeature, length, sourceName: input.name, firstInSource, byteLength, inputShare, payload };
          firstFeature += length;
          firstInSource += length;
        }
        sizeBefore += sizes[position];
        await layers.release(layer);
      }
    }

    return {
      fields,
      declared: commonDeclaration(surveys, options),
      paths: inputs.flatMap(({ file }) => file?.path ?? []),
      warnings: [...warnings, ...crsWarnings(surveys, options)],
      chunks,
      close: () => layers.close(),
    };
  } catch (error) {
    await layers.close();
    throw error;
  }
}

/** Of several files, one is open only while it is read, so a folder of thousands costs no more than one. */
class OpenLayers {
  private readonly held = new Map<Input, Layer>();
  private readonly passing = new Set<Layer>();

  constructor(private readonly holdFiles: boolean) {}

  async open(input: Input): Promise<Layer> {
    const layer = this.held.get(input) ?? (await input.open());
    if (this.holdFiles || !input.file) this.held.set(input, layer);
    else this.passing.add(layer);
    return layer;
  }

  async release(layer: Layer): Promise<void> {
    if (this.passing.delete(layer)) await layer.close?.();
  }

  async close(): Promise<void> {
    const layers = [...this.held.values(), ...this.passing];
    this.held.clear();
    this.passing.clear();
    for (const layer of layers) await layer.close?.();
  }
}

async function checkCrs(crs: string, place: string): Promise<void> {
  await loadProjection(crs).catch((error) => {
    throw error instanceof HexmillError ? locate(error, place) : error;
  });
}

/** To GDAL a folder's files are its layers, so someone who names one does not expect all of them to be read. */
function checkLayerIsUsed(surveys: readonly Survey[], layer: string): void {
  const other = surveys.find(({ input }) => parse(input.name).name.toLowerCase() !== layer.toLowerCase());
  if (!other || surveys.some(({ isChosen }) => isChosen)) return;
  throw new HexmillError(
    'INVALID_OPTION',
    `${other.input.name}: it has no layers, so --layer cannot pick ${quote(layer)}. ` +
      'Leave --layer out, and name only the files to read.',
  );
}

function commonDeclaration(surveys: readonly Survey[], { edges }: ReadOptions): FeatureInput['declared'] {
  const spherical = surveys.find(({ declared }) => declared?.geodesic);
  const planar = surveys.find(({ declared }) => !declared?.geodesic);
  if (spherical && planar && edges === undefined) {
    throw new HexmillError(
      'AMBIGUOUS_INPUT',
      `${spherical.input.name} declares spherical edges, but ${planar.input.name} does not. ` +
        'Fill them one at a time, or choose for both with --edges.',
    );
  }
  return { geodesic: !planar, oriented: !planar && surveys.every(({ declared }) => declared?.oriented) };
}

function crsWarnings(surveys: readonly Survey[], options: ReadOptions): InputWarning[] {
  const unknown = surveys.find(({ crs }) => crs === UNKNOWN_CRS);
  if (options.crs === undefined && unknown) {
    const message = `${unknown.input.name} names no CRS, so it is read as WGS84 degrees. Pass --crs to say what it is.`;
    return [{ code: 'CRS_ASSUMED', message }];
  }
  if (options.crs !== undefined && !unknown && surveys.every(({ crs }) => crs !== null)) {
    return [{ code: 'CRS_OPTION_UNUSED', message: '--crs is not used, because the input names its own CRS.' }];
  }
  return [];
}
