import { startSandbox } from './app.ts';
import type { ToSandbox } from './control/messages.ts';
import { Outbox } from './control/outbox.ts';

// The channel closes however the parent ends, `kill -9` included.
process.on('disconnect', () => process.exit());
if (!process.connected) process.exit();
// Ctrl-C reaches the whole process group. The parent decides what it means.
process.on('SIGINT', () => {});

const outbox = new Outbox(
  (message) =>
    new Promise((sent) =>
      process.send?.(message, undefined, undefined, (error: Error | null) =>
        error ? process.exit() : sent(),
      ),
    ),
);

const [port, ...urls] = process.argv.slice(2);
const [upstream, webhook] = urls.map((url) => (url ? new URL(url) : undefined));
const started = startSandbox((entry) => outbox.journal(entry), Number(port), {
  upstream,
  webhook,
});

void started.then(({ controller, close: _, ...listening }) => {
  // One at a time, so that answers come in the order of their commands.
  let queue = Promise.resolve();
  process.on('message', ({ id, command }: ToSandbox) => {
    queue = queue
      .then(() => controller.handleCommand(command))
      .then(
        (answer) => outbox.send({ type: 'answer', id, answer }),
        (error: Error) => outbox.send({ type: 'refusal', id, reason: error.message }),
      );
  });
  outbox.send({ type: 'listening', ...listening });
});
