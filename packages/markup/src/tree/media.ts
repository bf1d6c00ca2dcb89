/** Media queries are evaluated for a screen of this width, in light mode. */
const SCREEN_WIDTH = 1280;

function featureHolds(feature: string): boolean | undefined {
  if (feature === "all" || feature === "screen") return true;
  if (/^[a-z]+$/.test(feature)) return false;
  const [, scheme] = /^\(prefers-color-scheme:(\w+)\)$/.exec(feature) ?? [];
  if (scheme) return scheme === "light";
  const [, bound, number, unit] = /^\((min|max)-(?:device-)?width:([\d.]+)(px|r?em)?\)$/.exec(feature) ?? [];
  if (!bound) return undefined;
  const width = Number(number) * (unit?.endsWith("em") ? 16 : 1);
  return bound === "min" ? SCREEN_WIDTH >= width : SCREEN_WIDTH <= width;
}

function queryHolds(query: string): boolean | undefined {
  const [, prefix, rest = ""] = /^(not |only )?(.*)/.exec(query.trim()) as RegExpExecArray;
  const results = rest.split(" and ").map((feature) => featureHolds(feature.replaceAll(" ", "")));
  const holds = results.includes(false) ? false : results.includes(undefined) ? undefined : true;
  return holds === undefined ? undefined : holds !== (prefix === "not ");
}

/** Whether a media query list matches. Undefined if that depends on a media feature that is not supported here. */
export function mediaHolds(queries: string): boolean | undefined {
  if (queries.trim() === "") return true;
  const results = queries.toLowerCase().replace(/\s+/g, " ").split(",").map(queryHolds);
  return results.includes(true) || (results.includes(undefined) ? undefined : false);
}
