import e from "escape-html";
import he from "he";
import { escapeHtml, sprintf } from "../../dist/index.js";

const PAID = "%s paid %.2f for %d items";

export const stringJobs = {
  escape: {
    async load() {
      const { default: kita } = await import("@kitajs/html");
      return {
        safefmt: ({ comment }) => escapeHtml(comment).toString(),
        "escape-html": ({ comment }) => e(comment),
        "@kitajs/html": ({ comment }) => kita.escapeHtml(comment),
        he: ({ comment }) => he.escape(comment),
      };
    },
  },
  sprintf: {
    async load() {
      const { printf } = await import("fast-printf");
      const { default: printj } = await import("printj");
      const { default: sprintfJs } = await import("sprintf-js");
      return {
        safefmt: ({ user, amount, count }) => sprintf(PAID, user, amount, count),
        "fast-printf": ({ user, amount, count }) => printf(PAID, user, amount, count),
        printj: ({ user, amount, count }) => printj.sprintf(PAID, user, amount, count),
        "sprintf-js": ({ user, amount, count }) => sprintfJs.sprintf(PAID, user, amount, count),
        floor: ({ user, amount, count }) => `${user} paid ${amount.toFixed(2)} for ${count} items`,
      };
    },
  },
};
