import Layout from "@podium/layout";
import { HttpIncoming } from "@podium/utils";
import common from "./common.cjs";

const layout = new Layout({ name: "bench", pathname: "/" });
const podlets = new Map();
const cached = new Map();

for (const path of new Set(Object.values(common.pages).flatMap((page) => page.blocks))) {
  const name = path.replaceAll("/", "");
  podlets.set(path, layout.client.register({ name, uri: `${common.origin}/podlets/${name}.json`, timeout: 5000 }));
}

async function block(path, incoming) {
  if (cached.has(path)) return cached.get(path);
  const { content } = await podlets.get(path).fetch(incoming);
  if (path.startsWith("/cached/") && content) cached.set(path, content);
  return content;
}

common.serve(async (name, request, response) => {
  const page = common.pages[name];
  const incoming = await layout.process(new HttpIncoming(request, response), { proxy: false });
  const blocks = await Promise.all(page.blocks.map((path) => block(path, incoming)));
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.end(page.before + blocks.join("") + page.after);
});
