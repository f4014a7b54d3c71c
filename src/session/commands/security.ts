import { createHash, createHmac, randomBytes, X509Certificate } from 'node:crypto';
import type { InputContext } from '../../console/console.ts';
import { CommandError, notice } from '../../console/events.ts';
import { lessonSources, type ValueSource } from '../../console/variables.ts';
import { expand } from '../../request/references.ts';
import { code, escapeMarkdown } from '../../text/phrases.ts';
import type { Dojo } from '../dojo.ts';
import { type ConsoleCommand, firstWord } from './command.ts';

function setVariables({ console }: Dojo, values: Record<string, string>, sources: ValueSource[] = []): void {
  for (const [name, value] of Object.entries(values)) console.variables.defined.set(name, { value, sources });
}

function expandArgument(dojo: Dojo, command: string, text: string, context: InputContext): string {
  return expand({ text, at: `:${command} `.length }, dojo.console.scopeFor(context).scope);
}

function browser(dojo: Dojo, argument: string, context: InputContext): void {
  const [origin, rest] = firstWord(expandArgument(dojo, 'browser', argument, context));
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

/** Tampers with a JWT: changes a claim and keeps the old signature. */
function alter(dojo: Dojo, argument: string, context: InputContext): void {
  const [, name = '', claim, value = ''] =
    /^(?:\{\{)?([\w.-]+)(?:\}\})? +(\w+):?=(\S+)$/.exec(argument) ?? [];
  if (claim === undefined)
    throw new CommandError(
      'Name a variable that holds a JWT, and a claim to change, as in :alter token role=admin.',
    );
  const [header, payload = '', signature] = expandArgument(dojo, 'alter', `{{${name}}}`, context).split('.');
  let claims: object;
  try {
    claims = {
      ...JSON.parse(Buffer.from(payload, 'base64url').toString()),
      [claim]: /^\d+$/.test(value) ? Number(value) : value,
    };
  } catch {
    throw new CommandError(`{{${name}}} does not hold a JWT.`);
  }
  const alteredPayload = Buffer.from(JSON.stringify(claims)).toString('base64url');
  const altered = [header, alteredPayload, signature].join('.');
  setVariables(dojo, { altered }, lessonSources('altered', context));
  dojo.emit(
    notice(
      'info',
      `\`{{altered}}\` is that token with ${code(claim)} set to ${code(value)}, and its old signature.`,
    ),
  );
}

function sign(dojo: Dojo, argument: string, context: InputContext): void {
  const { signer } = dojo.console;
  const [id, secret] = firstWord(expandArgument(dojo, 'sign', argument, context));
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
  const looksSwapped = id.length >= 24 && secret !== '' && secret.length < 4;
  if (looksSwapped) throw new CommandError("The key's id comes first, and then its secret.");
  signer.key = { id, material };
  dojo.emit(
    notice(
      'info',
      `Requests with a body are now signed as key ${code(id)}, by ${secret ? 'HMAC' : 'your private RSA key'}.`,
    ),
  );
}

/** Standard Webhooks: the key is the base64 in the secret, and the result is `v1,` and base64. */
function standardSignature(secret: string, text: string): string {
  const [, key] = /^(?:whsec_)?([A-Za-z\d+/]+={0,2})$/.exec(secret) ?? [];
  if (key === undefined)
    throw new CommandError('With --standard, the secret is whsec_ and then base64, with no quotes.');
  return `v1,${createHmac('sha256', Buffer.from(key, 'base64')).update(text).digest('base64')}`;
}

function hmac(dojo: Dojo, argument: string, context: InputContext): void {
  const words = expandArgument(dojo, 'hmac', argument, context);
  const [flag, afterFlag] = firstWord(words);
  const isStandard = flag === '--standard';
  const [secret, text] = firstWord(isStandard ? afterFlag : words);
  if (text === '') throw new CommandError('Type :hmac, the secret, a space, and the text to sign.');
  // Forgetting the flag would make a real message look forged. Some APIs do sign in hex with such a secret.
  const needsAdvice = !isStandard && secret.startsWith('whsec_');
  const advice = needsAdvice
    ? '\n\nThat is hex. Use `:hmac --standard` for a signature that starts with `v1`.'
    : '';

  const result = isStandard
    ? standardSignature(secret, text)
    : createHmac('sha256', secret).update(text).digest('hex');
  setVariables(dojo, { hmac: result });
  dojo.emit(notice('info', `\`{{hmac}}\` is ${code(result, 64)}${advice}`));
}

export const SECURITY_COMMANDS: Record<string, ConsoleCommand> = {
  browser,
  alter,
  sign,
  hmac,
  keygen(dojo) {
    setVariables(dojo, { publicKey: dojo.console.signer.generateKeyPair() });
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
    setVariables(dojo, { verifier, challenge: createHash('sha256').update(verifier).digest('base64url') });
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
    const lines = Object.entries(facts).map(([label, value]) => `- **${label}:** ${escapeMarkdown(value)}`);
    const markdown = `${lines.join('\n')}\n\nIt is signed by its own key. The console trusts it for this sandbox, and nothing else on this computer does.`;
    dojo.emit({ type: 'page', page: { title: "shop.test's certificate", markdown } });
  },
};
