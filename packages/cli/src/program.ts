import { LIBRARIES } from "@safefmt/node/internal";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import { build } from "./build/build";
import { check } from "./check";
import { convert } from "./convert";
import {
  parseBaseUrl,
  parseDelimiters,
  parseEncoding,
  parseLocale,
  parseNames,
  parseOut,
  parsePort,
  parseViewer,
} from "./flags";
import { FORMATS, render } from "./render";
import { type Terminal, visible } from "./terminal";
import { types } from "./types";

const CATALOG = "a YAML, JSON or PO file, a folder of them, or - for standard input";

const EXAMPLES = `
Examples:
  safefmt build locales --mails mails --out src/messages.ts
  safefmt render events.jsonl --catalog locales --locale de --viewer user:7
  safefmt check locales --strict
  safefmt preview locales --events events.json
  safefmt types locales > catalog.d.ts
  safefmt convert messages --from icu > catalog.json

Exit status: 0 for success, 1 for bad input, 2 for a wrong call.`;

function parseTag(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, markup = ""] = /^([^\s=<]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError(`Give a name and a start tag: 'link=<a href="%{url}">'.`);
  return { ...earlier, [name]: markup };
}

function withReadingFlags(command: Command): Command {
  const from = new Option("--from <library>", "the library that the catalog was written for").choices(LIBRARIES);
  return command
    .addOption(from.makeOptionMandatory(command.name() === "convert"))
    .option("--tag <name=markup>", `what a tag is, such as 'link=<a href="%{url}">' (may be repeated)`, parseTag)
    .option("--namespaces", "with --from icu: a file's name is a namespace, so en/blog.json gives blog:title")
    .option(
      "--delimiters <prefix,suffix>",
      "with --from i18next: the marks around a name, such as __,__",
      parseDelimiters,
    )
    .hook("preAction", () => {
      const { tag, from, namespaces, delimiters } = command.opts();
      if (namespaces && (from ?? "rails") === "rails") command.error("error: --namespaces needs --from icu");
      if (delimiters && from !== "i18next") command.error("error: --delimiters needs --from i18next");
      if (tag && (from ?? "rails") === "rails") command.error("error: --tag needs --from icu or --from i18next");
    })
    .option("--scope <key>", "use only the catalog's messages under this dotted key")
    .option(
      "--default-locale <locale>",
      "the language that others fall back to (default: en, or the one with the most messages)",
      parseLocale,
    )
    .option("--encoding <name>", "the encoding of files with no byte-order mark (default: UTF-8)", parseEncoding);
}

const WITH_MAILS = ["build", "check", "preview"];

function withMailFlags(command: Command): Command {
  return command
    .option("--mails <folder>", "the folder of HTML mail templates")
    .option("--layout <file>", "the layout that every mail goes in")
    .addOption(new Option("--mails-from <language>", "the mails' template language").choices(["handlebars"]))
    .option("--partials <folder>", "the folder of Handlebars partials")
    .hook("preAction", () => {
      const { mails, layout, mailsFrom, partials } = command.opts();
      if (mails === undefined && command.args.length === 0) command.error("error: give a catalog, or --mails, or both");
      if (mails === undefined && (layout ?? mailsFrom ?? partials) !== undefined) {
        command.error("error: --layout, --mails-from and --partials need --mails");
      }
      if (partials !== undefined && !mailsFrom) command.error("error: --partials needs --mails-from handlebars");
    });
}

function refuseTwoInputs(command: Command, ...paths: unknown[]): void {
  if (paths.every((path) => path === "-")) command.error("error: the events and the catalog cannot both be -");
}

function programFor(terminal: Terminal): Command {
  const program = new Command("safefmt")
    .description("Build, check, preview, render, type and convert catalogs of messages and mails.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Add --help to see how to call it.")
    .configureOutput({
      writeOut: (text) => terminal.print(text),
      writeErr: (text) => terminal.stderr.write(visible(text)),
    })
    .exitOverride();

  program
    .command("build")
    .description("write a typed module of a catalog and mails, to import in place of reading files")
    .argument("[catalog]", CATALOG)
    .requiredOption("--out <file>", "the module: a .ts, .mjs, .js or .cjs file", parseOut)
    .addOption(new Option("--check", "write nothing, and fail if the module is stale").conflicts("watch"))
    .option("--watch", "build again after each save")
    .action((catalog, flags, command) => {
      if (flags.watch && catalog === "-") command.error("error: --watch needs files, not standard input");
      return build(catalog, flags, terminal);
    });

  program
    .command("render")
    .description("print events, one line each")
    .argument("<events>", "a JSON, JSON Lines or YAML file, or - for standard input")
    .option("--catalog <path>", "the messages for events with a type; an event's own template is then never read")
    .option("--locale <locale>", "the reader's language, such as de or pt-BR", parseLocale)
    .option("--viewer <viewer>", "the reader: a name, or an entity as type:id, such as user:7", parseViewer)
    .option("--bold <names>", "the objects to put in <b>, such as user,target", parseNames)
    .addOption(new Option("--format <format>", "what to print").choices(FORMATS).default("html"))
    .option("--base-url <url>", "for chat, push and SMS: what relative links are relative to", parseBaseUrl)
    .option("--link <name>", "for push and SMS: the object whose link goes with the text, such as post")
    .action((events, flags, command) => {
      refuseTwoInputs(command, events, flags.catalog);
      if (flags.catalog === undefined && (flags.scope ?? flags.defaultLocale) !== undefined) {
        command.error("error: --scope and --default-locale need --catalog");
      }
      if (flags.catalog === undefined && flags.from !== undefined) command.error("error: --from needs --catalog");
      if (flags.link !== undefined && flags.format !== "push" && flags.format !== "sms") {
        command.error("error: --link needs --format push or --format sms");
      }
      return render(events, flags, terminal);
    });

  program
    .command("check")
    .description("list the errors and warnings of a catalog and mails, and each language's coverage")
    .argument("[catalog]", CATALOG)
    .option("--all", "list every missing message, and warn of what may be deliberate")
    .option("--json", "print one JSON object")
    .option("--strict", "fail on warnings too")
    .action((catalog, flags) => check(catalog, flags, terminal));

  program
    .command("preview")
    .description("show a catalog and mails in the browser, and follow their files as they are saved")
    .argument("[catalog]", CATALOG)
    .option("--events <file>", "events to show in place of sample values")
    .option("--port <number>", "the port on 127.0.0.1 (default: 4747, or a free one)", parsePort)
    .action(async (catalog, flags, command) => {
      refuseTwoInputs(command, catalog, flags.events);
      if (catalog === undefined && flags.events !== undefined) command.error("error: --events needs a catalog");
      await (await import("./preview/preview")).preview(catalog, flags, terminal);
    });

  program
    .command("types")
    .description("print a catalog's TypeScript type, for loadCatalog<Catalog>()")
    .argument("<catalog>", CATALOG)
    .action((catalog, flags) => types(catalog, flags, terminal));

  program
    .command("convert")
    .description("print another library's catalog as JSON, in safefmt's own syntax")
    .argument("<catalog>", CATALOG)
    .option("--strict", "fail on a warning, such as a message that is left out")
    .action((catalog, flags) => convert(catalog, flags, terminal));

  for (const command of program.commands) {
    if (WITH_MAILS.includes(command.name())) withMailFlags(command);
    withReadingFlags(command);
  }
  return program;
}

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await programFor(terminal).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    terminal.fail(error);
  }
  return terminal.status;
}
