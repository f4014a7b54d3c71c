import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { useSessions } from '../support/dojo.js';

const open = useSessions();
const KEY = Buffer.alloc(24, 0xfb).toString('base64');
const BODY = '{"type": "order.paid"}';
const TEXT = `evt_1.1767690000.${BODY}`;

it('works out what the Standard Webhooks library does, and catches the slips that would not', async () => {
  const { dojo, type } = open();
  await dojo.play();
  const signature = new Webhook(`whsec_${KEY}`).sign('evt_1', new Date(1767690000_000), BODY);
  expect(await type(`:hmac --standard whsec_${KEY} ${TEXT}`)).toContain(signature);
  expect(await type(`:hmac --standard ${KEY} ${TEXT}`)).toContain(signature);
  expect(await type(`:hmac --standard "whsec_${KEY}" ${TEXT}`)).toContain('with no quotes');
  expect(await type(`:hmac whsec_${KEY} ${TEXT}`)).toContain(':hmac --standard');
});
