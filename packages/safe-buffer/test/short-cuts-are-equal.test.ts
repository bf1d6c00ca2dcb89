import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { escapeHtml } from "../src";
import { generalUrlWriter, urlWriter } from "../src/template/url-writers";
import { VALUE_BITS } from "./awkward";

test("escapeHtml, short or long, replaces exactly five characters", () => {
  const random = seeded();
  const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  for (let i = caseCount(10_000); i > 0; i--) {
    const text = random.join([...VALUE_BITS, "a longer stretch of ordinary words "], 8);
    if (`${escapeHtml(text)}` !== text.replace(/[&<>"']/g, (found) => entities[found])) expect.fail(text);
  }
});

test("the short cut for ids in a URL prints what the general code prints", () => {
  const { pick, join } = seeded();
  const bits = [..."//\\?#.:&a", "%2", "&#47;", "https:", "//a.test", "data:image/png;", "data:a/b,", "java"];
  const values = ["a", "e", "script", "lt", "a-b_c", 7, -1, 0.5, "", "..", "a/b", "é", null];
  for (let i = caseCount(30_000); i > 0; i--) {
    const fixed = Array.from({ length: pick([2, 3]) }, () => join(bits, 3));
    const args = [0, fixed, pick(["a", "img"]), pick(["attribute", "attribute", "list", "descriptor", "style"])];
    const filled = [pick(values), pick(values)];
    if (urlWriter(...args)(filled, "") !== generalUrlWriter(...args)(filled, ""))
      expect.fail(JSON.stringify([args, filled]));
  }
});
