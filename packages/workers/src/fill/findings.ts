import { SHAPE_NOTES } from '@hexmill/core/tiler/shape';
import { type ReportOptions, warn } from '../report.js';

export interface FeatureRef {
  readonly feature: number;
  /** For messages, such as `roads.geojson, feature 7`. */
  readonly place: string;
}

/** What checking the features of one chunk turned up. */
export interface ChunkFindings {
  readonly features: number;
  readonly skipped: (FeatureRef & { readonly reason: string })[];
  /** By the note's code. */
  readonly notes: Map<string, FeatureRef & { count: number }>;
}

/** Adds up the findings of a job's chunks, in order, and tells the caller. */
export class Findings {
  features = 0;
  skipped = 0;
  private readonly notes: ChunkFindings['notes'] = new Map();

  constructor(private readonly options: ReportOptions) {}

  add(chunk: ChunkFindings): void {
    this.features += chunk.features;
    this.skipped += chunk.skipped.length;
    for (const { feature, place, reason } of chunk.skipped) {
      warn(this.options, { code: 'FEATURE_SKIPPED', message: `skipped ${place}: ${reason}`, count: 1, feature });
    }
    for (const [code, note] of chunk.notes) {
      const earlier = this.notes.get(code);
      if (earlier) earlier.count += note.count;
      else this.notes.set(code, note);
    }
  }

  /** Gives each kind of warning once, now that its count is known. */
  finish(): void {
    for (const { code, message } of SHAPE_NOTES) {
      const note = this.notes.get(code);
      if (!note) continue;
      const { place, count, feature } = note;
      const others = count > 1 ? ` and ${count - 1} more` : '';
      warn(this.options, { code, message: `${place}${others}: ${message}`, count, feature });
    }
  }
}
