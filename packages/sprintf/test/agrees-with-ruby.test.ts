import { inspect } from "node:util";
import { expect, test } from "vitest";
import { FormatError, sprintf } from "../src";
import { randomCase } from "./cases";
import { startRuby } from "./ruby";
import { caseCount, seeded } from "./seeded";

const BATCH = 5000;
const RUBY_SPRINTF = `{ |format, args|
  read = ->((kind, data)) {
    case kind
    when "integer" then Integer(data)
    when "float" then [data].pack("H*").unpack1("G")
    when "array" then data.map(&read)
    when "hash" then data.to_h { |key, value| [key.to_sym, read[value]] }
    else data
    end
  }
  $VERBOSE = nil
  begin
    sprintf(format, *args.map(&read)).scrub
  rescue StandardError
    nil
  end
}`;

function forRuby(value) {
  if (typeof value === "bigint" || (Number.isSafeInteger(value) && !Object.is(value, -0))) {
    return ["integer", String(value)];
  }
  if (typeof value === "number")
    return [
      "float",
      Buffer.from(new Float64Array([value]).buffer)
        .reverse()
        .toString("hex"),
    ];
  if (Array.isArray(value)) return ["array", value.map(forRuby)];
  if (value?.constructor === Object) return ["hash", Object.entries(value).map(([key, item]) => [key, forRuby(item)])];
  return ["json", value];
}

function ours({ format, args }) {
  try {
    return sprintf(format, ...args);
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}

test("sprintf prints what Ruby prints, and throws where Ruby raises, in 99.99% of seeded cases", async () => {
  const ruby = await startRuby();
  const random = seeded();
  const total = caseCount(20_000);
  const differences = [];
  let raised = 0;
  for (let done = 0; done < total; done += BATCH) {
    const cases = Array.from({ length: BATCH }, () => randomCase(random));
    const expected = ruby(
      cases.map(({ format, args }) => [format, args.map(forRuby)]),
      RUBY_SPRINTF,
    );
    cases.forEach((item, i) => {
      if (expected[i] === null) raised++;
      if (ours(item) !== expected[i]) differences.push({ ...item, ours: ours(item), ruby: expected[i] });
    });
  }
  console.info(`sprintf: ${total - differences.length} of ${total} cases agree with Ruby, which raises in ${raised}`);
  expect(raised / total).toBeLessThan(0.3);
  expect(differences.length / total, inspect(differences.slice(0, 5))).toBeLessThanOrEqual(0.0001);
}, 1_800_000);
