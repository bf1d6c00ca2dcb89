import { join } from "node:path";
import { emailTemplate } from "@safefmt/email";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { loadEmailTemplate } from "../src/index";
import { prepareMail } from "../src/internal";
import { folderOf } from "./files";

const CASES = Number(process.env.CASES ?? 250);
const SEED = Number(process.env.SEED ?? 1);

const leaf = (name) => ({ name, n: 0, flag: true, tags: [`${name}1`, `${name}2`], "odd name": `odd ${name}` });
const VALUES = {
  ...leaf("<root> & co"),
  no: false,
  nil: null,
  empty: "",
  none: [],
  user: { ...leaf("ann"), n: 7, flag: false, user: leaf("boss") },
  items: [{ ...leaf("tea"), items: [leaf("green"), { n: 2 }] }, { name: "jam", user: leaf("cook"), no: false }, {}],
  byKey: { a: leaf("first"), "b c": { name: "second" } },
};

const PRINTED = [
  ...["name", "n", "flag", "no", "nil", "absent", "tags", "[odd name]", "user.name", "user/n", "this.name", "./n"],
  ...["tags.[1]", "items.length", "name.length", "../name", "../../name", "../user.name", "@root.name", "label"],
  ...["@index", "@key", "@first", "@last", "@../index", "it.name", "at", "user.user.[odd name]"],
];
const OBJECTS = ["user", "absent", "nil", "@root.user", "../user", "items.[0]", "this"];
const LISTS = ["items", "none", "byKey", "absent", "@root.items", "../items", "name"];
const TEXTS = ["a", " ", "\n", "\n  ", "b\n", "50%", "%", "%{name}", "%%", "% {x}", "<b>c</b>", "\\{{name}} ", "é"];

