import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Starts Ruby 4.0 in WebAssembly. The function it returns maps JSON cases through a Ruby block, `{ |item| … }`. */
export async function startRuby() {
  const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/node");
  const binary = await readFile(require.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm"));
  const { vm } = await DefaultRubyVM(await WebAssembly.compile(binary));
  vm.eval('require "json"');
  return (cases, block) => {
    const hex = Buffer.from(JSON.stringify(cases)).toString("hex");
    const source = `JSON.generate(JSON.parse(["${hex}"].pack("H*").force_encoding("UTF-8")).map ${block})`;
    return JSON.parse(vm.eval(source).toString());
  };
}
