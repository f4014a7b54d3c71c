import { expect, it, onTestFinished, vi } from 'vitest';
import { Outbox } from '../../sandbox-server/control/outbox.ts';

function open() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [sent, writes] = [[], []];
  const outbox = new Outbox((message) => {
    sent.push(message.entries?.length ?? message.type);
    return new Promise((written) => writes.push(written));
  });
  const journal = (bytes = 0) =>
    outbox.journal({
      type: 'exchange',
      request: { body: Buffer.alloc(bytes) },
      response: { body: Buffer.alloc(0) },
    });
  return { outbox, journal, sent, writes };
}

it('sends each entry at once, gathers them only during a flood, and lets no answer overtake them', () => {
  const { outbox, journal, sent } = open();
  const flood = () => Array.from({ length: 30 }, () => journal());
  flood();
  expect(sent.splice(0)).toEqual(Array(30).fill(1));

  vi.advanceTimersToNextTimer();
  flood();
  outbox.send({ type: 'answer' });
  journal();
  expect(sent.splice(0)).toEqual([30, 'answer']);

  vi.runAllTimers();
  journal();
  expect(sent).toEqual([1, 1]);
});

it('makes a request wait while the parent is behind, and no longer', async () => {
  const { journal, writes } = open();
  expect(journal(3_000_000)).toBeUndefined();
  const waiting = journal(3_000_000);
  expect(waiting).toBeInstanceOf(Promise);
  for (const written of writes) written();
  await waiting;
  expect(journal()).toBeUndefined();
});
