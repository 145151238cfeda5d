// AWS's conventions: where a bucket is, who is asking, and the signature that proves it.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { HexmillError } from '@hexmill/core/errors';
import { nameOf } from '../address.js';
import type { Headers, Message } from './http.js';
import { checkNotStopped, type Session } from './session.js';

export interface Place {
  readonly region: string;
  /** Absent for AWS itself. */
  readonly endpoint?: string;
}

interface Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

export const REGION = /^[a-z\d-]{1,40}$/i;
const DEFAULT_REGION = 'us-east-1';
const TICK_MILLIS = 50;

/** By the variables that they were made under. Each renews its credentials before they expire. */
const chains = new Map<string, () => Promise<Credentials>>();
const signingKeys = new Map<string, ArrayBuffer>();

export function parseAddress(address: string): { bucket: string; key: string } {
  const [, bucket, key = ''] = /^s3:\/\/([\w.-]+)(?:\/(.*))?$/is.exec(address) ?? [];
  if (bucket && ![bucket, ...key.split('/')].some((step) => step === '.' || step === '..')) return { bucket, key };
  throw new HexmillError(
    'INVALID_OPTION',
    `${nameOf(address)} is no address in a bucket. Write s3://BUCKET/KEY, with no "." or ".." as a folder, and keep credentials in the environment.`,
  );
}

export async function placeOf({ env }: Session): Promise<Place> {
  const region = env.AWS_REGION ?? env.AWS_DEFAULT_REGION;
  const endpoint = env.AWS_ENDPOINT_URL_S3 ?? env.AWS_ENDPOINT_URL;
  const configFilepath = env.AWS_CONFIG_FILE ?? join(homedir(), '.aws', 'config');
  if ((region && endpoint) || !existsSync(configFilepath)) return { region: region ?? DEFAULT_REGION, endpoint };
  const { loadSharedConfigFiles } = await import('@smithy/shared-ini-file-loader');
  const { configFile } = await loadSharedConfigFiles({ configFilepath });
  const profile = configFile[env.AWS_PROFILE ?? 'default'] ?? {};
  const ofService = configFile[`services.${profile.services}`]?.['s3.endpoint_url'];
  return {
    region: region ?? profile.region ?? DEFAULT_REGION,
    endpoint: endpoint ?? ofService ?? profile.endpoint_url,
  };
}

export function urlOf(address: string, { region, endpoint }: Place, query: Headers = {}): URL {
  const { bucket, key } = parseAddress(address);
  if (!REGION.test(region)) throw new HexmillError('INVALID_OPTION', 'AWS_REGION must be a name such as us-west-2.');
  if (endpoint !== undefined && !(/^https?:\/\/[^@?#]+$/i.test(endpoint) && URL.canParse(endpoint)))
    throw new HexmillError('INVALID_OPTION', 'AWS_ENDPOINT_URL must be a plain URL, such as https://host:9000.');
  const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
  // AWS's certificate does not cover a bucket with a dot in its name.
  const isHosted = endpoint === undefined && /^[a-z\d-]+$/.test(bucket);
  const root = isHosted
    ? `https://${bucket}.${host}`
    : `${endpoint?.replace(/\/+$/, '') ?? `https://${host}`}/${bucket}`;
  const search = Object.entries(query).map(([name, value]) => `${name}=${escaped(value)}`);
  return new URL(
    `${root}${key && '/'}${key.split('/').map(escaped).join('/')}${search.length > 0 ? '?' : ''}${search.join('&')}`,
  );
}

/** The message's headers, and those of its signature. */
export async function sign(
  url: URL,
  message: Message,
  { region }: Place,
  session: Session,
  name: string,
): Promise<Headers> {
  if (session.anonymous) return message.headers ?? {};
  const [{ AwsV4Signer }, credentials] = await Promise.all([import('aws4fetch'), credentialsOf(session, region, name)]);
  const digest = createHash('sha256')
    .update(message.body ?? '')
    .digest('hex');
  const { accessKeyId, secretAccessKey, sessionToken } = credentials;
  if (!/^[!-~]+$/.test(accessKeyId + (sessionToken ?? '')))
    throw new HexmillError('INVALID_OPTION', 'The AWS key or token holds a space or a line break. Set it again.');
  const signer = new AwsV4Signer({
    accessKeyId,
    secretAccessKey,
    sessionToken,
    url: url.href,
    method: message.method,
    headers: { ...message.headers, 'x-amz-content-sha256': digest },
    service: 's3',
    region,
    cache: signingKeys,
  });
  return Object.fromEntries((await signer.sign()).headers);
}

async function credentialsOf(session: Session, region: string, name: string): Promise<Credentials> {
  const { env } = session;
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_PROFILE: profile } = env;
  if (accessKeyId && secretAccessKey) return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN };
  const { defaultProvider } = await import('@aws-sdk/credential-provider-node');
  const key = JSON.stringify(env);
  const chain =
    chains.get(key) ??
    defaultProvider({
      profile,
      filepath: env.AWS_SHARED_CREDENTIALS_FILE,
      configFilepath: env.AWS_CONFIG_FILE,
      clientConfig: { region },
      timeout: 1000,
      maxRetries: 1,
    });
  chains.set(key, chain);
  // The chain's own message may quote what a credential process printed.
  const found = chain().catch(() => {
    throw new HexmillError(
      'INVALID_OPTION',
      `${name}: no AWS credentials were found${profile ? ` for the profile ${profile}` : ''}, or they have expired. ` +
        'Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or log in again. For a public bucket, pass --anonymous.',
    );
  });
  return inTime(found, session, name).catch((error) => {
    // A chain that is still waiting would make every later job wait with it.
    chains.delete(key);
    throw error;
  });
}

/** The chain sets no limit on STS, SSO or a credential process. It gets as long as all the tries of one request. */
async function inTime(found: Promise<Credentials>, session: Session, name: string): Promise<Credentials> {
  const mostMillis = session.attempts * session.timeoutMillis;
  let timer: NodeJS.Timeout | undefined;
  try {
    for (let waited = 0; waited < mostMillis; waited += TICK_MILLIS) {
      const tick = new Promise<null>((resolve) => {
        timer = setTimeout(resolve, TICK_MILLIS, null);
      });
      const credentials = await Promise.race([found, tick]);
      if (credentials) return credentials;
      checkNotStopped(session);
    }
  } finally {
    clearTimeout(timer);
  }
  throw new HexmillError(
    'READ_FAILED',
    `${name}: no AWS credentials came in ${mostMillis / 1000} s. Check the profile or the role, and the network, and run the job again.`,
  );
}

function escaped(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
