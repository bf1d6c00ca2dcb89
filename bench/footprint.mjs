import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { inputs } from "./inputs.mjs";
import { figure, median, printTable } from "./measure.mjs";
import { node, root, timeInNewProcess } from "./process.mjs";

const coldMilliseconds = (setUp, code) =>
  `${figure(median(Array.from({ length: 15 }, () => timeInNewProcess(code, { setUp }))))} ms`;

function gzippedSize(name, from = "safefmt") {
  const stdin = { contents: `export { ${name} } from "${from}"`, resolveDir: root };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    external: ["react"],
    write: false,
    logLevel: "error",
  });
  return `${figure(gzipSync(outputFiles[0].contents).length / 1000)} kB`;
}

function millionEvents() {
  const folder = mkdtempSync(join(tmpdir(), "safefmt-"));
  const [events, catalog] = [join(folder, "events.jsonl"), join(folder, "en.json")];
  const lines = inputs.map(
    ({ user, target, comment }) => `${JSON.stringify({ type: "mentioned", objects: { user, target, comment } })}\n`,
  );
  for (let i = 0; i < 1_000_000; i += lines.length) appendFileSync(events, lines.join(""));
  writeFileSync(catalog, JSON.stringify({ en: { mentioned: '%{user} mentioned %{target}: "%{comment}"' } }));
  // The command's own process reports its peak, since a forked one would start from this one's.
  const reportPeak = `data:text/javascript,let peak = 0; const look = () => { peak = Math.max(peak, process.memoryUsage.rss()) };
    setInterval(look, 10).unref(); process.on("exit", () => { look(); console.error(peak) })`;
  const command = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.safefmt;
  const start = performance.now();
  const peak = node([
    "--import",
    reportPeak,
    command,
    "render",
    events,
    "--catalog",
    catalog,
    "--bold",
    "user,target",
    "--format",
    "html",
  ]);
  const seconds = (performance.now() - start) / 1000;
  rmSync(folder, { recursive: true });
  return `${figure(seconds)} s, peak ${figure(Number(peak) / 1e6)} MB`;
}

export function footprint() {
  const imported = 'const { formatEvent } = await import("safefmt")';
  const render = (template) => `formatEvent({ template: "${template}", objects: { user: "A", target: "B" } })`;
  printTable(
    ["cost", "measured"],
    [
      ["importing `safefmt/sprintf`", coldMilliseconds("", 'await import("safefmt/sprintf")')],
      ["the first render in a process", coldMilliseconds(imported, render("%{user} followed %{target}"))],
      [
        "the first render of another template",
        coldMilliseconds(
          `${imported}; ${render("%{user} a")}; ${render("%{user} b")}`,
          render("%{user} met %{target}"),
        ),
      ],
      ...["sprintf", "html", "formatEvent"].map((name) => [
        `\`${name}\` alone, minified and gzipped`,
        gzippedSize(name),
      ]),
      ["`Message` without React, minified and gzipped", gzippedSize("Message", "safefmt/react")],
      ["a million events through `safefmt render`", millionEvents()],
    ],
  );
}
