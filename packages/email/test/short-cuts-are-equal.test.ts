import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { Links } from "../src/links";
import { foldText } from "../src/text/long-lines";

const BITS = [..."///..a-?#&=% \"'<{[*é\n", "%2e", "%2E", "{{a}}", "%token%"];

test("a path from the root is made absolute as URL makes it", () => {
  const { pick, join } = seeded();
  for (let i = caseCount(10_000); i > 0; i--) {
    const path = `/${join([..."///..a-?#&=+", "%2e", "%2E"], 6)}`;
    const base = pick(["https://a.test", "http://a.test:81/app/?q#h"]);
    const expected = URL.canParse(path, base) ? new URL(path, base).href : "about:invalid#blocked";
    expect(new Links({ baseUrl: base }).absolute(path), path).toBe(expected);
  }
});

test("a plain URL is resolved as it is when spaces have to be trimmed from it first", () => {
  const { pick, join } = seeded();
  for (let i = caseCount(10_000); i > 0; i--) {
    const url = pick(["/", "https://", "https:/"]) + join(BITS, 4);
    const base = pick([undefined, "https://a.test/app/"]);
    const [quick, general] = [url, ` ${url}`].map((given) => {
      const links = new Links({ baseUrl: base });
      return [links.resolve(given, "a"), links.warnings];
    });
    expect(quick, url).toEqual(general);
  }
});

test("a long line is found after any run of short ones", () => {
  const { pick, below } = seeded();
  for (let i = caseCount(2000); i > 0; i--) {
    const lines = Array.from({ length: below(8) }, () => pick(["a ", "日 "]).repeat(below(pick([20, 100, 600]))));
    expect(foldText(lines.join("\n"))).toBe(lines.map(foldText).join("\n"));
  }
});
