import { createApp } from './app.js';

const {
  HOST = '127.0.0.1',
  PORT = '9100',
  INLAY_JWKS_URL = 'http://127.0.0.1:8080/.well-known/inlay/jwks.json',
} = process.env;

const server = createApp(INLAY_JWKS_URL).listen(Number(PORT), HOST, () => {
  console.log(`The manifest is at http://${HOST}:${server.address().port}/inlay.yaml`);
});
