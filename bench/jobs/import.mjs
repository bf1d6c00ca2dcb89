import { join } from "node:path";
import { takeTurns } from "../measure.mjs";
import { root, timeInNewProcess } from "../process.mjs";

const coldImport = (name, cwd) => () => 1e6 * timeInNewProcess(`await import("${name}")`, { cwd });
const bench = join(root, "bench");

export const importJobs = {
  import: {
    measure: () =>
      takeTurns({
        safefmt: coldImport("safefmt", root),
        "@messageformat/core": coldImport("@messageformat/core", bench),
        "intl-messageformat": coldImport("intl-messageformat", bench),
        Lingui: coldImport("@lingui/core", bench),
      }),
  },
};
