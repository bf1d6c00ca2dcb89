import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./checkout";

test("safefmt/react adds under 2 kB, gzipped, to a bundle", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export * from "safefmt/react"', resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["react"],
    write: false,
  });
  expect(outputFiles[0].text).toContain('"bdi"');
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(2000);
});
