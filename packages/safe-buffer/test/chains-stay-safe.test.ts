import { expect, test } from "vitest";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import * as api from "../src";
import { harmIn, randomChain, runChain } from "./chains";

test("whatever a safe value ends in, parse5 finds nothing that a plain value added, through any chain of calls", () => {
  const random = seeded();
  const total = caseCount(10_000);
  const faults = [];
  let rendered = 0;
  for (let i = 0; i < total; i++) {
    const chain = randomChain(random, random.below(4));
    const markup = runChain(chain, api);
    if (markup === undefined) continue;
    rendered++;
    const fault = harmIn(markup, random.chance(0.7));
    if (fault) faults.push({ fault, chain: chain.source, markup });
  }
  expect(faults.sort((a, b) => a.chain.length - b.chain.length).slice(0, 12)).toEqual([]);
  expect(rendered / total).toBeGreaterThan(0.9);
}, 3_600_000);
