import { type CrsDefinition, helmertShift, inDegrees, NOT_ON_THE_GLOBE, refusal } from './definition.js';

type Unit = string | { readonly type: string; readonly conversion_factor: number };
type Measure = number | { readonly value: number; readonly unit?: Unit };

interface Operation {
  readonly method: { readonly name: string };
  readonly parameters?: readonly { readonly name: string; readonly value: number; readonly unit?: Unit }[];
}

interface Datum {
  readonly name: string;
  readonly prime_meridian?: { readonly longitude: Measure };
  readonly ellipsoid: Partial<Record<'semi_major_axis' | 'semi_minor_axis' | 'inverse_flattening' | 'radius', Measure>>;
}

/** The members of PROJJSON that we use; which of them are present depends on `type`. */
interface Crs {
  readonly type: string;
  readonly name?: string;
  readonly id?: { readonly authority: string; readonly code: string | number };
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

/** Factors from degrees, metres and ratios to the units of `CrsDefinition.shift`. */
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
    const shift = crs.target_crs.name === 'WGS 84' ? helmertShift(method.name, values) : undefined;
    return { ...definitionOf(crs.source_crs), shift };
  }
  const isProjected = type === 'ProjectedCRS';
  const isGeographic = type === 'GeographicCRS' || (type === 'GeodeticCRS' && system?.subtype === 'ellipsoidal');
  if (!isProjected && !isGeographic) throw refusal(name, NOT_ON_THE_GLOBE);

  const base = isProjected ? crs.base_crs : crs;
  if (base.conversion) throw refusal(name, NOT_ON_THE_GLOBE);
  const { name: datum, ellipsoid, prime_meridian: meridian } = base.datum ?? base.datum_ensemble;
  const major = sizeOf(ellipsoid.semi_major_axis ?? ellipsoid.radius ?? Number.NaN);
  const minor = sizeOf(ellipsoid.semi_minor_axis ?? major);
  const axes = system?.axis.slice(0, 2) ?? [];
  const parameters = crs.conversion?.parameters?.map((parameter) => [parameter.name, sizeOf(parameter)] as const) ?? [];
  return {
    name,
    datum,
    semiMajorAxis: major,
    inverseFlattening: sizeOf(ellipsoid.inverse_flattening ?? (major === minor ? 0 : major / (major - minor))),
    primeMeridian: sizeOf(meridian?.longitude ?? 0),
    axes: axes.map(({ direction }) => direction.toLowerCase()),
    unit: sizeOf({ value: 1, unit: axes[0]?.unit }),
    projection: isProjected ? { method: crs.conversion.method.name, parameters } : undefined,
  };
}

/** In degrees, metres or as a ratio. */
function sizeOf(measure: Measure): number {
  if (typeof measure === 'number') return measure;
  const { value, unit = 'unity' } = measure;
  if (typeof unit === 'string') return ['degree', 'metre', 'unity'].includes(unit) ? value : Number.NaN;
  return value * (unit.type === 'AngularUnit' ? inDegrees(unit.conversion_factor) : unit.conversion_factor);
}
