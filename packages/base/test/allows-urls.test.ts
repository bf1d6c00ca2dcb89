import { allowedUrl } from "@safefmt/base";
import { expect, test } from "vitest";

test.each(["/a", "a/b:c", "?q=a:b", "#top", "//example.com", "HTTP://example.com", "mailto:a@example.com", "tel:1"])(
  "%s is allowed as it is",
  (url) => expect(allowedUrl(url)).toBe(url),
);

test.each([["myapp://a"], ["about:invalid#blocked"], ["file:///a"], [null], [7], [["/a"]], [{ href: "/a" }]])(
  "%j is not allowed",
  (url) => expect(allowedUrl(url)).toBeUndefined(),
);

test.each(["myapp", "MyApp", "myapp:", "myapp://"])("the caller's scheme may be written %s", (scheme) => {
  expect([allowedUrl("myapp://a", [scheme]), allowedUrl("my://a", [scheme])]).toEqual(["myapp://a", undefined]);
});

test.each(["javascript:a()", " \tJava\nScript:a()", "vbscript:a", "data:text/html,a"])("nothing allows %j", (url) => {
  expect(allowedUrl(url, ["javascript", "vbscript", "data"])).toBeUndefined();
});
