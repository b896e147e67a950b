// Workers sign a roll in their own database. Redis's list of clients needs admin rights, and mixes all databases.
import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { queueName } from "./connection";

const roll = `bull:${queueName}:roll`;
/** Both in seconds. */
const renewal = 1;
const validity = 4;

/** Redis's clock, since those of the machines may differ. */
async function now(redis: Redis): Promise<number> {
  return Number((await redis.time())[0]);
}

/** Keeps a worker's threads on the roll until the function that it returns is called. */
export async function attend(redis: Redis, threads: number): Promise<() => void> {
  const names = Array.from({ length: threads }, () => randomUUID());
  async function sign(): Promise<void> {
    const time = await now(redis);
    await redis.zremrangebyscore(roll, "-inf", time - validity);
    await redis.zadd(roll, ...names.flatMap((name) => [time, name]));
    await redis.expire(roll, validity);
  }
  await sign();
  const timer = setInterval(() => {
    // A missed renewal only makes callers hand out fewer batches at once.
    if (redis.status === "ready") sign().catch(() => {});
  }, 1000 * renewal);
  return () => clearInterval(timer);
}

/** How many threads work for the queue. */
export async function headcount(redis: Redis): Promise<number> {
  return redis.zcount(roll, (await now(redis)) - validity, "+inf");
}
