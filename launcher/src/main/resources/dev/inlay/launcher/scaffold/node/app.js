import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { html } from './html.js';
import { createVerifier } from './tokens.js';

const NAME = '__NAME__';

// Inlay fetches these without a token.
const files = new Map([
  ['/inlay.yaml', 'application/yaml'],
  ['/assets/style.css', 'text/css'],
]);

// The paths in inlay.yaml. `visitor` holds the verified claims: app, language, groups, sub, name.
const routes = new Map([
  ['/blocks/greeting', ({ query }) => ({
    body: html`<p class="addon-__NAME__">Hello, ${query.get('to')}!</p>`,
  })],
  ['/screens/browse', ({ visitor }) => ({
    title: NAME,
    body: html`<p class="addon-__NAME__">You are ${visitor.name ?? 'a guest'}.</p>`,
  })],
]);

export function createApp(keysUrl) {
  const verify = createVerifier(keysUrl, NAME);

  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, 'http://addon');
    if (!files.has(pathname) && !routes.has(pathname)) return { status: 404 };
    if (request.method !== 'GET') return { status: 405, headers: { Allow: 'GET' } };
    if (files.has(pathname)) {
      const body = await readFile(new URL(`.${pathname}`, import.meta.url));
      return { headers: { 'Content-Type': files.get(pathname) }, body };
    }
    const visitor = await verify(request.headers.authorization);
    if (!visitor) return { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } };
    const { title, body } = await routes.get(pathname)({ visitor, query: searchParams });
    const headers = {
      'Content-Type': 'text/html; charset=utf-8',
      Link: '</assets/style.css>; rel=stylesheet',
      ...(title && { 'Inlay-Title': encodeURIComponent(title) }),
    };
    return { headers, body: String(body) };
  }

  return createServer(async (request, response) => {
    try {
      const { status = 200, headers, body } = await answer(request);
      response.writeHead(status, headers).end(body);
    } catch (failure) {
      console.error(`${request.method} ${request.url}:`, failure);
      response.writeHead(500).end();
    }
  });
}
