import assert from 'node:assert/strict';
import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { createApp } from '../app.js';

const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
const inlay = newKeys();

function token(claims = {}, { key = inlay.privateKey, alg = 'RS256' } = {}) {
  const all = { iss: 'inlay', aud: '__NAME__', exp: Date.now() / 1000 + 300, app: 'main', ...claims };
  const signed = [{ alg, kid: 'test' }, all]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('RSA-SHA256', Buffer.from(signed), key).toString('base64url')}`;
}

/** Starts the addon beside a stand-in for Inlay's keys, and makes one call. */
async function get(path, bearer) {
  const jwk = { ...inlay.publicKey.export({ format: 'jwk' }), kid: 'test' };
  const keys = createServer((_, response) => response.end(JSON.stringify({ keys: [jwk] })));
  const app = createApp(await listen(keys));
  try {
    const response = await fetch(await listen(app) + path, {
      headers: bearer ? { Authorization: `Bearer ${bearer}` } : {},
      signal: AbortSignal.timeout(10_000),
    });
    return { status: response.status, body: await response.text() };
  } finally {
    for (const server of [app, keys]) {
      server.close();
      server.closeAllConnections?.();
    }
  }
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test('the manifest and the stylesheet need no token', async () => {
  assert.match((await get('/inlay.yaml')).body, /protocol: 1/);
  assert.equal((await get('/assets/style.css')).status, 200);
});

test('the block shows its parameter, escaped', async () => {
  assert.match((await get('/blocks/greeting?to=%3Cb%3E', token())).body, /&#60;b&#62;/);
});

test('the screen tells a member from a guest', async () => {
  assert.match((await get('/screens/browse', token({ sub: '1', name: 'editor' }))).body, /editor/);
  assert.match((await get('/screens/browse', token())).body, /a guest/);
});

for (const [what, bearer] of Object.entries({
  'no token': undefined,
  'a malformed token': 'a.b.c',
  'an expired token': token({ exp: 1 }),
  "another addon's token": token({ aud: 'not-__NAME__' }),
  "another issuer's token": token({ iss: 'other' }),
  'a token signed with another key': token({}, { key: newKeys().privateKey }),
  'a token that names another algorithm': token({}, { alg: 'none' }),
})) {
  test(`a call with ${what} is refused`, async () => {
    assert.equal((await get('/screens/browse', bearer)).status, 401);
  });
}
