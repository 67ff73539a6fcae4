// A whole Inlay addon. Inlay supplies the layout, the form's tokens, the cache and the flash message.
import { createPublicKey, verify } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const {
  HOST = '127.0.0.1',
  PORT = '9200',
  GUESTBOOK_FILE = fileURLToPath(new URL('guestbook.json', import.meta.url)),
  INLAY_JWKS_URL = 'http://127.0.0.1:8080/.well-known/inlay/jwks.json',
} = process.env;
const MAX = { entries: 200, name: 60, message: 500, formBytes: 16_384 };

const manifest = {
  protocol: 1,
  name: 'guestbook',
  version: '1.0.0',
  assets: 'assets/',
  modules: {
    guestbook: {
      screens: {
        browse: { path: '/entries', access: 'public', entry: 'Guestbook', cache: { ttl: 300 } },
        sign: { path: '/entries', access: 'public', methods: ['POST'] },
      },
    },
  },
  blocks: { guestbook: { path: '/latest', cache: { ttl: 300, stale: 3600 } } },
};

const css = `
.guestbook { max-width: 40rem; }
.guestbook :is(input, textarea) { display: block; width: 100%; margin: 0.25rem 0 1rem; }
.guestbook article { margin: 1.25rem 0; padding-top: 1.25rem; border-top: 1px solid var(--line); }
.guestbook article p { margin: 0; white-space: pre-line; overflow-wrap: anywhere; }
.guestbook form { margin-bottom: 2rem; }`;

let entries = existsSync(GUESTBOOK_FILE) ? parse(readFileSync(GUESTBOOK_FILE)) : [];
if (!Array.isArray(entries)) throw new Error(`${GUESTBOOK_FILE} is not a JSON list of entries.`);

const escape = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const list = (shown) => shown.map(({ name, message, at }) => `
  <article>
    <p>${escape(message)}</p>
    <p class="muted"><bdi>${escape(name)}</bdi>, <time>${escape(at.slice(0, 10))}</time></p>
  </article>`).join('') || '<p class="muted">Nobody has signed yet.</p>';

const form = (name = '', message = '') => `
  <form method="post" action="inlay:site:guestbook:sign">
    <label>Name <input name="name" required maxlength="${MAX.name}" value="${escape(name)}"></label>
    <label>Message <textarea name="message" required maxlength="${MAX.message}" rows="3">${escape(message)}</textarea></label>
    <button>Sign the guestbook</button>
  </form>`;

const fragment = (html, status = 200) => [status, {
  'Content-Type': 'text/html; charset=utf-8',
  'Inlay-Title': 'Guestbook',
  'Surrogate-Key': 'guestbook',
  Link: '</assets/guestbook.css>; rel=stylesheet',
}, `<div class="guestbook">${html}</div>`];

async function sign(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MAX.formBytes) chunks.push(chunk);
  if (size > MAX.formBytes) return [413];
  const fields = new URLSearchParams(Buffer.concat(chunks).toString());
  const [name, message] = ['name', 'message'].map((key) => (fields.get(key) ?? '').replace(/\r\n/g, '\n').trim());
  if (!name || !message || name.length > MAX.name || message.length > MAX.message) {
    const fault = `Give a name of up to ${MAX.name} characters and a message of up to ${MAX.message}.`;
    return fragment(`<p class="flash flash-warn" role="alert">${fault}</p>${form(name, message)}`, 422);
  }
  // Writing synchronously keeps two signers in turn, and renaming leaves no half-written book.
  const next = [{ name, message, at: new Date().toISOString() }, ...entries].slice(0, MAX.entries);
  writeFileSync(`${GUESTBOOK_FILE}.new`, JSON.stringify(next));
  renameSync(`${GUESTBOOK_FILE}.new`, GUESTBOOK_FILE);
  entries = next;
  return [303, {
    Location: 'inlay:site:guestbook',
    'Inlay-Purge': 'guestbook',
    'Inlay-Flash': encodeURIComponent(`Thank you for signing, ${name}.`),
  }];
}

const files = {
  'GET /inlay.json': [200, { 'Content-Type': 'application/json' }, JSON.stringify(manifest)],
  'GET /assets/guestbook.css': [200, { 'Content-Type': 'text/css' }, css],
};
const routes = {
  'GET /entries': () => fragment(form() + list(entries)),
  'GET /latest': () => fragment(`${list(entries.slice(0, 3))}<a href="inlay:site:guestbook">Sign the guestbook</a>`),
  'POST /entries': sign,
};

let keys = [];
let fetching;
let fetchedAt = -Infinity;

// Keys are fetched again after five minutes, or after a second if a token names an unknown one.
async function keyOf(id) {
  const find = () => keys.find(({ kid }) => kid === id);
  if (performance.now() - fetchedAt > (find() ? 300_000 : 1_000)) {
    fetchedAt = performance.now();
    fetching = fetch(INLAY_JWKS_URL, { signal: AbortSignal.timeout(2_000), redirect: 'error' })
      .then(async (response) => { keys = [...(await response.json()).keys]; })
      .catch((failure) => console.error(`No keys at INLAY_JWKS_URL, ${INLAY_JWKS_URL}: ${failure.message}`));
  }
  if (!find()) await fetching;
  return find();
}

async function isFromInlay(authorization = '') {
  const parts = authorization.replace(/^Bearer /, '').split('.');
  const [head, body, signature] = parts.map((part) => Buffer.from(part, 'base64url'));
  const key = parts.length === 3 && parse(head)?.alg === 'RS256' && await keyOf(parse(head).kid);
  const signed = Buffer.from(`${parts[0]}.${parts[1]}`);
  if (!key || !verify('RSA-SHA256', signed, createPublicKey({ key, format: 'jwk' }), signature)) return false;
  const { iss, aud, exp } = parse(body);
  return iss === 'inlay' && [aud].flat().includes(manifest.name) && exp > Date.now() / 1000;
}

function parse(json) {
  try { return JSON.parse(json); } catch { return null; }
}

async function answer(request) {
  const route = `${request.method} ${request.url.split('?')[0]}`;
  if (!routes[route]) return files[route] ?? [404];
  if (!await isFromInlay(request.headers.authorization)) return [401, { 'WWW-Authenticate': 'Bearer' }];
  return routes[route](request);
}

const server = createServer(async (request, response) => {
  const [status, headers, body] = await answer(request).catch((failure) => {
    console.error(failure);
    return [500];
  });
  response.writeHead(status, headers).end(body);
}).listen(Number(PORT), HOST, () => {
  console.log(`The manifest is at http://${HOST}:${server.address().port}/inlay.json`);
});

// As a container's first process, Node ignores a signal that has no handler.
process.on('SIGTERM', () => { server.close(); setTimeout(() => process.exit(), 2_000).unref(); });
