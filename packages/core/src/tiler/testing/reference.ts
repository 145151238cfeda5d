// A slow fill that shares no code and no method with the tiler: h3-js lists and locates cells, each centre is tested
// alone, and outlines are walked point by point.
import * as h3 from 'h3-js';
import { cellBoundary } from '../../grid/boundary.js';
import { MAX_EDGE_LENGTH } from '../../grid/constants.js';
import { halves } from '../../grid/testing/samples.js';

const RADIANS = Math.PI / 180;
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const edgesOf = (ring) => ring.slice(1).map((end, edge) => [ring[edge], end]);

export function vectorOf([lng, lat]) {
  const fromAxis = Math.cos(lat * RADIANS);
  return [fromAxis * Math.cos(lng * RADIANS), fromAxis * Math.sin(lng * RADIANS), Math.sin(lat * RADIANS)];
}

export function positionOf([x, y, z]) {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

/** Two unit vectors at right angles to each other and to `centre`, anticlockwise. */
export function tangentsAt(centre) {
  const across = cross(centre, [0.36, 0.48, 0.8]);
  const first = across.map((value) => value / Math.hypot(...across));
  return [first, cross(centre, first)];
}

function inFlatRing(ring, [x, y]) {
  let inside = false;
  for (const [[ax, ay], [bx, by]] of edgesOf(ring)) {
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  }
  return inside;
}

/** A ring with continuous longitudes, closed by way of the pole if it ends a turn from where it starts. */
function onFlatMap(ring) {
  const [first, last] = [ring[0], ring.at(-1)];
  const pole = 90 * Math.sign(first[1]);
  return first[0] === last[0] ? ring : [...ring, [last[0], pole], [first[0], pole], first];
}

/** `scene` is { rings, geodesic, centre, radius, res }. Its rings have continuous longitudes. */
export function isInside({ rings, geodesic, centre }, position) {
  // The edges that close a ring by way of the pole can cut through it; counted on every sheet of the map, they cancel.
  let holds = (ring) =>
    [-720, -360, 0, 360, 720].filter((turn) => inFlatRing(onFlatMap(ring), [position[0] + turn, position[1]])).length %
      2 ===
    1;
  if (geodesic) {
    const middle = vectorOf(centre);
    const tangents = tangentsAt(middle);
    const flatten = (point) => tangents.map((axis) => dot(vectorOf(point), axis) / dot(vectorOf(point), middle));
    if (dot(vectorOf(position), middle) <= 0) return false;
    holds = (ring) => inFlatRing(ring.map(flatten), flatten(position));
  }
  return holds(rings[0]) && !rings.slice(1).some(holds);
}

export function pointAlong([a, b], share, geodesic) {
  const mix = (from, to) => from.map((value, axis) => value + share * (to[axis] - value));
  return geodesic ? positionOf(mix(vectorOf(a), vectorOf(b))) : mix(a, b);
}

/** The cells that the rings pass through. Where two samples differ, bisection finds any corner cut between them. */
export function outlineCells({ rings, geodesic, res }) {
  const cells = new Set();
  for (const edge of rings.flatMap(edgesOf)) {
    const cellAt = (share) => h3.latLngToCell(...pointAlong(edge, share, geodesic).reverse(), res);
    const walk = (from, fromCell, to, toCell) => {
      cells.add(fromCell).add(toCell);
      if (to - from < (fromCell === toCell ? 1 / 256 : 1e-6)) return;
      const middle = (from + to) / 2;
      const middleCell = cellAt(middle);
      walk(from, fromCell, middle, middleCell);
      walk(middle, middleCell, to, toCell);
    };
    walk(0, cellAt(0), 1, cellAt(1));
  }
  return cells;
}

function nearbyCells({ centre, radius, res }) {
  if (res < 2) return h3.getRes0Cells().flatMap((cell) => h3.cellToChildren(cell, res));
  const steps = Math.ceil((2 * radius) / MAX_EDGE_LENGTH[res]) + 5;
  return h3.gridDisk(h3.latLngToCell(centre[1], centre[0], res), steps).sort();
}

function edgeMeetsBox([a, b], low, high) {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1]) {
    const shares = [low[axis], high[axis]].map((side) => (side - a[axis]) / (b[axis] - a[axis]));
    enter = Math.max(enter, Math.min(...shares));
    leave = Math.min(leave, Math.max(...shares));
  }
  return enter <= leave;
}

