import { setTimeout as sleep } from 'node:timers/promises';
import { inputError } from '@econblocks/core';
import { Redis } from 'ioredis';

/** How long Redis may take to accept a connection. */
const connectMilliseconds = 4000;

/** The set of running sweeps, and the keys of each. Their queues have the prefix too. */
export const keys = {
  prefix: 'econblocks',
  sweeps: 'econblocks:sweeps',
  plan: (sweep: string): string => `econblocks:${sweep}:plan`,
  refusals: (sweep: string): string => `econblocks:${sweep}:refusals`,
};

export interface Server {
  readonly redis: Redis;
  /** Its host and port. Nothing else of the address is ever shown. */
  readonly name: string;
  /** The cause of an error in words, without the password. */
  explain(error: unknown): string;
}

function parseAddress(text: string): { url: URL; username: string; password: string } {
  try {
    const url = new URL(text);
    const isPlain = /^(\/\d*)?$/.test(url.pathname + url.search + url.hash);
    if (['redis:', 'rediss:'].includes(url.protocol) && url.hostname && isPlain) {
      const password = decodeURIComponent(url.password) || process.env.ECONBLOCKS_REDIS_PASSWORD;
      return { url, username: decodeURIComponent(url.username), password: password ?? '' };
    }
  } catch {
    // The error would quote the address.
  }
  throw inputError(
    '--queue: this is not the address of a Redis server.',
    'Write redis://HOST:PORT, or rediss:// for TLS. Put a password in ECONBLOCKS_REDIS_PASSWORD.',
  );
}

/** The result of `work`, or an error once the time is up. */
export async function inTime<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  const timer = new AbortController();
  const late = sleep(milliseconds, undefined, { signal: timer.signal }).then(() => {
    throw new Error(`no answer in ${milliseconds / 1000} seconds`);
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    timer.abort();
  }
}

/** Fails at once if Redis cannot be reached. A connection that is lost later is tried again. */
export async function connect(address: string): Promise<Server> {
  const { url, username, password } = parseAddress(address);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || 6379);
  const name = `${url.hostname}:${port}`;
  const explain = (error: unknown): string => {
    const message = error instanceof Error ? error.message : String(error);
    if (/^(WRONGPASS|NOAUTH)/.test(message)) return 'the password is missing or wrong';
    // Redis quotes the arguments of a command that it does not know.
    const cause = message.split(/,? with args|\n/)[0] || String((error as { code?: string }).code);
    return password ? cause.replaceAll(password, '***') : cause;
  };
  const redis = new Redis({
    host,
    port,
    db: Number(url.pathname.slice(1)),
    username: username || undefined,
    password: password || undefined,
    tls: url.protocol === 'rediss:' ? {} : undefined,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  });
  const refused = new Promise((_, reject) => redis.on('error', reject));
  try {
    await inTime(
      connectMilliseconds,
      Promise.race([refused, redis.connect().then(() => redis.ping())]),
    );
  } catch (error) {
    redis.disconnect();
    throw inputError(
      `--queue: cannot use Redis at ${name}: ${explain(error)}.`,
      'Check that it is running, and the address and password. A sweep without --queue needs no Redis.',
    );
  }
  return { redis, name, explain };
}
