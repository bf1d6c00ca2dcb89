#!/usr/bin/env node
import { run } from "./program";
import { Terminal } from "./terminal";

// The CLI never prints stack traces, and capturing one is most of the cost of reporting a bad event.
Error.stackTraceLimit = 0;

const terminal = new Terminal(process.stdout, process.stderr);
const finish = (): never => process.exit(terminal.status);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // EPIPE is not a failure: a program such as `head` has closed the pipe because it needs no more output.
  if (error.code !== "EPIPE") terminal.error(`the output cannot be written: ${error.message}`);
  finish();
});
process.stderr.on("error", () => terminal.mute());

process.exitCode = await run(process.argv.slice(2), terminal);
