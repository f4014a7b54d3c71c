import type { HistoryStore } from '../progress/history.ts';

const MAX_ENTRIES = 1000;
/** A larger paste can be recalled in this session, and is not saved. */
const MAX_SAVED_LENGTH = 10_000;

const withEntry = (entries: string[], entry: string) =>
  [...entries.filter((other) => other !== entry), entry].slice(-MAX_ENTRIES);

/** What the learner has typed, oldest first. This session's entries are complete; saved ones may be redacted. */
export class History {
  entries: string[];
  /** The entries as `:history` last numbered them. */
  listed: string[] = [];

  constructor(private readonly store: HistoryStore | undefined) {
    this.entries = store?.value.entries ?? [];
  }

  add(input: string): void {
    if (input !== '') this.entries = withEntry(this.entries, input);
  }

  save(input: string, redact: (input: string) => string): void {
    if (input === '' || input.length > MAX_SAVED_LENGTH) return;
    const entry = redact(input);
    void this.store?.update((history) => ({ ...history, entries: withEntry(history.entries, entry) }));
  }

  /** Newest first. */
  search(text: string): string[] {
    return this.entries.filter((entry) => entry.toLowerCase().includes(text.toLowerCase())).reverse();
  }
}
