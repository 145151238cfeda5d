import { folders } from '@hexmill/arrow-io/testing/read';
import { expect, test } from 'vitest';
import { cpuQuota } from './cores.js';

const folderOf = folders();
const V2 = { 'proc/self/cgroup': '0::/pods/job\n' };
const V1 = {
  'proc/self/cgroup': '5:memory:/job\n3:cpu,cpuacct:/job\n',
  'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us': '100000\n',
};

test.each([
  ['no cgroups', {}, Infinity],
  ['no limit', { ...V2, 'sys/fs/cgroup/pods/job/cpu.max': 'max 100000\n' }, Infinity],
  ['its own limit', { ...V2, 'sys/fs/cgroup/pods/job/cpu.max': '250000 100000\n' }, 2.5],
  [
    'a lower limit above',
    { ...V2, 'sys/fs/cgroup/pods/job/cpu.max': '400000 100000', 'sys/fs/cgroup/pods/cpu.max': '50000 100000' },
    0.5,
  ],
  ['version 1 in a container', { ...V1, 'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '300000\n' }, 3],
  ['version 1 with no limit', { ...V1, 'sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us': '-1\n' }, Infinity],
])('the CPU quota with %s', (_, files, cores) => {
  expect(cpuQuota(folderOf(files))).toBe(cores);
});
