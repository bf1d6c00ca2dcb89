// Only the declaration files. `rolldown.config.ts` builds the code.
import { defineConfig } from "tsup";
import { entries } from "./rolldown.config";

export default defineConfig({ entry: entries, format: ["esm", "cjs"], dts: { only: true } });
