import { defineConfig, type OutputOptions } from "rolldown";
import { dependencies, exports, peerDependencies } from "./package.json";

const subpaths = Object.keys(exports).flatMap((path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? []);

export const entries = {
  index: "packages/safefmt/src/index.ts",
  ...Object.fromEntries(subpaths.map((name) => [name, `packages/${name}/src/index.ts`])),
};

const libraries = Object.keys({ ...dependencies, ...peerDependencies });
// `he.cjs` is copied as it is. It stays CommonJS, so that it can `require` the entity tables when they are first needed.
const external = (id: string): boolean =>
  id === "./he.cjs" || id.startsWith("node:") || libraries.some((name) => id === name || id.startsWith(`${name}/`));

const output = (extension: string): OutputOptions => ({
  dir: "dist",
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared-[name].${extension}`,
  comments: { annotation: true, jsdoc: false },
  // Each file takes Node a millisecond or two to import, so what `safefmt` itself needs is in three.
  codeSplitting: {
    groups: [
      { name: "sprintf", test: /packages[\\/](?:base|sprintf)[\\/]/ },
      { name: "safe-buffer", test: /packages[\\/](?:markup|safe-buffer)[\\/]/ },
      { name: "notifications", test: /packages[\\/]notifications[\\/]/ },
    ],
  },
});

const shared = {
  tsconfig: "tsconfig.json",
  // For the default platform, rolldown would replace `process.env.NODE_ENV` with its own value.
  platform: "neutral" as const,
  transform: { target: "es2022" },
  external,
  makeAbsoluteExternalsRelative: false,
};

export default defineConfig([
  // Nobody imports the command, so it needs one format.
  { ...shared, input: { ...entries, cli: "packages/cli/src/bin.ts" }, output: { ...output("js"), cleanDir: true } },
  {
    ...shared,
    input: entries,
    output: { ...output("cjs"), format: "cjs", esModule: true, strict: true, dynamicImportInCjs: false },
  },
]);
