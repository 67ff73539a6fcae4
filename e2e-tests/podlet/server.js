// An ordinary Podium podlet, which knows nothing of Inlay.
import Podlet from "@podium/podlet";
import express from "express";

const { PORT, VERSION } = process.env;
const podlet = new Podlet({
  name: "weatherNow",
  version: VERSION,
  pathname: "/weather",
  fallback: "/fallback",
});
podlet.css({ value: "/assets/style.css" });
podlet.js({ value: "/assets/main.js", type: "module" });
podlet.proxy({ name: "api", target: "/api" });

const routes = express.Router();
routes.use(podlet.middleware());
routes.get(podlet.manifest({ prefix: false }), (request, response) => response.json(podlet));
routes.get(podlet.fallback({ prefix: false }), (request, response) =>
  response.podiumSend(`<p>No weather from ${VERSION}</p>`),
);
routes.get(podlet.content({ prefix: false }), (request, response) => {
  const { locale, deviceType, mountOrigin, publicPathname } = response.locals.podium.context;
  response.podiumSend(
    `<p id="weather" data-api="${publicPathname}">${VERSION} ${locale} ${deviceType} ${mountOrigin}</p>`,
  );
});
routes.get("/assets/style.css", (request, response) =>
  response.type("css").send("#weather { color: rgb(1, 2, 3) }"),
);
routes.get("/assets/main.js", (request, response) =>
  response.type("js").send(`
    const weather = document.querySelector("#weather");
    const answer = await fetch(weather.dataset.api + "/api/oslo?unit=C");
    weather.append(" " + (await answer.json()).text);`),
);
routes.all("/api/:city", express.text({ type: "*/*" }), (request, response) =>
  response.json({ text: `${request.method} ${request.params.city} ${request.body ?? request.query.unit}` }),
);

express()
  .use("/weather", routes)
  .listen(PORT, "127.0.0.1", () => console.log("listening"));
