import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { whole } from '../frame/figures.js';
import type { Suite } from '../frame/suite.js';
import { compareWithRelease, fillingAlone } from '../jobs/against-release.js';
import { catalogue, singapore } from '../jobs/catalogue.js';
import { countOf, rowsOf } from '../jobs/rows.js';
import { anyRun, measureEach } from '../jobs/runs.js';
import { OURS, RELEASE, release } from '../jobs/tools.js';
import { RELEASE_COMMIT } from '../peers/release.js';

export const suite: Suite = {
  title: `The same rows as release ${RELEASE_COMMIT}`,
  async run({ peers, smoke, scratch }) {
    const target = { work: "Jobs whose rows are not the release's", unit: '', goal: { atMost: 0 } };
    if (!peers) return { targets: [{ ...target, value: null }], tables: [] };
    const jobs = [singapore(), ...Object.values(catalogue(smoke))].filter(({ output }) => output !== 'html');
    const { measured: rows, faults } = await measureEach(jobs, async (job) => {
      const ours = rowsOf((await anyRun(OURS, job)).output, job.output);
      const theirs = rowsOf((await anyRun(RELEASE, job)).output, job.output);
      const arbiter = fillingAlone(job, release(1), mkdtempSync(join(scratch, 'alone-')));
      const verdict = await compareWithRelease(job, ours, theirs, arbiter);
      const within = Object.entries(job.tolerances ?? {}).map(([name, most]) => `; \`${name}\` within ${most}`);
      return [job.title, whole(await countOf(ours)), verdict + within.join('')];
    });
    const caption = "DuckDB compares the columns' names and types, and a digest of every row's values and position.";
    return {
      targets: [{ ...target, value: faults.length }],
      tables: [{ caption, columns: ['Job', 'Rows', "Against the release's"], rows }],
      notes: ["A dataset's rows are compared in any order. `view` writes no rows, and is left out."],
      faults,
    };
  },
};
