import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "./checkout";

/** Prints the server's own settings, then each kind of output for readers whose language `Intl` knows in part or not at all. */
const PROGRAM = `
import { defineNotifications, formatEvent } from "safefmt";
import { emailTemplate } from "safefmt/email";

const template = "%{users}|%{n:number}|%{n:percent}|%{at}|%{at:datetime-full}|%{at:relative}|%{at:day}|%{n:own}";
const styles = { own: (value, { locale }) => value.toLocaleString(locale) };
const objects = { users: ["A", "B"], n: 1234.5, count: 0, at: new Date("2026-03-01T23:30:00Z") };
const variants = { one: "one", other: template };
const results = {};
for (const locale of ["en", "pap", "tg", "sco", "ckb", "dv", "oc", "ars", "nan-TW", "de_moo", "xx", "und", "C"]) {
  const options = { locale, now: "2026-03-02T23:45:00Z" };
  const { render } = defineNotifications({ locales: { en: { a: variants }, [locale === "C" ? "fr" : locale]: { a: variants } }, styles });
  results[locale] = [
    render({ type: "a", objects }, options).text,
    formatEvent({ template: variants, objects }, { ...options, styles }).text,
    emailTemplate({ subject: "Hi", html: "<p>Hi</p>", text: template, styles })(objects, options).text,
  ];
}
const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
console.log(JSON.stringify({ server: [locale, timeZone], results }));
`;

function runOn(LC_ALL, TZ) {
  const options = { cwd: ROOT, env: { ...process.env, LC_ALL, TZ }, encoding: "utf8" } as const;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", PROGRAM], options));
}

// Windows takes its locale from the system's settings alone.
test.skipIf(process.platform === "win32")("results are the same under any locale and zone of the server's", () => {
  const [english, german, french] = [
    runOn("en_US", "UTC"),
    runOn("de_DE", "Asia/Tokyo"),
    runOn("fr_FR", "America/Denver"),
  ];
  expect(german.server).toEqual(["de-DE", "Asia/Tokyo"]);
  expect(german.results).toEqual(english.results);
  expect(french.results).toEqual(english.results);
  for (const text of german.results.pap) expect(text).toMatch(/^A and B\|1,234\.5\|/);
  const tajik = new Intl.DateTimeFormat("tg", { dateStyle: "full", timeStyle: "full", timeZone: "UTC" });
  for (const text of german.results.tg) expect(text).toContain(tajik.format(new Date("2026-03-01T23:30:00Z")));
});
