/** The id of a cell, a directed edge or a vertex, in hex. */
export type H3Index = string;
/** An id in hex or as a `SplitLong`. As in h3-js, so that code which narrows one still compiles. */
export type H3IndexInput = string | number[];
/** What the functions take as an id. */
export type AnyId = H3IndexInput | bigint;
/** The low, then the high 32 bits of an id. */
export type SplitLong = [number, number];
/** Latitude and longitude in degrees, or the other way round where GeoJSON order was asked for. */
export type CoordPair = [number, number];
export type CoordIJ = { i: number; j: number };
/** What the functions throw. The codes are those of h3-js. */
export type H3Error = { message: string; code: number };
