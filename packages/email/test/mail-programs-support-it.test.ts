import { caniemail } from "caniemail";
import { expect, test } from "vitest";
import { everyBlock } from "./sample";

/** What some program lacks, and why a reader loses nothing by it. */
const HARMLESS = {
  "<style> element": "Inline styles give the light design, as on a phone.",
  "@media": "The same.",
  "<body> element": "The outer table has the background too.",
  "display:none": "The preheader also has no height.",
  opacity: "The preheader also has mso-hide.",
  overflow: "Outlook hides by mso-hide, and its window scrolls.",
  float: "Outlook does not stack tables, and hides the titles that float.",
  "table-layout": "Outlook gets a table of 600 px.",
  "word-break": "A word wider than the screen sticks out.",
  "overflow-wrap": "The same.",
  "white-space": "A phone number may wrap, and a snippet's long line may not.",
  "border-radius": "Corners are square.",
  "object-fit": "An avatar that is not square is stretched.",
  "height property": "Images keep their proportions, or have a height attribute.",
  "role attribute": "A screen reader announces a table.",
};

test("Gmail, Outlook, Apple Mail and Yahoo support all that the design uses, but for a few harmless things", () => {
  const clients = ["gmail.*", "outlook.*", "apple-mail.*", "yahoo.*"];
  const lacking = ["en", "he"].flatMap((locale) =>
    [...caniemail({ html: everyBlock(locale).html, clients }).issues.errors.values()].flat().map(({ title }) => title),
  );
  expect([...new Set(lacking)].sort()).toEqual(Object.keys(HARMLESS).sort());
});
