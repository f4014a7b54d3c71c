import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { BoundedMap } from '../protocol/bounded-map.ts';
import { LIMITS } from '../protocol/limits.ts';
import { Problem } from '../protocol/problem.ts';
import { ACCOUNTS } from '../store/samples.ts';

const MAX_FAILURES = 5;
const LOCKOUT_MS = 15 * 60_000;

export function sha256(text: string, encoding: 'hex' | 'base64url' = 'hex'): string {
  return createHash('sha256').update(text).digest(encoding);
}

/** Constant-time, so that timing does not reveal the secret. */
export function constantTimeEqual(given: string, known: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(given)), Buffer.from(sha256(known)));
}

export function randomId(bytes = 12): string {
  return randomBytes(bytes).toString('hex');
}

/** Every authentication scheme checks passwords here, so that failures count towards one lockout. */
export class Passwords {
  readonly #failures = new BoundedMap<{ count: number; at: number }>(LIMITS.credentials);

  reset(): void {
    this.#failures.clear();
  }

  /** An unknown name is locked out too, so that a lockout does not reveal which accounts exist. */
  check(username: string, now: number, isCorrect: (password: string) => boolean): boolean {
    const earlier = this.#failures.get(username);
    const { count, at } = earlier && now - earlier.at < LOCKOUT_MS ? earlier : { count: 0, at: now };
    if (count >= MAX_FAILURES) {
      throw new Problem('locked-out', `There were ${MAX_FAILURES} wrong passwords in a row for this name.`, {
        headers: { 'retry-after': String(Math.ceil((at + LOCKOUT_MS - now) / 1000)) },
      });
    }
    // The sample accounts' passwords are no secret: the lessons print them.
    const isValid = isCorrect(`${username}-secret`) && ACCOUNTS.some(({ id }) => id === username);
    if (isValid) this.#failures.delete(username);
    else this.#failures.set(username, { count: count + 1, at: now }, 0);
    return isValid;
  }

  matches({ username, password }: { username: string; password: string }, now: number): boolean {
    return this.check(username, now, (known) => constantTimeEqual(password, known));
  }
}
