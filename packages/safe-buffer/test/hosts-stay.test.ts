import { expect, test } from "vitest";
import { decodeEntities } from "../../markup/src/entities";
import { caseCount, seeded } from "../../sprintf/test/seeded";
import { render } from "./awkward";

const BLOCKED = "about:invalid#blocked";
const PAGE = "https://site.test/page/";
const LONG = 1_800_000;

const SCHEMES = ["https://", "http://", "//", "HTTPS://", "https:\\\\", " https:/\t/", "https:///", "https://u:p@"];
const HOSTS = ["a.com", "cdn.a.com", "localhost:3000", "a.com:81", "127.0.0.1", "[::1]", "bücher.de", "a&#46;com"];
const FIXED = [..."..//\\@:?#-a\t", "", "", ".json", ".tar.gz", "@2x.png", ".b.net", ":82", "&#46;", "&#64;"];
const VALUES = [..."../\\@:?#-,a1 \t。", "evil.com", ".evil", "//evil.com", "/img/logo", "%2e", "%2f", "..", "&#46;"];
/** Each place for a URL, as the text before it and after it. */
const PLACES = [
  ['<a href="', '">'],
  ['<a href="', '">'],
  [`<p style="background:url('`, `')">`],
];

/** The URL that a template prints, or undefined if it is blocked. */
function urlOf([before, after], fixed, values) {
  const pieces = fixed.map((text, i) => (i === 0 ? before : "") + text + (i === values.length ? after : ""));
  const url = decodeEntities(render(pieces, values).slice(before.length, -after.length), true);
  return url.trim() === BLOCKED ? undefined : url;
}

const parse = (url) => (URL.canParse(url, PAGE) ? new URL(url, PAGE) : undefined);
const asRead = (text) => decodeEntities(text).replaceAll("\t", "").replaceAll("\\", "/");

/** Calls `faultOf` with seeded URLs that start as `headOf` says, and gives the share that was not blocked. */
function check(headOf, faultOf) {
  const random = seeded();
  const total = caseCount(10_000);
  let kept = 0;
  for (let i = 0; i < total; i++) {
    const values = Array.from({ length: 1 + random.below(3) }, () => random.join(VALUES, 2));
    const fixed = [headOf(random), ...values.map(() => random.join(FIXED, 2))];
    // In a style, a backslash is no slash.
    const url = urlOf(fixed.join().includes("\\") ? PLACES[0] : random.pick(PLACES), fixed, values);
    const parsed = url === undefined ? undefined : parse(url);
    if (!parsed) continue;
    kept++;
    if (faultOf(parsed, fixed)) expect.fail(JSON.stringify({ fixed, values, url }));
  }
  return kept / total;
}

test(
  "a host that the template wrote is the URL's host, unless two more labels and a slash follow",
  () => {
    const kept = check(
      ({ pick }) => pick(SCHEMES) + pick(HOSTS),
      ({ hostname, port }, [head, ...later]) => {
        const authority = /^[^/?#]*\/?/.exec(later.map(asRead).join("*"))[0];
        const domain = /[.@]([^.@:*]+\.[^.@:*]+\.?)(?::\d*|:\*)?\/$/.exec(authority)?.[1];
        if (domain !== undefined) return !hostname.endsWith(domain);
        const written = parse(decodeEntities(head));
        return hostname !== written.hostname || (port !== written.port && !authority.includes(":"));
      },
    );
    expect(kept).toBeGreaterThan(0.2);
  },
  LONG,
);

test(
  "a root-relative URL stays on the site, and under its folder",
  () => {
    const kept = check(
      ({ pick }) => pick(["/", "/", "/files/", "/files/a", "\\files\\"]),
      ({ host, pathname }, [head, ...later]) =>
        host !== "site.test" ||
        (!pathname.startsWith(asRead(head)) && !later.some((text) => asRead(text).includes("/.."))),
    );
    expect(kept).toBeGreaterThan(0.5);
  },
  LONG,
);

test(
  "values before a domain that the template wrote cannot leave it",
  () => {
    const { pick, join, below } = seeded();
    let kept = 0;
    for (let i = caseCount(10_000); i > 0; i--) {
      const values = Array.from({ length: 1 + below(2) }, () => join(VALUES, 2));
      const [start, end] = pick([
        ["", ""],
        ["", "/"],
        ["shard", ""],
        ["www.", "?a"],
        ["b.s3", "/"],
        ["b.s3-", ""],
      ]);
      const fixed = [`https://${start}`, ...values.slice(1).map(() => pick(["", "-", "."])), `.a.com${end}`];
      const url = urlOf(pick(PLACES), fixed, values);
      if (url === undefined) continue;
      kept++;
      if (parse(url)?.hostname.endsWith(".a.com") === false) expect.fail(JSON.stringify({ fixed, values, url }));
    }
    expect(kept).toBeGreaterThan(caseCount(10_000) / 10);
  },
  LONG,
);

test(
  "an ordinary path after a host arrives whole",
  () => {
    const { pick, join } = seeded();
    for (let i = caseCount(3000); i > 0; i--) {
      const head = pick(SCHEMES) + pick(HOSTS);
      const path = `/p${join(["a", "/b", "-", "7", "@", ".c", "é"], 4)}`;
      const tail = pick(["", ".json", ".tar.gz", "@2x.png", "/edit", ".min.js?v=1", "-small.a/b"]);
      const url = urlOf(PLACES[0], [head, tail], [path]);
      if (parse(url).href !== parse(decodeEntities(head) + path + tail).href) expect.fail(head + path + tail);
    }
  },
  LONG,
);
