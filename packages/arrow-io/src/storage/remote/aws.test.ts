import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { sign } from './aws.js';
import { newFlag } from './session.js';

const defaultProvider = vi.hoisted(() => vi.fn());
vi.mock('@aws-sdk/credential-provider-node', () => ({ defaultProvider }));

const signed = (timeoutMillis, stopped = newFlag()) =>
  sign(
    new URL('http://127.0.0.1/b/x'),
    { method: 'GET' },
    { region: 'us-east-1' },
    { anonymous: false, env: {}, attempts: 2, timeoutMillis, stopped },
    'x',
  );

beforeEach(() => {
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');
  defaultProvider.mockReturnValue(() => new Promise(() => {}));
});
afterAll(() => vi.unstubAllEnvs());

test('the wait for credentials ends with the job', async () => {
  await expect(signed(1e9, newFlag().fill(1))).rejects.toMatchObject({ code: 'ABORTED' });
});

test('credentials that never come fail the job, and the next job asks afresh', async () => {
  await expect(signed(50)).rejects.toThrow('x: no AWS credentials came in 0.1 s');
  defaultProvider.mockReturnValue(async () => ({ accessKeyId: 'late', secretAccessKey: 's' }));
  expect((await signed(50)).authorization).toContain('Credential=late/');
});
