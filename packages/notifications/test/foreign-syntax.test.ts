import { expect, test } from "vitest";
import { foreignSyntaxOf } from "../src/check/foreign-syntax";

test.each([
  [["{name} left", "Hello"], /ICU's \{name\}.*from: "icu".*--from icu/],
  [["{n, plural, one {{name}} other {{name} and more}}"], /from: "icu"/],
  [["{0} left"], /from: "icu"/],
  [[...Array(20).fill("{name} ayrıldı"), "%{share}"], /from: "icu"/],
  [["{{name}} left"], /i18next's \{\{name\}\}.*from: "i18next".*--from i18next/],
  [["{{- user.name}} left"], /from: "i18next"/],
  [["{{total, number}} left"], /from: "i18next"/],
  [["%(name)s left"], /%\(name\)s.*Write %\{name\}/],
])("a catalog of %j is told its syntax and the remedy", (templates, words) => {
  expect(foreignSyntaxOf(templates)).toMatch(words);
});

test.each([[[]], [["Hello"]], [["%{user} left", "Type {name}"]], [["%{user} typed {name}"]], [["a{color:red}", "{}"]]])(
  "a catalog of %j is in no other library's syntax",
  (templates) => {
    expect(foreignSyntaxOf(templates)).toBeUndefined();
  },
);
