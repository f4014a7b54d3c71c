import { BoundedMap } from '../protocol/bounded-map.ts';
import { cookiesOf } from '../protocol/cookies.ts';
import { LIMITS } from '../protocol/limits.ts';
import type { Incoming } from '../protocol/message.ts';
import { randomId } from './passwords.ts';

export const SESSION_SECONDS = 1800;

interface Session {
  username: string;
  csrfToken: string;
  started: number;
}

/** Who is logged in, by the random id in the `sid` cookie. */
export class Sessions {
  readonly #byId = new BoundedMap<Session>(LIMITS.credentials);

  reset(): void {
    this.#byId.clear();
  }

  /** Each login gets a new id, which prevents session fixation. */
  start(username: string, now: number): { id: string; csrfToken: string } {
    const id = randomId(16);
    const csrfToken = randomId(16);
    this.#byId.set(id, { username, csrfToken, started: now }, 0);
    return { id, csrfToken };
  }

  find(request: Incoming): Session | undefined {
    const session = this.#byId.get(cookiesOf(request).get('sid') ?? '');
    return session && request.now - session.started < SESSION_SECONDS * 1000 ? session : undefined;
  }

  end(request: Incoming): void {
    this.#byId.delete(cookiesOf(request).get('sid') ?? '');
  }
}
