import { defineConfig } from "tsup";

const subpaths = ["sprintf", "safe-buffer", "notifications", "email", "web", "encoding", "node"];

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
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildOptions(options, { format }) {
    // Nobody imports the command, so it needs one format and no types.
    if (format === "esm") options.entryPoints = { ...entry, cli: "packages/cli/src/bin.ts" };
  },
});
