import { connect } from 'node:net';

const CONNECTIONS = 10;

/**
 * Sends `GET path` on ten kept-alive connections, each waiting for one answer before its next request, until
 * `isEnough` says so. Gives the number of 200s. It does little, to leave the cores to the server.
 */
export async function flood(port, path, isEnough) {
  const request = Buffer.from(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n\r\n`);
  let sent = 0;
  const connection = () =>
    new Promise((resolve, reject) => {
      let response = '';
      const next = () => {
        response = '';
        if (isEnough(sent)) return resolve(socket.destroy());
        sent++;
        socket.write(request);
      };
      const read = (length, buffer) => {
        response += buffer.toString('latin1', 0, length);
        const headEnd = response.indexOf('\r\n\r\n');
        if (headEnd < 0) return;
        const declared = /^HTTP\/1\.1 200 .*\r\ncontent-length: (\d+)/is.exec(response)?.[1];
        if (declared === undefined) socket.destroy(new Error(`Not a 200 with a length:\n${response}`));
        else if (response.length === headEnd + 4 + Number(declared)) next();
      };
      const onread = { buffer: Buffer.alloc(65_536), callback: read };
      const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread }, next);
      socket.on('error', reject).on('close', () => reject(new Error('The server hung up.')));
    });
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return sent;
}
