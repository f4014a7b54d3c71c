// The most that any Node server could do here: fixed bytes, and no routing, validators or journal.
import { createServer } from 'node:http';

createServer((_, reply) => reply.end('{"id":1}')).listen(Number(process.argv.at(-1)), '127.0.0.1');