function outlineMeetsBoxOf({ rings, res }, [lng, lat]) {
  const height = (1.4 * MAX_EDGE_LENGTH[res]) / RADIANS;
  const width = Math.abs(lat) + height >= 90 ? 180 : height / Math.cos(lat * RADIANS);
  return rings
    .flatMap(edgesOf)
    .some((edge) =>
      [-360, 0, 360].some((turn) =>
        edgeMeetsBox(edge, [lng + turn - width, lat - height], [lng + turn + width, lat + height]),
      ),
    );
}

/** The ascending cells of each mode, for a scene in which every edge parts inside from outside. */
export function referenceFill(scene) {
  const outline = outlineCells(scene);
  const cells = nearbyCells(scene).map((cell) => {
    const centre = h3.cellToLatLng(cell).reverse();
    return { cell, centre, inside: isInside(scene, centre) };
  });
  const where = (test) => cells.filter(test).map(({ cell }) => cell);
  return {
    full: where(({ cell, inside }) => inside && !outline.has(cell)),
    center: where(({ inside }) => inside),
    overlap: where(({ cell, inside }) => inside || outline.has(cell)),
    ...(scene.geodesic ? {} : { bbox: where(({ centre, inside }) => inside || outlineMeetsBoxOf(scene, centre)) }),
  };
}

/** In steradians, for a ring of great circles that does not cross itself. */
export function geodesicArea(ring) {
  const apex = vectorOf(ring[0]);
  let area = 0;
  for (const [a, b] of edgesOf(ring.map(vectorOf))) {
    area +=
      2 * Math.atan2(dot(apex, cross(minus(a, apex), minus(b, apex))), 1 + dot(apex, a) + dot(a, b) + dot(b, apex));
  }
  return Math.abs(area);
}

/** Integrates sin(latitude) over longitude by Simpson's rule, from the latitude of the first vertex. */
function planarArea(ring) {
  const base = ring[0][1];
  const rise = (lat) => 2 * Math.cos(((lat + base) / 2) * RADIANS) * Math.sin(((lat - base) / 2) * RADIANS);
  let area = 0;
  for (const [a, b] of edgesOf(onFlatMap(ring))) {
    for (let step = 0; step <= 64; step++) {
      const weight = step % 64 === 0 ? 1 : step % 2 ? 4 : 2;
      area += (weight / 192) * (b[0] - a[0]) * RADIANS * rise(a[1] + (step / 64) * (b[1] - a[1]));
    }
  }
  return Math.abs(area);
}

export function sceneArea({ rings, geodesic }) {
  const [shell, ...holes] = rings.map(geodesic ? geodesicArea : planarArea);
  return holes.reduce((area, hole) => area - hole, shell);
}

/**
 * A cell's outline as a closed ring. It comes from h3-js, but for the last kilometres before a pole: there the arcsine
 * that gives its latitudes is off by more than the tiler's tolerance, so the outline comes from our own grid.
 */
export function ringOfCell(cell) {
  if (Math.abs(h3.cellToLatLng(cell)[0]) < 89.95) return h3.cellToBoundary(cell, true);
  const corners = new Float64Array(20);
  const count = cellBoundary(...halves(cell), corners);
  return Array.from({ length: count + 1 }, (_, corner) => [
    ...corners.subarray(2 * (corner % count), 2 * (corner % count) + 2),
  ]);
}
