/** The page's script. The server draws everything; this swaps a fresh drawing in, and keeps what the reader had open. */
export const SCRIPT = `
const form = document.querySelector("form");
const offline = document.getElementById("offline");
const sheet = new CSSStyleSheet();
sheet.replaceSync("a { color: var(--accent) } img { max-width: 100% } p { margin: 0 0 .4em }");

function showMarkup() {
  for (const host of document.querySelectorAll("[data-markup]")) {
    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet];
    root.innerHTML = host.dataset.markup;
  }
}

let latest = 0;
async function refresh() {
  const turn = ++latest;
  const text = await fetch(location.href).then((response) => response.text(), () => "");
  const page = new DOMParser().parseFromString(text, "text/html");
  if (turn !== latest || !page.querySelector("main")) return;
  const open = [...document.querySelectorAll("main details[open]")].map((details) => details.id);
  const top = scrollY;
  for (const menu of form.querySelectorAll("select")) {
    const fresh = page.getElementById(menu.id);
    const chosen = fresh.value;
    if (menu.textContent !== fresh.textContent) menu.replaceChildren(...fresh.children);
    menu.value = chosen;
  }
  document.querySelector("main").replaceWith(page.querySelector("main"));
  showMarkup();
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  scrollTo(0, top);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value !== ""));
  const page = new URLSearchParams(location.search).get("page");
  if (!["locale", "reader"].includes(event.target.name)) scrollTo(0, 0);
  else if (page) query.set("page", page);
  history.replaceState(null, "", "?" + query);
  refresh();
});

// A mail is loaded when it is opened, in a frame that runs no script.
document.addEventListener("toggle", ({ target }) => {
  if (!target.open || !target.dataset.mail || target.querySelector("iframe")) return;
  const frame = Object.assign(document.createElement("iframe"), { title: "The email", sandbox: "allow-same-origin" });
  frame.addEventListener("load", () => {
    const mail = frame.contentDocument;
    if (!mail) return;
    frame.style.height = mail.body.scrollHeight + "px";
    mail.addEventListener("click", (event) => event.preventDefault());
  });
  frame.src = target.dataset.mail;
  target.append(frame);
}, true);

// The links in a message lead to sample addresses.
document.addEventListener("click", (event) => {
  if (event.target.closest("[data-markup]")) event.preventDefault();
});

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === form.q) return;
  event.preventDefault();
  form.q.focus();
});

// A browser allows six connections to a server, so a tab that is out of sight gives its own up.
let changes;
function follow() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource("changes");
  changes.onerror = () => { offline.hidden = false; };
  changes.onmessage = ({ data }) => {
    offline.hidden = true;
    if (data !== document.querySelector("main").dataset.version) refresh();
  };
}
document.addEventListener("visibilitychange", follow);

showMarkup();
follow();
`;
