// Random descriptions. Two letters show where a value went: QUOTED is only in quotes, and PLAIN only in plain paragraphs.
import { avatar, button, code, columns, details, divider, heading, image, list, quote, table } from "@safefmt/blocks";
import { markdown } from "@safefmt/markdown";
import fc from "fast-check";
import { AWKWARD, baseUrl } from "./messages";

export const [QUOTED, PLAIN] = ["Ω", "Δ"];

const PIECES = [...AWKWARD, ..."\n \n \n\n \r \u2028 \x85 \0 \u200b \u202e \ud800 <at> \n# \n- \n1. \n>".split(" ")];
const MARKDOWN = [
  ..."\n\n> |\n> > |\n\n- |\n  - |\n\n7. |\n- [x] |\n\n# |\n\n---\n\n|\n```\n|\n\n    |~~old~~|**b**|`c`".split("|"),
  ...["[a](/b)", "[a](https://a.test/b)", "![](https://a.test/i.png)", "\n\n| a | b |\n| - | - |\n| 1 | 2 |\n"],
];
/** Labels, Slack's header, SMS, Discord, push, Slack, Telegram and Teams. */
const LIMITS = [40, 64, 75, 150, 201, 459, 2000, 3000, 4000, 4096, 24_000];

const around = (limits) =>
  fc.tuple(fc.constantFrom(...limits), fc.integer({ min: -12, max: 3 })).map(([a, b]) => a + b);
const rarely = (usual, rare, weight) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

export const shortText = (...more) =>
  fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 8 }).map((pieces) => pieces.join(""));

function textWith(letter, more: string[] = []) {
  const short = fc.tuple(shortText(...more), shortText(...more)).map(([a, b]) => a + letter + b + letter);
  const long = fc.tuple(short, around(LIMITS)).map(([text, length]) => "".padEnd(length, text || " "));
  return rarely(short, long, 9);
}

const text = textWith("");
const comment = (letter) => textWith(letter, [...MARKDOWN, ...MARKDOWN, ...MARKDOWN]).map((each) => markdown(each));
const content = fc.oneof(text, text, comment(""));
const few = (item) => fc.array(item, { maxLength: 3 });
/** Slack's actions and blocks, Telegram's buttons and entities. */
const some = (item) =>
  rarely(
    few(item),
    fc.tuple(item, around([25, 50, 100])).map(([each, count]) => Array(count).fill(each)),
    12,
  );

const url = rarely(
  fc.constantFrom("https://app.test/go", "https://app.test/a_b*c?d=1&e", "http://localhost/a", "mailto:a@app.test"),
  around([300, 1900]).map((length) => "https://app.test/".padEnd(length, "u")),
  5,
);
const aButton = fc.tuple(text, url, fc.boolean()).map(([label, to, secondary]) => ({ label, to, secondary }));

const block = fc.oneof(
  textWith(PLAIN),
  comment(""),
  textWith(QUOTED).map(quote),
  comment(QUOTED).map(quote),
  fc.tuple(content, fc.constantFrom(1, 2)).map(([each, level]) => heading(each, { level })),
  fc.tuple(some(content), fc.boolean()).map(([items, ordered]) => list(items, { ordered })),
  text.map(code),
  fc.constant(divider()),
  some(fc.tuple(content, content)).map(details),
  fc
    .tuple(
      some(few(content)),
      fc.option(few(text), { nil: undefined }),
      few(fc.array(text, { minLength: 1, maxLength: 3 })),
    )
    .map(([rows, header, footer]) => table(rows, { header, footer })),
  text.map((alt) => image("/logo.png", alt)),
);
const body = fc.array(
  rarely(
    block,
    fc.oneof(
      block.map((each) => avatar("/ann.png", each)),
      few(block).map(columns),
      fc.tuple(shortText(), around([30, 55])).map(([each, count]) => columns(Array(count).fill([each, divider()]))),
    ),
    8,
  ),
  { maxLength: 5 },
);

export const descriptions = fc
  .tuple(fc.option(text, { nil: undefined }), body, some(aButton), few(block))
  .map(([subject, before, buttons, after]) => ({
    firstUrl: buttons[0]?.to,
    message: {
      subject,
      body: [...before, ...buttons.map(({ label, to, secondary }) => button(label, to, { secondary })), ...after],
      baseUrl,
    },
  }));
