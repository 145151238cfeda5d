import * as h3 from 'h3-js';
import { expect, test } from 'vitest';
import { idToHex } from '../cells/id-text.js';
import { sideBoundary } from '../grid/boundary.js';
import { halves, isSamePoint, sampleCells } from '../grid/testing/samples.js';
import { digitOfSide, sideFacing, sideOfDigit, writeNeighbours } from './neighbours.js';

test('each side has the neighbour, the digit and the vertices of the matching h3-js edge', () => {
  const ids = new Uint32Array(12);
  const points = new Float64Array(6);
  const wrong = sampleCells(2, 50).filter((cell) => {
    const [high, low] = halves(cell);
    const edges = h3.originToDirectedEdges(cell);
    if (writeNeighbours(high, low, ids) !== edges.length) return true;
    return edges.some((edge) => {
      const digit = (halves(edge)[0] >>> 24) & 7;
      const side = sideOfDigit(high, low, digit);
      const vertices = h3.directedEdgeToBoundary(edge);
      return (
        digitOfSide(high, low, side) !== digit ||
        idToHex(ids[2 * side + 1], ids[2 * side]) !== h3.getDirectedEdgeDestination(edge) ||
        sideFacing(high, low, ids[2 * side + 1], ids[2 * side]) !== side ||
        sideBoundary(high, low, side, points) !== vertices.length ||
        vertices.some((vertex, at) => !isSamePoint([points[2 * at + 1], points[2 * at]], vertex))
      );
    });
  });
  expect(wrong).toEqual([]);
});
