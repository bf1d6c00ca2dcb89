#!/usr/bin/env node
import { run } from "./program";
import { Terminal } from "./terminal";

// No stack is ever shown, and taking one is most of the cost of a bad event.
Error.stackTraceLimit = 0;

const terminal = new Terminal(process.stdout, process.stderr);
const finish = (): never => process.exit(terminal.status);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has had enough.
  if (error.code !== "EPIPE") terminal.error(`the output cannot be written: ${error.message}`);
  finish();
});
process.stderr.on("error", () => terminal.mute());

process.exitCode = await run(process.argv.slice(2), terminal);
