import { InputError } from "@shockwise/core";
import { Redis } from "ioredis";

export const queueName = "shockwise";

/** How long a batch stays in Redis when nobody takes it, as after a killed run. A live run places it again. */
export const batchSeconds = 3600;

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

/** An address without its user, password or query, for messages. It keeps the number of the database. */
export function publicAddress(url: string): string {
  const { protocol, host, pathname } = parseAddress(url);
  return `${protocol}//${host}${/^\/\d+$/.test(pathname) ? pathname : ""}`;
}

const refusals: [pattern: RegExp, problem: string, remedy: string][] = [
  [/\bOOM\b/, "is out of memory", "Free some, raise its maxmemory, or run without --queue."],
  [
    /NOPERM|can't (run|access)/,
    "does not let this user run the queue",
    "Give the user the keys bull:* and all commands but the admin and dangerous ones.",
  ],
  [/READONLY/, "is a read-only replica", "Use the address of its primary."],
  [/MISCONF/, "cannot save to its disk, and refuses to write", "Free its disk, or run without --queue."],
];

/** Says why Redis refused a command, where the user can mend that. Any other error comes back as it is. */
export function explainRefusal(error: unknown, url: string): unknown {
  const known = refusals.find(([pattern]) => pattern.test(String(error)));
  return known ? new InputError(`Redis at ${publicAddress(url)} ${known[1]}.`, known[2]) : error;
}

/** Connects or fails within seconds. Once connected it reconnects for ever, so that Redis may be restarted. */
export async function connect(url: string): Promise<Redis> {
  const address = publicAddress(url);
  let hasConnected = false;
  let lastError: NodeJS.ErrnoException | undefined;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    // It needs INFO, which a restricted user lacks.
    enableReadyCheck: false,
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
    const refusal = explainRefusal(error, url);
    if (refusal !== error) throw refusal;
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
