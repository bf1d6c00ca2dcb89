import { defineNotifications } from "@safefmt/notifications";
import { loadCatalog } from "../src";
import { folderOf } from "./files";

/** Loads files, of which objects are written as JSON, and gives ways to render the result. */
export async function converted(files, options) {
  const texts = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === "string" ? content : JSON.stringify(content, null, 1),
  ]);
  const warnings = [];
  const locales = await loadCatalog(folderOf(Object.fromEntries(texts)), {
    ...options,
    onWarning: (warning) => warnings.push(warning),
  });
  const notifications = defineNotifications({ locales, defaultLocale: locales.en ? "en" : Object.keys(locales)[0] });
  const render = (type, objects = {}, locale = undefined) => notifications.render({ type, objects }, { locale });
  return {
    locales,
    warnings,
    notifications,
    text: (...call) => render(...call).text,
    html: (...call) => `${render(...call).html}`,
  };
}

export const withoutIsolates = (text) => text.replace(/[\u2066-\u2069]/g, "");
