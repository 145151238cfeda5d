import { HexmillError } from '@hexmill/core/errors';
import { readPoint } from '@hexmill/core/geometry/point';
import { lngLatToCell } from '@hexmill/core/grid/locate';
import { EVERYWHERE } from '@hexmill/core/tiler/fill-spec';
import { SHAPE_NOTES, type Shape } from '@hexmill/core/tiler/shape';
import type { Tiler } from '@hexmill/core/tiler/tiler';
import type { Request, Send } from './frames.js';
import { CellReplies, TileReplies } from './replies.js';
import { decodeRows, type Rows } from './rows.js';
import { isLight, spread } from './spread.js';

/** Answers the requests of one Spark task. What to do about an invalid row is left to Python. */
export class Tasks {
  /** The notes that have been sent; outside `check`, each is sent once. */
  private noted = 0;

  constructor(
    private readonly tiler: Tiler,
    private readonly crs: string | null,
    private readonly send: Send,
  ) {}

  async answer(request: Request, buffers: readonly ArrayBuffer[]): Promise<void> {
    const rows = await decodeRows(request.input, buffers, this.crs);
    if (request.task === 'plan') this.plan(rows, request.partitions);
    else if (request.task === 'fill') this.fill(rows, buffers.slice(2));
    else if (request.task === 'index') this.index(rows);
    else this.check(rows);
  }

  private plan(rows: Rows, partitions: number): void {
    const { tiler, send } = this;
    const cells = new CellReplies(tiler, send);
    const tiles = new TileReplies(send);
    for (let row = 0; row < rows.geometries.length; row++) {
      const shape = this.notedShape(rows, row);
      if (!shape) continue;
      const bytes = rows.bytesOf(row);
      if (isLight(tiler, shape, bytes)) cells.fill(row, shape, EVERYWHERE);
      else tiles.add(row, spread(tiler, shape, bytes, partitions), bytes);
    }
    cells.flush();
    tiles.flush();
  }

  private fill(rows: Rows, tileEnds: readonly ArrayBuffer[]): void {
    const cells = new CellReplies(this.tiler, this.send);
    const [from, to] = tileEnds.map((buffer) => new Float64Array(buffer));
    for (let row = 0; row < rows.geometries.length; row++) {
      // A tile's notes were sent when it was planned.
      const shape = from ? this.shapeOf(rows, row) : this.notedShape(rows, row);
      if (shape) cells.fill(row, shape, from ? { from: from[row], to: to[row] } : EVERYWHERE);
    }
    cells.flush();
  }

  private index(rows: Rows): void {
    const ids = new Uint32Array(2 * rows.geometries.length);
    const { featureOffsets } = rows.geometries;
    const point = new Float64Array(2);
    for (let row = 0; row < rows.geometries.length; row++) {
      const isEmpty = featureOffsets[row] === featureOffsets[row + 1];
      const error = rows.invalid.get(row) ?? (isEmpty ? null : readPoint(rows.geometries, row, point));
      if (error) this.refuse(row, error);
      else if (!isEmpty) lngLatToCell(point[0], point[1], this.tiler.spec.res, ids, 2 * row);
    }
    this.send({ kind: 'points' }, ids);
  }

  private check(rows: Rows): void {
    for (let row = 0; row < rows.geometries.length; row++) {
      this.noted = 0;
      this.notedShape(rows, row);
    }
  }

  private notedShape(rows: Rows, row: number): Shape | null {
    const shape = this.shapeOf(rows, row);
    const fresh = shape ? shape.notes & ~this.noted : 0;
    if (fresh === 0) return shape;
    this.noted |= fresh;
    for (const { flag, code, message } of SHAPE_NOTES) {
      if (fresh & flag) this.send({ kind: 'problem', row, level: 'warning', code, message });
    }
    return shape;
  }

  /** Null, with the problem sent, if the row is invalid. */
  private shapeOf({ geometries, invalid }: Rows, row: number): Shape | null {
    const undecoded = invalid.get(row);
    if (undecoded) return this.refuse(row, undecoded);
    try {
      return this.tiler.prepare(geometries, row);
    } catch (error) {
      if (error instanceof HexmillError) return this.refuse(row, error);
      throw error;
    }
  }

  private refuse(row: number, { code, message }: HexmillError): null {
    this.send({ kind: 'problem', row, level: 'error', code, message });
    return null;
  }
}
