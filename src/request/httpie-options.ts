import { basicAuthorization } from '../http/credentials.ts';
import { MAX_REDIRECTS } from '../http/draft.ts';
import { bytesToText } from './bytes.ts';
import { HeaderList } from './header-list.ts';
import { errorAt } from './input-error.ts';
import type { RequestSpec } from './items.ts';
import { optionTable, type ParsedOptions } from './options.ts';

const REQUEST_OPTIONS =
  'j/json f/form multipart raw= a/auth= A/auth-type= F/follow max-redirects= verify= timeout= path-as-is';
const OUTPUT_OPTIONS = `
  p/print= v/verbose h/headers b/body m/meta all q/quiet pretty= s/style= S/stream o/output= d/download
  check-status I/ignore-stdin sorted unsorted format-options= response-charset= response-mime=`;

/** The shorthand takes these too. */
export const HTTPIE_OPTIONS = optionTable(`${REQUEST_OPTIONS} ${OUTPUT_OPTIONS}`);

export function specFromOptions(
  options: ParsedOptions,
): Pick<RequestSpec, 'headers' | 'encoding' | 'handling'> {
  const text = (name: string) => bytesToText(options.get(name)?.bytes ?? '');
  const headers = new HeaderList();
  const handling: RequestSpec['handling'] = { insecure: /^(no|false)$/i.test(text('verify')) };
  const auth = options.get('auth');
  const authType = options.get('auth-type');
  const verify = options.get('verify');

  if (verify && !/^(yes|no|true|false)$/i.test(verify.bytes))
    throw errorAt(verify.span, 'The console supports only --verify=yes and --verify=no.');
  const scheme = authType?.bytes.toLowerCase();
  if (authType && !/^(basic|bearer|digest)$/i.test(authType.bytes))
    throw errorAt(authType.span, 'The console supports the auth types basic, bearer and digest.');
  if (auth && scheme === 'bearer') headers.addDefault('Authorization', `Bearer ${text('auth')}`, auth.span);
  else if (auth) {
    const [user = '', ...password] = text('auth').split(':');
    if (password.length === 0) throw errorAt(auth.span, 'Write the password too, as user:password.');
    if (scheme === 'digest') handling.digest = { user, password: password.join(':') };
    else headers.addDefault('Authorization', basicAuthorization(text('auth')), auth.span);
  }
  if (options.get('follow') || options.get('download')) {
    handling.redirects = Math.min(Number(text('max-redirects')) || MAX_REDIRECTS, MAX_REDIRECTS);
  }
  if (Number(text('timeout')) > 0) handling.timeoutMs = Number(text('timeout')) * 1000;
  return { headers, handling, encoding: bodyEncoding(options) };
}

function bodyEncoding(options: ParsedOptions): RequestSpec['encoding'] {
  if (options.get('multipart')) return 'multipart';
  return options.get('form') ? 'form' : 'json';
}
