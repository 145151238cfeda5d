/** Closed, as [longitude, latitude] pairs. */
export type Ring = number[][];
/** A shell, then its holes. */
export type Polygon = Ring[];

/** One feature of a workload. */
export interface Area {
  readonly properties: Readonly<Record<string, string | number>>;
  readonly polygons: Polygon[];
}

export function toGeoJson({ properties, polygons }: Area): object {
  const geometry =
    polygons.length === 1
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  return { type: 'Feature', properties, geometry };
}

/** False for a ring that rounding has collapsed to a point or a line. */
export function hasArea(ring: Ring): boolean {
  return new Set(ring.map(String)).size >= 3;
}
