const http = require("node:http");
const { PassThrough } = require("node:stream");
const Tailor = require("node-tailor");
const common = require("./common.cjs");

const agent = new http.Agent({ keepAlive: true });
const templates = new Map();
const cached = new Map();

function fetchTemplate(request, parse) {
  const name = request.url.slice("/page/".length);
  if (!templates.has(name)) {
    const page = common.pages[name];
    const fragments = page.blocks.map((path) => `<fragment src="${common.origin}${path}"></fragment>`);
    templates.set(name, parse(page.before + fragments.join("") + page.after));
  }
  return templates.get(name);
}

function requestFragment(url) {
  if (cached.has(url)) {
    return Promise.resolve(Object.assign(new PassThrough().end(cached.get(url)), { statusCode: 200, headers: {} }));
  }
  if (url.includes("/cached/")) {
    return fetch(url).then(async (answer) => (cached.set(url, Buffer.from(await answer.arrayBuffer())), requestFragment(url)));
  }
  return new Promise((resolve, reject) => http.get(url, { agent }, resolve).on("error", reject));
}

// Its client script is left out of the page, which no other system has either.
const tailor = new Tailor({ fetchTemplate, requestFragment, pipeDefinition: () => Buffer.alloc(0) });
common.serve((name, request, response) => tailor.requestHandler(request, response));
