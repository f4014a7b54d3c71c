import type { Document, Resource } from '../../protocol/resource.ts';
import { certificate } from '../../server/tls/certificate.ts';
import type { Recording, Wiretap } from '../../server/tls/wiretap.ts';

export function wiretap(tap: Wiretap): Resource[] {
  const headers = { 'cache-control': 'no-store' };
  const summary = ({ id, protocol, sent, received }: Recording) => ({
    id,
    protocol,
    bytes: sent.size + received.size,
  });
  const transcript = ({ sent, received }: Recording): Document => ({
    type: 'text/plain; charset=utf-8',
    bytes: Buffer.from(sent.text('client to server') + received.text('server to client')),
    headers: { ...headers, 'x-content-type-options': 'nosniff' },
  });
  return [
    {
      path: '/wiretap',
      select: () => ({
        value: { data: tap.recordings.map(summary), meta: { total: tap.recordings.length } },
        headers,
      }),
    },
    {
      path: '/wiretap/:id',
      select: ({ params }) => {
        const recording = tap.recordings.findLast(
          ({ id }) => params.id === 'latest' || params.id === String(id),
        );
        return recording && transcript(recording);
      },
    },
    {
      path: '/certificate.pem',
      handlers: {
        GET: async () => ({
          status: 200,
          headers: { 'content-type': 'application/pem-certificate-chain', ...headers },
          body: Buffer.from((await certificate()).cert),
        }),
      },
    },
  ];
}
