import { copyFile } from "node:fs/promises";
import { defineConfig } from "tsup";

const subpaths = ["sprintf", "safe-buffer", "notifications", "email", "web", "react", "channels", "encoding", "node"];

const entry = {
  index: "packages/safefmt/src/index.ts",
  ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
};

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  // Shared chunks give every subpath the same SafeString class.
  splitting: true,
  // This file stays CommonJS, so that it can `require` the entity tables when they are first needed.
  external: ["./he.cjs"],
  onSuccess: () => copyFile("packages/markup/src/he.cjs", "dist/he.cjs"),
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildOptions(options, { format }) {
    // Nobody imports the command, so it needs one format and no types.
    if (format === "esm") options.entryPoints = { ...entry, cli: "packages/cli/src/bin.ts" };
  },
});
