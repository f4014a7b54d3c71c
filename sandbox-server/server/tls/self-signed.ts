import { generate } from 'selfsigned';

/** The dNSName choice of GeneralName (RFC 5280 §4.2.1.6). */
const DNS_NAME = 2;
const BACKDATE_MS = 3_600_000;

/** A certificate that names one host, and can sign no other. */
export async function selfSigned(host: string): Promise<{ key: string; cert: string }> {
  const { private: key, cert } = await generate([{ name: 'commonName', value: host }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - BACKDATE_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'subjectAltName', altNames: [{ type: DNS_NAME, value: host }] },
    ],
  });
  return { key, cert };
}
