import { createHash, createHmac, randomBytes, X509Certificate } from 'node:crypto';
import type { Turn } from '../../console/console.ts';
import { CommandError, notice } from '../../console/events.ts';
import { type Borrowed, provenance } from '../../console/variables.ts';
import { expand } from '../../request/references.ts';
import { code, literal } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, firstWord } from './command.ts';

function define({ console }: Dojo, values: Record<string, string>, borrowed: Borrowed[] = []): void {
  for (const [name, value] of Object.entries(values))
    console.variables.defined.set(name, { value, borrowed });
}

function filled(dojo: Dojo, command: string, text: string, turn: Turn): string {
  return expand({ text, at: command.length + 2 }, dojo.console.scopeFor(turn).scope);
}

function browser(dojo: Dojo, argument: string, turn: Turn): void {
  const [origin, rest] = firstWord(filled(dojo, 'browser', argument, turn));
  if (origin === 'off') {
    dojo.console.page = undefined;
    dojo.emit(notice('info', 'The console is no longer acting as a web page.'));
    return;
  }
  if (!/^https?:\/\//.test(origin) || !URL.canParse(origin) || !/^(credentials)?$/.test(rest))
    throw new CommandError(
      'Type :browser and a whole origin, starting with https:// or http://. Add the word credentials to send cookies. :browser off ends it.',
    );
  const page = { origin: new URL(origin).origin, credentials: rest !== '' };
  dojo.console.page = page;
  dojo.emit(
    notice(
      'info',
      `Requests now come from a page at ${code(page.origin, 60)}, ${page.credentials ? 'with' : 'without'} credentials.`,
    ),
  );
}

/** As a forger would: the claims change, and the signature stays. */
function alter(dojo: Dojo, argument: string, turn: Turn): void {
  const [, name = '', claim, value = ''] =
    /^(?:\{\{)?([\w.-]+)(?:\}\})? +(\w+):?=(\S+)$/.exec(argument) ?? [];
  if (claim === undefined)
    throw new CommandError(
      'Name a variable that holds a JWT, and a claim to change, as in :alter token role=admin.',
    );
  const [header, payload = '', signature] = filled(dojo, 'alter', `{{${name}}}`, turn).split('.');
  let claims: object;
  try {
    claims = {
      ...JSON.parse(Buffer.from(payload, 'base64url').toString()),
      [claim]: /^\d+$/.test(value) ? Number(value) : value,
    };
  } catch {
    throw new CommandError(`{{${name}}} does not hold a JWT.`);
  }
  define(
    dojo,
    {
      altered: [header, Buffer.from(JSON.stringify(claims)).toString('base64url'), signature].join('.'),
    },
    provenance('altered', turn),
  );
  dojo.emit(
    notice(
      'info',
      `\`{{altered}}\` is that token with ${code(claim)} set to ${code(value)}, and its old signature.`,
    ),
  );
}

function sign(dojo: Dojo, argument: string, turn: Turn): void {
  const { signer } = dojo.console;
  const [id, secret] = firstWord(filled(dojo, 'sign', argument, turn));
  if (id === 'off') {
    signer.key = undefined;
    dojo.emit(notice('info', 'Requests are no longer signed.'));
    return;
  }
  const material = secret || signer.privateKey;
  if (!/^[!-~]+$/.test(id) || !material)
    throw new CommandError(
      "Type :sign, the key's id and its secret. For RSA, type :keygen first, and leave the secret out.",
    );
  if (id.length >= 24 && secret !== '' && secret.length < 4)
    throw new CommandError("The key's id comes first, and then its secret.");
  signer.key = { id, material };
  dojo.emit(
    notice(
      'info',
      `Requests with a body are now signed as key ${code(id)}, by ${secret ? 'HMAC' : 'your private RSA key'}.`,
    ),
  );
}

export const TRUST_COMMANDS: Record<string, ConsoleCommand> = {
  browser,
  alter,
  sign,
  hmac(dojo, argument, turn) {
    const [secret, text] = firstWord(filled(dojo, 'hmac', argument, turn));
    if (text === '') throw new CommandError('Type :hmac, the secret, a space, and the text to sign.');
    const hmac = createHmac('sha256', secret).update(text).digest('hex');
    define(dojo, { hmac });
    dojo.emit(notice('info', `\`{{hmac}}\` is ${code(hmac, 64)}`));
  },
  keygen(dojo) {
    define(dojo, { publicKey: dojo.console.signer.generate() });
    dojo.emit(
      notice(
        'info',
        'A new RSA key pair was made. `{{publicKey}}` is the public key. The private key stays in the console.',
      ),
    );
  },
  // RFC 7636 §4.1 and §4.2
  pkce(dojo) {
    const verifier = randomBytes(32).toString('base64url');
    define(dojo, { verifier, challenge: createHash('sha256').update(verifier).digest('base64url') });
    dojo.emit(
      notice(
        'info',
        '`{{verifier}}` is a new random secret, and `{{challenge}}` is its SHA-256 hash in base64url.',
      ),
    );
  },
  async certificate(dojo) {
    const { pem } = await dojo.bench.sandbox.ask({ type: 'certificate' });
    const { subjectAltName = '', issuer, validFrom, validTo, fingerprint256 } = new X509Certificate(pem);
    const facts = {
      'For the names': subjectAltName,
      'Signed by': issuer,
      'Valid from': validFrom,
      'Valid until': validTo,
      Fingerprint: fingerprint256,
    };
    const lines = Object.entries(facts).map(([label, value]) => `- **${label}:** ${literal(value)}`);
    const markdown = `${lines.join('\n')}\n\nIt is signed by its own key. The console trusts it for this sandbox, and nothing else on this computer does.`;
    dojo.emit({ type: 'page', page: { title: "shop.test's certificate", markdown } });
  },
};
