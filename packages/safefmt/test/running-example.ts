import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { vi } from "vitest";

const PATIENCE = { timeout: 540_000, interval: 50 };
// The examples read these, and a developer's own values must not send test mail to a real server.
const UNSET = { REDIS_URL: "", SMTP_URL: "", READERS: "", WORKERS: "", PORT: "0", NODE_ENV: undefined };

export const folderOf = (name: string) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** Starts a program in a process group of its own, so that `stop` also ends what it started. */
export function launch(command: string, args: string[], cwd: string, env = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...UNSET, NO_COLOR: "1", ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk) => {
      output += chunk;
    });
  }
  const ended = once(child, "close")
    .catch((error) => [error.message])
    .then(([status]) => {
      hasEnded = true;
      return { status, output };
    });

  /** The condition's first truthy value. Fails with the program's output if the program ends first. */
  async function until(condition: (output: string) => unknown) {
    await vi.waitUntil(() => hasEnded || condition(output), PATIENCE);
    const value = condition(output);
    if (!value) throw new Error(`${command} ended early (${(await ended).status}):\n${output}`);
    return value;
  }

  async function stop() {
    if (!hasEnded && child.pid) process.kill(-child.pid, "SIGKILL");
    await ended;
  }

  return { ended, until, stop };
}

/** Runs an example as its README says. */
export const npmStart = (name: string, env = {}) => launch("npm", ["start"], folderOf(name), env);

/** The address that a server printed. */
export const originIn = (output: string) => output.match(/(http:\/\/127\.0\.0\.1:\d+)\s/)?.[1];

/** Text without the unseen characters that isolate a value of the other direction. */
export const visible = (text: string) => text.replace(/[\u2068\u2069]/g, "");

/** A page's language, direction and fit on a phone and a desktop. `SCREENSHOTS` names a folder for pictures. */
export async function layoutOf(tab, name: string) {
  let overflows = false;
  for (const width of [375, 1000]) {
    await tab.setViewportSize({ width, height: 700 });
    overflows ||= await tab.evaluate(() => document.documentElement.scrollWidth > innerWidth);
    for (const colorScheme of process.env.SCREENSHOTS ? ["light", "dark"] : []) {
      await tab.emulateMedia({ colorScheme });
      await tab.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${width}-${colorScheme}.png`, fullPage: true });
    }
  }
  const root = tab.locator("html");
  return { lang: await root.getAttribute("lang"), dir: await root.getAttribute("dir"), overflows };
}