/** `pick` chooses from a list. `partials` are the names that this template may include. */
function generate(pick, partials, depth = 3) {
  const tag = (inside) => `{{${pick(["", "", "", "~"])}${inside}${pick(["", "", "", "~"])}}}`;
  const marker = (inside) => pick([tag(inside), `\n${tag(inside)}\n`, `\n  ${tag(inside)} \n`]);
  const body = () => generate(pick, partials, depth - 1);
  const otherwise = () => pick([() => "", () => marker(pick(["else", "^"])) + body()])();
  const block = (name, rest = "", middle = "") =>
    marker(`#${name} ${rest}`) + body() + middle + otherwise() + marker(`/${name}`);
  const condition = () => pick([...PRINTED, "none", "empty", "user"]) + pick(["", "", " includeZero=true"]);
  const given = () => pick(["", " user", ' label="50% <x>"', " items.[0] name=n", " label=../name n=3 flag=false"]);
  const either = (first, second) => {
    const name = pick(["if", "unless"]);
    return `{{#${name} ${pick(["flag", "no", "n", "user", "@first"])}}}${first}${pick(["", `{{else}}${second}`])}{{/${name}}}`;
  };
  const simple = [
    () => pick(TEXTS),
    () => pick(TEXTS),
    () => tag(pick(PRINTED)),
    () => tag(pick(PRINTED)),
    () => tag(pick(['"odd name"', "&user.name", "shout name", 'shout "hi there"'])),
    () => marker(pick(["! note ", "!-- {{name}} --"])),
    () => `{{#each tags}}${tag(pick(["this", ".", "@index", "../name"]))}{{/each}}`,
  ];
  const nested = [
    () => block(pick(["if", "unless"]), condition()),
    () => block("if", condition(), marker(`else ${pick(["if flag", "unless n", "with user", "each items"])}`) + body()),
    () => block("each", pick(LISTS) + pick(["", " as |it|", " as |it at|"])),
    () => block("with", pick(OBJECTS) + pick(["", " as |it|"])),
    () => block(pick(["items", "user", "no", "none", "absent"])),
    // In a partial, `../` inside a section for `true` is a documented difference.
    () => block("flag").replaceAll("../", ""),
    () => ((name) => marker(`^${name}`) + body() + marker(`/${name}`))(pick(["items", "none", "no", "empty", "n"])),
    () =>
      `<span class="a${either(" {{name}}", either(" b", " 5%"))}"${either(' title="{{n}}"', " hidden")}>${body()}</span>`,
    () => `<img alt="${either("{{name}}", "none")}"><!-- ${either("yes", "no")} -->`,
    () => ((test) => `{{#if ${test}}}<i>{{/if}}${body()}{{#if ${test}}}</i>{{/if}}`)(condition()),
    () => `{{#if ${condition()}}}<u id="a">{{else}}<u>{{/if}}${body()}</u>`,
    () => `${marker("#> unknown")}${body()}${marker("/unknown")}`,
    ...partials.map((name) => () => marker(`> ${name}${given()}`)),
    ...partials.slice(0, 1).map(() => () => `${marker(`#> frame${given()}`)}${inFrame(body())}${marker("/frame")}`),
  ];
  const makers = depth > 0 ? [...simple, ...nested] : simple;
  return Array.from({ length: pick([1, 2, 3]) }, () => pick(makers)()).join("");
}

// Inside a partial that was given a block, `@../index` is a documented difference.
const inFrame = (source) => source.replaceAll("@../", "@");

function caseOf(choices) {
  let next = 0;
  const pick = (list) => list[choices[next++ % choices.length] % list.length];
  const partials = {
    "parts/leaf": generate(pick, [], 1),
    frame: `[${inFrame(generate(pick, [], 1))}${pick(["{{> @partial-block}}", "{{#with user}}{{> @partial-block}}{{/with}}"])}]`,
    row: generate(pick, ["parts/leaf"], 2),
  };
  const inline = `{{#*inline "local"}}${generate(pick, [], 1).replaceAll("../", "")}{{/inline}}`;
  return { partials, source: `${inline}<div>${generate(pick, ["row", "parts/leaf", "local"])}</div>` };
}

const shout = (value) => (value === undefined || value === null ? "" : `${value}!`);

// The two spell some entities differently, and a partial's indent may differ where a block ends inside a line.
const comparable = (html, isIndented) =>
  (isIndented ? html.replace(/ +/g, "") : html).replaceAll("&#x27;", "&#39;").replaceAll("&#x3D;", "=");

test("a seeded template gives what Handlebars gives, whether it is loaded or built", { timeout: 600_000 }, async () => {
  const choices = fc.array(fc.noBias(fc.nat(100_000)), { minLength: 499, maxLength: 499 });
  for (const { source, partials } of fc.sample(choices, { numRuns: CASES, seed: SEED }).map(caseOf)) {
    const files = Object.fromEntries(Object.entries(partials).map(([name, text]) => [`partials/${name}.hbs`, text]));
    const file = join(folderOf({ ...files, "mail.hbs": source }), "mail.hbs");
    const options = { from: "handlebars", partials: "partials", subject: "Hi", styles: { shout } } as const;
    const expected = Handlebars.compile(source)(VALUES, { partials, helpers: { shout } });
    const mail = (await loadEmailTemplate(file, options))(VALUES);
    const all = JSON.stringify({ source, partials });
    const isIndented = / \{\{~?> /.test(all);
    expect(comparable(mail.html, isIndented), all).toBe(comparable(expected, isIndented));
    const stored = JSON.parse(JSON.stringify((await prepareMail(file, options)).data));
    expect(emailTemplate({ ...stored, subject: "Hi", styles: { shout } })(VALUES)).toEqual(mail);
  }
});

test.each([
  "<ul>\n  {{> list}}\n</ul>",
  "<div>\n  {{> outer}}\n\t{{> nothing}}\n</div>",
  '{{#> page}}{{#*inline "main"}}<p>{{name}}</p>{{/inline}}{{/page}}',
  "{{#> card}}a{{#> card}}{{name}}{{/card}}{{/card}}",
  "{{#each items}}{{#flag}}{{../name}}{{/flag}}{{#user}}{{../name}}{{/user}}{{/each}}",
  "{{#if user}}{{name}}{{/if}} {{#with user}}[{{empty}}{{items.length}}]{{/with}}",
  "<title>{{#if no}}Bye{{else if flag}}Hi{{/if}} 5% </title>",
  '50% <a href="https://a.test/?a=1{{#if n}}&amp;n={{n}}{{/if}}{{#if user}}&amp;u={{user.name}}{{/if}}">x</a>',
  '<table>{{#each items}}<tr style="{{#unless @last}}color: red{{/unless}}"><td>{{name}}</td></tr>{{/each}}</table>',
  "<{{#if flag}}b{{else}}i{{/if}}>x</{{#if flag}}b{{else}}i{{/if}}>",
  "<!--[if mso]><table {{#if flag}}border=1{{/if}}></table><![endif]-->",
  '<!--[if mso]><table><tr><td width="{{#if flag}}300{{else}}600{{/if}}"><![endif]--><p>x</p><!--[if mso]></td></tr></table><![endif]-->',
  "{{#if flag}}<!--[if mso]><table><![endif]-->{{/if}}<p>x</p>{{#if flag}}<!--[if mso]></table><![endif]-->{{/if}}",
  "{{#if flag}}{{#unless no}}<b>{{/unless}}{{/if}}x{{#if flag}}{{#unless no}}</b>{{/unless}}{{/if}}",
  '{{> raw label="<b>5%</b>"}}',
  "<style>@keyframes a { 50%{color:red} }</style>1{{#each tags}}2{{shout this}}{{/each}}",
])("%j gives exactly what Handlebars gives", async (source) => {
  const partials = {
    list: "{{#each items}}\n<li>{{name}}</li>\n{{else}}\n<li>None</li>\n{{/each}}\n",
    outer: "<ul>\n\n  {{> list}}\n</ul>\n",
    nothing: "",
    page: "<main>{{> main}}{{#> side}}no side{{/side}}</main>",
    card: "<div>{{> @partial-block}}</div>",
    raw: "{{{label}}} {{label}}",
  };
  const files = Object.fromEntries(Object.entries(partials).map(([name, text]) => [`${name}.html`, text]));
  const folder = folderOf({ ...files, "mail.hbs": source });
  const options = { from: "handlebars", partials: folder, subject: "Hi", styles: { shout } } as const;
  const mail = await loadEmailTemplate(join(folder, "mail.hbs"), options);
  expect(mail(VALUES).html).toBe(Handlebars.compile(source)(VALUES, { partials, helpers: { shout } }));
});

test("a condition in a tag gets the CSS, the text part and the checks of its own branch", async () => {
  const source = `<html><head><style>.late { color: red } .dark p { margin: 0 }</style></head>
<body class="{{#if dark}}dark{{else}}light{{/if}}"><p{{#if late}} class="late"{{/if}}>{{#if url}}<a href="{{url}}">{{/if}}Pay{{#if url}}</a>{{/if}}</p>
<!-- {{#if late}} --><div {{#unless dark}}hidden{{/unless}}>Now</div><!-- {{/if}} --></body></html>`;
  const mail = await loadEmailTemplate(join(folderOf({ "a.hbs": source }), "a.hbs"), {
    from: "handlebars",
    subject: "Hi",
  });
  const body = ({ html }) => html.slice(html.indexOf("<body"));
  const all = mail({ dark: true, late: true, url: "https://a.test/pay" });
  expect(body(all)).toBe(
    '<body class="dark"><p class="late" style="color: red; margin: 0;"><a href="https://a.test/pay">Pay</a></p>\n<div>Now</div></body></html>',
  );
  expect(all.text).toBe("Pay (https://a.test/pay)\n\nNow");
  expect(body(mail({}))).toBe('<body class="light"><p>Pay</p>\n</body></html>');
  expect(mail({ late: true }).text).toBe("Pay");
  expect(mail({ url: "javascript:go()" }).html).not.toContain("javascript:");
});
