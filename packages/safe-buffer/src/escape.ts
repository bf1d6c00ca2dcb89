const SPECIAL = /[&<>"']/;

/** Escapes the five characters that Rails does, with Rails' bytes. */
export function escapeText(text: string): string {
  let at = text.search(SPECIAL);
  if (at < 0) return text;
  let escaped = "";
  let taken = 0;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 62) continue;
    let entity: string;
    if (code === 38) entity = "&amp;";
    else if (code === 60) entity = "&lt;";
    else if (code === 62) entity = "&gt;";
    else if (code === 34) entity = "&quot;";
    else if (code === 39) entity = "&#39;";
    else continue;
    escaped += text.slice(taken, at) + entity;
    taken = at + 1;
  }
  return escaped + text.slice(taken);
}
