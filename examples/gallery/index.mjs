import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { html } from "safefmt";
import { gallery } from "./mails.mjs";

const HTML = "text/html; charset=utf-8";
const TEXT = "text/plain; charset=utf-8";
const files = new Map();

const server = createServer(({ url }, response) => {
  const [type, content] = files.get(url) ?? [TEXT, "The gallery has no such page."];
  response.writeHead(files.has(url) ? 200 : 404, { "Content-Type": type }).end(content);
});
await once(server.listen(process.env.PORT ?? 3000, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

const people = new URL("people/", import.meta.url);
for (const name of readdirSync(people))
  files.set(`/people/${name}`, ["image/png", readFileSync(new URL(name, people))]);

const sections = [...gallery(origin)].map(([name, mail]) => {
  files.set(`/${name}.html`, [HTML, mail.html]).set(`/${name}.txt`, [TEXT, mail.text]);
  const frames = [360, 600].map(
    (width) => html`<iframe src="/${name}.html" title="${name}" width="${width}" height="720"></iframe> `,
  );
  return html`<h2>${mail.subject}</h2><p><a href="/${name}.html">HTML</a>, <a href="/${name}.txt">text</a></p>${frames}`;
});
const page = html`<!DOCTYPE html><meta name="color-scheme" content="light dark"><title>Gallery</title>
<body style="font-family:sans-serif">${sections}</body>`;
files.set("/", [HTML, `${page}`]);

console.log(`The gallery is at ${origin}`);
