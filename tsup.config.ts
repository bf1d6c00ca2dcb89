import { defineConfig } from "tsup";

const subpaths = ["sprintf", "safe-buffer", "notifications", "email", "web"];

export default defineConfig({
  entry: {
    index: "packages/safefmt/src/index.ts",
    ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  format: ["esm", "cjs"],
  target: "es2022",
  // Shared chunks give every subpath the same SafeString class.
  splitting: true,
  dts: true,
  clean: true,
  removeNodeProtocol: false,
});
