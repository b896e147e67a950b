import { InputError } from "@shockwise/core";
import { Redis } from "ioredis";

export const queueName = "shockwise";

const connectMilliseconds = 3000;

function parseAddress(url: string): URL {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed?.hostname && /^rediss?:$/.test(parsed.protocol)) return parsed;
  // The text is not repeated, since it may hold a password.
  throw new InputError(
    "The queue's address is not a Redis URL.",
    "Write it as redis://host:6379, or redis://:password@host:6379.",
  );
}

/** An address without its user, password or query, for messages. */
export function publicAddress(url: string): string {
  const { protocol, host } = parseAddress(url);
  return `${protocol}//${host}`;
}

/** Connects or fails within seconds. Once connected it reconnects for ever, so that Redis may be restarted. */
export async function connect(url: string): Promise<Redis> {
  const address = publicAddress(url);
  let hasConnected = false;
  let lastError: NodeJS.ErrnoException | undefined;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    // How long a socket that we have given up on may keep the process alive.
    disconnectTimeout: 100,
    retryStrategy: () => (hasConnected ? 250 : null),
  });
  redis.on("error", (error) => {
    lastError = error;
  });
  // A server that accepts the connection and then says nothing would otherwise be waited on for ever.
  const timer = setTimeout(() => redis.disconnect(), connectMilliseconds);
  try {
    await redis.connect();
    await redis.ping();
  } catch (error) {
    redis.disconnect();
    if (/NOAUTH|WRONGPASS/.test(`${lastError?.message} ${error}`)) {
      throw new InputError(
        `Redis at ${address} refused the password.`,
        "Give it in the URL, as redis://:password@host:6379.",
      );
    }
    throw new InputError(
      `Redis cannot be reached at ${address} (${lastError?.code ?? "no answer"}).`,
      "Start it, or check the address.",
    );
  } finally {
    clearTimeout(timer);
  }
  hasConnected = true;
  return redis;
}
