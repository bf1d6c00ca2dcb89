/**
 * The page's script. The server draws everything. The script fetches a fresh drawing and changes only the nodes that differ,
 * which keeps the scroll position, the focus and whatever is open.
 */
export const SCRIPT = `
const offline = document.getElementById("offline");
const sheet = new CSSStyleSheet();
sheet.replaceSync("a { color: var(--accent) } img { max-width: 100% } p { margin: 0 0 .4em }");

function morph(old, fresh) {
  const isSameKind = old.nodeName === fresh.nodeName && old.id === fresh.id;
  if (!isSameKind || old.srcdoc !== fresh.srcdoc) {
    // A new frame, unlike a new srcdoc, adds nothing to the history. It keeps the old height until it has loaded.
    if (isSameKind) fresh.style.height = old.style.height;
    return old.replaceWith(fresh);
  }
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.data !== fresh.data && (old.data = fresh.data));
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name === "open" || name === "style" || old.getAttribute(name) === fresh.getAttribute(name)) continue;
    if (fresh.hasAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
    else old.removeAttribute(name);
  }
  const { value } = fresh;
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  freshes.forEach((child, i) => (olds[i] ? morph(olds[i], child) : old.append(child)));
  for (const child of olds.slice(freshes.length)) child.remove();
  if (old.matches("select, input:not(:focus)")) old.value = value;
}

// A frame is as tall as its mail. It runs no script, and its links lead to sample addresses.
function fit(frame) {
  const mail = frame.contentDocument;
  if (!mail?.body) return;
  const top = scrollY;
  frame.style.height = "0";
  frame.style.height = mail.documentElement.scrollHeight + "px";
  scrollTo(scrollX, top);
  mail.onclick = (event) => event.preventDefault();
}

function openMail(details) {
  if (!details.open || !details.dataset.mail || details.querySelector("iframe")) return;
  const { mail: src } = details.dataset;
  details.append(Object.assign(document.createElement("iframe"), { title: "The email", sandbox: "allow-same-origin", src }));
}

function settle() {
  // A line has a shadow root of its own, where an unclosed tag harms nothing else.
  for (const host of document.querySelectorAll("[data-markup]")) {
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.innerHTML = host.dataset.markup;
  }
  document.querySelectorAll("details").forEach(openMail);
  // An image from a host that does not answer would hold up the frame's load event.
  setTimeout(() => document.querySelectorAll("iframe").forEach(fit), 200);
}

let shown = document.getElementById("page").outerHTML;
let latest = 0;
async function refresh() {
  const turn = ++latest;
  const text = await fetch(location.href).then((response) => response.text()).catch(() => "");
  if (turn !== latest) return;
  const fresh = new DOMParser().parseFromString(text, "text/html");
  const page = fresh.querySelector("body[data-changes] > #page");
  offline.hidden = page !== null;
  if (!page || page.outerHTML === shown) return;
  shown = page.outerHTML;
  document.title = fresh.title;
  const top = scrollY;
  morph(document.getElementById("page"), page);
  settle();
  scrollTo(scrollX, top);
}

document.addEventListener("load", ({ target }) => target.nodeName === "IFRAME" && fit(target), true);
document.addEventListener("toggle", ({ target }) => openMail(target), true);
document.addEventListener("submit", (event) => event.preventDefault());
addEventListener("resize", () => document.querySelectorAll("iframe").forEach(fit));
addEventListener("popstate", refresh);

document.addEventListener("input", ({ target }) => {
  const query = new URLSearchParams(location.search);
  if (target.value === "") query.delete(target.name);
  else query.set(target.name, target.value);
  if (["q", "show"].includes(target.name)) {
    query.delete("page");
    scrollTo(0, 0);
  }
  history.replaceState(null, "", "?" + query);
  refresh();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-markup]")) return event.preventDefault();
  const link = event.target.closest('a[href^="?"]');
  if (!link || event.metaKey || event.ctrlKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  if (!link.closest(".switch")) scrollTo(0, 0);
  refresh();
});

addEventListener("keydown", (event) => {
  const search = document.getElementById("q");
  if (event.key !== "/" || !search || event.target === search) return;
  event.preventDefault();
  search.focus();
});

// A browser allows six connections to a server, so a tab that is out of sight gives its own up.
let changes;
function follow() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource(document.body.dataset.changes);
  changes.onerror = () => { offline.hidden = false; };
  changes.onmessage = refresh;
}

// An app's server restarts or recompiles on a save, and cannot say so. So the page asks.
async function poll() {
  if (!document.hidden) await refresh();
  setTimeout(poll, 1000);
}

document.querySelectorAll("iframe").forEach(fit);
settle();
if (document.body.dataset.changes) {
  document.addEventListener("visibilitychange", follow);
  follow();
} else setTimeout(poll, 1000);
`;
