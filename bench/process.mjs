import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs Node, and gives what it wrote to stderr. */
export function node(args, cwd = root) {
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

/** The milliseconds that `code` takes in a new process, after `setUp`. */
export function timeInNewProcess(code, { setUp = "", cwd } = {}) {
  const program = `${setUp}; const start = performance.now(); ${code}; const end = performance.now(); console.error(end - start)`;
  return Number(node(["--input-type=module", "-e", program], cwd));
}
