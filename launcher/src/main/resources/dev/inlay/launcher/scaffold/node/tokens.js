import { createPublicKey, verify } from 'node:crypto';

const FETCH_MS = 2_000;
const BETWEEN_FETCHES_MS = 1_000;
const KEEP_KEYS_MS = 300_000;
const CLOCK_SKEW_S = 30;

/**
 * Makes a function from an Authorization header to its token's claims, or to null if Inlay didn't
 * make that token for this addon. It throws if it needs keys that it can't fetch.
 */
export function createVerifier(keysUrl, audience) {
  let keys = new Map();
  let fetching;
  let fetchedAt = -Infinity;

  // Calls share a fetch, so made-up key ids cost Inlay one request a second at most.
  async function keyOf(id) {
    const age = performance.now() - fetchedAt;
    if (age > (keys.has(id) ? KEEP_KEYS_MS : BETWEEN_FETCHES_MS)) {
      fetchedAt = performance.now();
      fetching = fetchKeys(keysUrl).then((fresh) => { keys = fresh; });
      // A known key serves meanwhile, and through an outage.
      fetching.catch((failure) => console.error(failure.message));
    }
    if (!keys.has(id)) await fetching;
    return keys.get(id);
  }

  return async (authorization = '') => {
    const [, head, body, signature] = /^Bearer ([\w-]+)\.([\w-]+)\.([\w-]+)$/.exec(authorization) ?? [];
    const header = decode(head);
    if (header?.alg !== 'RS256') return null;
    const key = await keyOf(header.kid);
    const signed = Buffer.from(`${head}.${body}`);
    if (!key || !verify('RSA-SHA256', signed, key, Buffer.from(signature, 'base64url'))) return null;
    const claims = decode(body);
    const valid = claims?.iss === 'inlay'
      && [claims.aud].flat().includes(audience)
      && claims.exp + CLOCK_SKEW_S > Date.now() / 1000;
    return valid ? claims : null;
  };
}

async function fetchKeys(url) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_MS), redirect: 'error' });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const { keys } = await response.json();
    return new Map(keys.map((key) => [key.kid, createPublicKey({ key, format: 'jwk' })]));
  } catch (cause) {
    throw new Error(`Can't fetch Inlay's keys from ${url} (${cause.message}). Check INLAY_JWKS_URL.`);
  }
}

function decode(part) {
  try {
    return JSON.parse(Buffer.from(part, 'base64url'));
  } catch {
    return null;
  }
}
