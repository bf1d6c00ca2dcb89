import { expect, test } from "vitest";
import { harmIn, randomChain, runChain } from "../../safe-buffer/test/chains";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import * as api from "../src";

const event = (pieces, values) => ({
  template: pieces.reduce((text, piece, i) => `${text}%{v${i - 1}}${piece}`),
  objects: Object.fromEntries(values.map((value, i) => [`v${i}`, value])),
});
const entity = (name, url) => ({ name, url: `${url}` });

const MESSAGES = {
  event: ({ formatEvent }, pieces, values) => formatEvent(event(pieces, values)).html,
  rendered: ({ formatEvent, html }, pieces, values) => html`${values.at(-1)}${formatEvent(event(pieces, values))}`,
  decorated: ({ formatEvent, h, tag }, pieces, values) => {
    const decorate = { v0: (label) => h(values.at(-1)).concat(label), v1: tag.b, v2: (label) => [label, values[0]] };
    return formatEvent(event(pieces, values), { decorate }).html;
  },
  linked: ({ formatEvent, tag }, pieces, values) => {
    const entities = values.map((value, i) => (typeof value === "string" ? entity(value, values.at(i - 1)) : value));
    return formatEvent(event(pieces, entities), { decorate: { v1: tag.b } }).html;
  },
  listed: ({ formatEvent, tag }, pieces, values) => {
    const lists = values.map((value) => [value, ...values, entity("שלום", value)]);
    return formatEvent(event(pieces, lists), { decorate: { v1: tag.b } }).html;
  },
};

test("whatever a safe value ends in, parse5 finds nothing that a plain value added, through any chain of calls", () => {
  const random = seeded();
  const total = caseCount(10_000);
  const faults = [];
  let rendered = 0;
  for (let i = 0; i < total; i++) {
    const chain = randomChain(random, random.below(4), { more: MESSAGES });
    const markup = runChain(chain, api);
    if (markup === undefined) continue;
    rendered++;
    const fault = harmIn(markup, random.chance(0.7));
    if (fault) faults.push({ fault, chain: chain.source, markup });
  }
  expect(faults.sort((a, b) => a.chain.length - b.chain.length).slice(0, 12)).toEqual([]);
  expect(rendered / total).toBeGreaterThan(0.9);
}, 3_600_000);
