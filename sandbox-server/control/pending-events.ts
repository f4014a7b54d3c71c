import type { StagedEvent, Trigger } from './messages.ts';

/** A request as a trigger sees it. It has a status only once it has been answered. */
export interface RequestSummary {
  method: string;
  path: string;
  status?: number;
}

/** The staged events of the current challenge that have yet to happen. Each happens once. */
export class PendingEvents {
  #waiting: StagedEvent[] = [];

  /** Returns the events that belong to the starting state. */
  load(events: StagedEvent[]): StagedEvent[] {
    this.#waiting = events.filter((event) => event.before ?? event.after);
    return events.filter((event) => !this.#waiting.includes(event));
  }

  /** Takes the first event that the cue sets off. Two with the same trigger happen on successive turns. */
  take(moment: 'before' | 'after', cue: RequestSummary): StagedEvent | undefined {
    const index = this.#waiting.findIndex((event) => setsOff(cue, event[moment]));
    return index < 0 ? undefined : this.#waiting.splice(index, 1)[0];
  }
}

function setsOff({ method, path, status }: RequestSummary, trigger: Trigger | undefined): boolean {
  return (
    trigger?.path === path &&
    (trigger.method?.includes(method) ?? true) &&
    (trigger.status ?? status) === status
  );
}
