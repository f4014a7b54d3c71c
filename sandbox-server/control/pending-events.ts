import type { StagedEvent, Trigger } from './messages.ts';

/** A request as a trigger sees it. It has a status only once it has been answered. */
export interface RequestSummary {
  method: string;
  path: string;
  status?: number;
}

/** The staged events of the current challenge that have yet to happen. Each happens once. */
export class PendingEvents {
  #events: StagedEvent[] = [];

  /** Returns the events that belong to the starting state. */
  load(events: StagedEvent[]): StagedEvent[] {
    this.#events = events.filter((event) => event.before ?? event.after);
    return events.filter((event) => !this.#events.includes(event));
  }

  /** Removes and returns the first event that the request triggers. Another with the same trigger waits for the next. */
  take(moment: 'before' | 'after', request: RequestSummary): StagedEvent | undefined {
    const index = this.#events.findIndex((event) => matchesTrigger(request, event[moment]));
    return index < 0 ? undefined : this.#events.splice(index, 1)[0];
  }
}

function matchesTrigger({ method, path, status }: RequestSummary, trigger: Trigger | undefined): boolean {
  return (
    trigger?.path === path &&
    (trigger.method?.includes(method) ?? true) &&
    (trigger.status ?? status) === status
  );
}
