import {
  type CrsDefinition,
  codeOf,
  ellipsoidOfAxes,
  helmertOf,
  inDegrees,
  NOT_ON_THE_GLOBE,
  refusal,
} from './definition.js';

type Unit = string | { readonly type: string; readonly conversion_factor: number };
type Measure = number | { readonly value: number; readonly unit?: Unit };

type Id = { readonly authority: string; readonly code: string | number };

interface Operation {
  readonly method: { readonly name: string };
  readonly parameters?: readonly { readonly name: string; readonly value: number; readonly unit?: Unit }[];
}

interface Identified {
  readonly id?: Id;
  readonly ids?: readonly Id[];
}

interface Datum extends Identified {
  readonly name: string;
  readonly prime_meridian?: { readonly longitude: Measure };
  readonly ellipsoid: Partial<Record<'semi_major_axis' | 'semi_minor_axis' | 'inverse_flattening' | 'radius', Measure>>;
}

/** The members of PROJJSON that we use; which of them are present depends on `type`. */
interface Crs extends Identified {
  readonly type: string;
  readonly name?: string;
  readonly components: readonly Crs[];
  readonly source_crs: Crs;
  readonly target_crs: Crs;
  readonly transformation: Operation;
  readonly base_crs: Crs;
  readonly conversion: Operation;
  readonly datum?: Datum;
  readonly datum_ensemble: Datum;
  readonly coordinate_system?: {
    readonly subtype: string;
    readonly axis: readonly { readonly direction: string; readonly unit?: Unit }[];
  };
}

/** Factors from degrees, metres and ratios to the units of `DatumClues.helmert`. */
const SHIFT_UNITS = [1, 1, 1, 3600, 3600, 3600, 1e6];

/** Gives a code where the JSON is no more than a reference to one. Throws a TypeError if members are missing. */
export function parseProjJson(text: string): CrsDefinition | string {
  const crs = JSON.parse(text) as Crs;
  const isWhole = crs.coordinate_system || crs.components || crs.source_crs;
  return !isWhole && crs.id ? `${crs.id.authority}:${crs.id.code}` : definitionOf(crs);
}

function definitionOf(crs: Crs): CrsDefinition {
  const { type, name = type ?? 'with no name', coordinate_system: system } = crs;
  if (type === 'CompoundCRS') return definitionOf(crs.components[0]);
  if (type === 'BoundCRS') {
    const { method, parameters = [] } = crs.transformation;
    const values = parameters.map((parameter, index) => sizeOf(parameter) * SHIFT_UNITS[index]);
    const helmert = /^WGS 84\b/.test(crs.target_crs.name ?? '') ? helmertOf(method.name, values) : undefined;
    const source = definitionOf(crs.source_crs);
    return { ...source, datum: { ...source.datum, helmert } };
  }
  const isProjected = type === 'ProjectedCRS';
  const isGeographic = type === 'GeographicCRS' || (type === 'GeodeticCRS' && system?.subtype === 'ellipsoidal');
  if (!isProjected && !isGeographic) throw refusal(name, NOT_ON_THE_GLOBE);

  const base = isProjected ? crs.base_crs : crs;
  if (base.conversion) throw refusal(name, NOT_ON_THE_GLOBE);
  const datum = base.datum ?? base.datum_ensemble;
  const { ellipsoid, prime_meridian: meridian } = datum;
  const major = sizeOf(ellipsoid.semi_major_axis ?? ellipsoid.radius ?? Number.NaN);
  const minor = sizeOf(ellipsoid.semi_minor_axis ?? major);
  const axes = system?.axis.slice(0, 2) ?? [];
  const parameters = crs.conversion?.parameters?.map((parameter) => [parameter.name, sizeOf(parameter)] as const) ?? [];
  const { inverse_flattening: rf } = ellipsoid;
  return {
    name,
    code: idOf(crs),
    datum: {
      ellipsoid: rf === undefined ? ellipsoidOfAxes(major, minor) : { a: major, rf: sizeOf(rf) },
      code: idOf(datum),
      crsCodes: [idOf(base), idOf(crs)],
      names: [datum.name, base.name ?? ''],
    },
    grid: {
      primeMeridian: sizeOf(meridian?.longitude ?? 0),
      directions: axes.map(({ direction }) => direction.toLowerCase()),
      unit: sizeOf({ value: 1, unit: axes[0]?.unit }),
      projection: isProjected ? { method: crs.conversion.method.name, parameters } : undefined,
    },
  };
}

function idOf({ id, ids = id ? [id] : [] }: Identified): number | undefined {
  return ids.map(({ authority, code }) => codeOf(authority, code)).find((code) => code !== undefined);
}

/** In degrees, metres or as a ratio. */
function sizeOf(measure: Measure): number {
  if (typeof measure === 'number') return measure;
  const { value, unit = 'unity' } = measure;
  if (typeof unit === 'string') return ['degree', 'metre', 'unity'].includes(unit) ? value : Number.NaN;
  return value * (unit.type === 'AngularUnit' ? inDegrees(unit.conversion_factor) : unit.conversion_factor);
}
