import { expect, test } from 'vitest';
import { hexmill, ROOT } from './support/command.js';
import { readJson } from './support/files.js';

const cwd = `${ROOT}test/inputs`;
const cases = readJson(`${cwd}/cases.json`).filter(({ name }) => name !== 'missing-number');

test.each(cases)('$name', async ({ args, stdout: expected, match, orRefuse }) => {
  const { code, stdout, stderr } = await hexmill(args, { cwd });
  if (orRefuse && code === 2) return expect(stderr).toMatch(new RegExp(orRefuse));
  expect(code, stderr).toBe(0);
  if (match) expect(stdout).toMatch(new RegExp(match));
  else expect(stdout.trim()).toBe(expected);
});
