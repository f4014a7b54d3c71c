import { once } from 'node:events';
import { connect } from 'node:net';
import { execa } from 'execa';

export async function childOf(pid) {
  const { stdout } = await execa('ps', ['-A', '-o', 'ppid=,pid=']);
  return Number(new RegExp(`^ *${pid} +(\\d+)$`, 'm').exec(stdout)[1]);
}

/** Connects to a sandbox. `ended` settles when it goes, and not before, since the event stream stays open. */
export async function watchSandbox(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').on('error', () => {});
  socket.write('GET /events/stream HTTP/1.1\r\nHost: localhost\r\n\r\n');
  await once(socket, 'data');
  return { ended: new Promise((resolve) => socket.resume().on('close', resolve)) };
}
