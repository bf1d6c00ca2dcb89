const RTL = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}";
const CONTROLS = "\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069";
const DISTURBS_LTR = new RegExp(`[${RTL}${CONTROLS}]`, "u");
const DISTURBS_RTL = new RegExp(`[${CONTROLS}]|[^\\P{L}${RTL}]`, "u");
const FIRST_STRONG_ISOLATE = "\u2068";
const POP_ISOLATE = "\u2069";

/** Whether a value could change the order of the sentence around it. */
export const needsIsolation = (text: string, isRightToLeft: boolean): boolean =>
  (isRightToLeft ? DISTURBS_RTL : DISTURBS_LTR).test(text);

/** Pairs a value's own isolates. An odd one would end ours early, or take the end of ours for its own. */
function balanced(text: string): string {
  let open = 0;
  const paired = text.replace(/[\u2066-\u2069]/g, (control) => {
    if (control === POP_ISOLATE && open === 0) return "";
    open += control === POP_ISOLATE ? -1 : 1;
    return control;
  });
  return paired + POP_ISOLATE.repeat(open);
}

/** A line break ends an isolate, so each line gets its own. */
export const isolateText = (text: string): string =>
  text.replace(/[^\n\r\x1c-\x1e\x85\u2029]+/g, (line) => FIRST_STRONG_ISOLATE + balanced(line) + POP_ISOLATE);

export const isolateMarkup = (markup: string): string => `<bdi>${balanced(markup)}</bdi>`;
