import { expect, test } from "vitest";
import { thrownBy } from "../../sprintf/test/thrown";
import { attributes, html, htmlSafe, jsonScript, tag, trusted } from "../src";

test.each([
  [tag.b(), "<b></b>"],
  [tag.br({ class: "a" }), '<br class="a">'],
  [tag.my_card("<"), "<my-card>&lt;</my-card>"],
  [tag.input({ disabled: true, checked: false, value: 0, id: null }), '<input disabled="disabled" value="0">'],
  [tag.p(null, { class: ["a", { b: true, c: false }, null, ["d"]] }), '<p class="a b d"></p>'],
  [tag.p(0, { data: { userId: 7, list: ["a"] } }), '<p data-user-id="7" data-list="[&quot;a&quot;]">0</p>'],
  [tag.p("", { aria: { hidden: false, owns: ["a", "b"] } }), '<p aria-hidden="false" aria-owns="a b"></p>'],
  [tag.p("a", { style: "color:#333;margin:0 auto" }), '<p style="color:#333;margin:0 auto">a</p>'],
  [tag.p("", { style: { fontSize: "2em", top: "0;x:y", "a;b": 1 } }), '<p style="font-size:2em"></p>'],
  [tag.p("", { style: { background: trusted("url(a.png)") } }), '<p style="background:url(a.png)"></p>'],
  [tag.p("", { title: tag.b('"', { class: "n" }) }), '<p title="&quot;"></p>'],
  [tag.A("", { HREF: "javascript:x" }), '<A HREF="about:invalid#blocked"></A>'],
  [tag.a("", { download: true, onclick: trusted('f("<")') }), '<a download="" onclick="f(&quot;&lt;&quot;)"></a>'],
  [tag.title(tag.b("a&b")), "<title>a&amp;b</title>"],
  [tag.textarea("\n</textarea>"), "<textarea>\n\n&lt;/textarea&gt;</textarea>"],
  [tag.script(trusted("a < b")), "<script>a < b</script>"],
  [tag.link({ rel: "canonical", href: "/a" }), '<link rel="canonical" href="/a">'],
  [tag.meta({ name: "description", content: "a" }), '<meta name="description" content="a">'],
  [tag.p("", { popover: false, target: false, draggable: false }), '<p draggable="false"></p>'],
  [tag.p("", { popover: true, translate: false }), '<p popover="" translate="no"></p>'],
  [tag.p("", { popover: "manual" }), '<p popover="manual"></p>'],
  [tag.input({ webkitdirectory: false, capture: false, pattern: /\d+/ }), '<input pattern="\\d+">'],
  [
    tag.p("", { hx: { get: "/a", pushUrl: true, vals: { a: 1 } } }),
    '<p hx-get="/a" hx-push-url="true" hx-vals="{&quot;a&quot;:1}"></p>',
  ],
  [tag.p("", { aria: { describedby: [], owns: [null], label: "" }, "aria-controls": [] }), '<p aria-label=""></p>'],
  [tag.p("", { class: new Set(["a", "b"]), data: { ids: new Set([1]) } }), '<p class="a b" data-ids="[1]"></p>'],
  [
    tag.p("", { style: { width: "calc(2*var(--x))", filter: "blur(1px)" } }),
    '<p style="width:calc(2*var(--x));filter:blur(1px)"></p>',
  ],
  [tag.video("", { poster: "data:image/png,A" }), '<video poster="data:image/png,A"></video>'],
  [tag.link({ rel: "icon", href: "data:image/png,A" }), '<link rel="icon" href="data:image/png,A">'],
  [tag.link({ rel: "preload", as: "image", href: "/a" }), '<link rel="preload" as="image" href="/a">'],
  [html`<p ${attributes(null)}${attributes(undefined)}>`, "<p >"],
  [jsonScript(1, null), '<script type="application/json">1</script>'],
  [
    jsonScript("<", { type: "application/ld+json", nonce: 'a"' }),
    '<script type="application/ld+json" nonce="a&quot;">"\\u003c"</script>',
  ],
  [html`${["a", "b"].map(tag.i)}`, "<i>a</i><i>b</i>"],
  [html`<a ${attributes({ href: "data:,x", id: "a" })}>`, '<a href="about:invalid#blocked" id="a">'],
  [html`<a id="a"${attributes({ title: "t" })} ${false}${null}>`, '<a id="a" title="t" >'],
  [htmlSafe("<a %{rest}>").format({ rest: attributes({ id: "a" }) }), '<a id="a">'],
])("%s", (actual, expected) => {
  expect(`${actual}`).toBe(expected);
});

const loop = ["a"];
loop.push(loop, loop);

test.each([
  [() => tag.p("", { class: loop }), "INVALID_ARGUMENT"],
  [() => tag.p("", { aria: { owns: loop } }), "INVALID_ARGUMENT"],
  [() => tag.p("", { data: { list: loop } }), "INVALID_ARGUMENT"],
  [() => tag.p("", { title: { a: 1 } }), "INVALID_ARGUMENT"],
  [() => jsonScript(1, { type: "module" }), "INVALID_ARGUMENT"],
  [() => jsonScript(1, { type: "importmap" }), "INVALID_ARGUMENT"],
  [() => jsonScript(1, { type: "" }), "INVALID_ARGUMENT"],
  [() => tag.link({ rel: "preload", as: "script", href: "/a" }), "CODE_CONTEXT"],
  [() => tag.script(null, { src: "/js/a.js" }), "CODE_CONTEXT"],
  [() => tag["a b"](), "INVALID_NAME"],
  [() => tag.a("", { 'a"b': 1 }), "INVALID_NAME"],
  [() => tag.a("", { data: { "a b": 1 } }), "INVALID_NAME"],
  [() => tag.a("", { onClick: "x" }), "CODE_CONTEXT"],
  [() => tag.script("x"), "CODE_CONTEXT"],
  [() => tag.STYLE(htmlSafe("x")), "CODE_CONTEXT"],
  [() => tag.link({ href: "/a", REL: "stylesheet" }), "CODE_CONTEXT"],
  [() => tag.meta({ content: "0;url=/", "http-equiv": "Refresh" }), "CODE_CONTEXT"],
  [() => html`<script ${attributes({ src: "/a.js" })}></script>`, "CODE_CONTEXT"],
  [() => html`<meta http-equiv="refresh" ${attributes({ content: "0" })}>`, "CODE_CONTEXT"],
  [() => html`<link ${attributes({ rel: "stylesheet" })} href="${"/a"}">`, "CODE_CONTEXT"],
  [() => html`<link ${attributes({ rel: "stylesheet" })}${attributes({ href: "/a" })}>`, "CODE_CONTEXT"],
  [() => html`<p>${attributes({})}</p>`, "INVALID_ARGUMENT"],
  [() => tag.div({ class: "a" }), "INVALID_ARGUMENT"],
])("%s is refused", (action, code) => {
  expect(thrownBy(action).code).toBe(code);
});

test("tag is not mistaken for a promise", async () => {
  expect(await tag).toBe(tag);
});
