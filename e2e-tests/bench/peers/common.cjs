// What the two Node peers share. Neither has a cache of its own, so each is given one in memory.
const cluster = require("node:cluster");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const zlib = require("node:zlib");

const [port, originPort, pagesFile] = process.argv.slice(2);

exports.origin = `http://127.0.0.1:${originPort}`;
exports.pages = JSON.parse(fs.readFileSync(pagesFile, "utf8"));

// Makes a response compress what is written to it, if the client accepts that.
function compressing(request, response) {
  if (!request.headers["accept-encoding"]?.includes("gzip")) return;
  const gzip = zlib.createGzip({ level: 1 });
  const [write, end] = [response.write.bind(response), response.end.bind(response)];
  response.setHeader("Content-Encoding", "gzip");
  gzip.on("data", write).on("end", end);
  response.write = (chunk) => (gzip.write(chunk), true);
  response.end = (chunk) => gzip.end(chunk);
}

exports.serve = (handle) => {
  if (cluster.isPrimary) {
    os.cpus().forEach(() => cluster.fork());
    return;
  }
  http
    .createServer((request, response) => {
      compressing(request, response);
      handle(request.url.slice("/page/".length), request, response);
    })
    .listen(Number(port), "127.0.0.1", 4096);
};
