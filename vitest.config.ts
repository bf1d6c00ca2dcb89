import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const project = (name: string, include: string, exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include: [`packages/*/test/**/${include}`], exclude: ["**/node_modules/**", ...exclude] },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@safefmt\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@safefmt\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    reporters: ["dot"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // On Node 20, a garbage collection during a fast WASI call can crash the Ruby oracle.
    execArgv: ["--no-turbo-fast-api-calls"],
    projects: [
      project("unit", "*.test.ts", ["**/*.{browser,package,example,ruby,runtimes}.test.ts"]),
      project("browser", "*.browser.test.ts"),
      project("ruby", "*.ruby.test.ts"),
      project("runtimes", "*.runtimes.test.ts"),
      project("package", "*.package.test.ts"),
      {
        test: {
          name: "examples",
          include: ["packages/*/test/*.example.test.ts"],
          // Each installs from the registry, and one builds a Next application.
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
