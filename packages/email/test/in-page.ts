// Each function runs in a page, and so uses nothing from outside itself.

/** The lowest contrast of any visible text with what is behind it. */
export function lowestContrast() {
  const luminance = (color) => {
    const [r, g, b] = color.match(/[\d.]+/g).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === "rgba(0, 0, 0, 0)" ? behind(element.parentElement) : backgroundColor;
  };
  const hasText = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
  const ratios = [...document.body.querySelectorAll("table *")]
    .filter(hasText)
    .map((element) => luminance(getComputedStyle(element).color) / luminance(behind(element)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

/** The elements that reach past the screen, or whose content reaches past them. */
export function overflowing() {
  return [document.documentElement, ...document.querySelectorAll("body > table *")]
    .filter((element) => !element.closest(".titles") && element.clientWidth > 0)
    .filter((element) => element.scrollWidth > element.clientWidth + 1 || element.offsetWidth > innerWidth)
    .map((element) => element.outerHTML.slice(0, 80));
}

/** Each match in the visible text: on how many lines it stands, and its characters as they are seen from left to right. */
export function findShown(pattern) {
  const found = [];
  const nodes = document.createTreeWalker(document.querySelector("table"), NodeFilter.SHOW_TEXT);
  for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
    for (const { 0: text, index } of node.data.matchAll(pattern)) {
      const boxes = text.split("").flatMap((character, i) => {
        const range = new Range();
        range.setStart(node, index + i);
        range.setEnd(node, index + i + 1);
        const { left, top, width } = range.getBoundingClientRect();
        return width > 0 ? { character, left, line: Math.round(top / 8) } : [];
      });
      boxes.sort((a, b) => a.line - b.line || a.left - b.left);
      const seen = boxes.map(({ character }) => character).join("");
      if (seen !== "") found.push({ text, seen, lines: new Set(boxes.map(({ line }) => line)).size });
    }
  }
  return found;
}
