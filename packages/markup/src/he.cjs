// The tables of `he` take longer to load than all the rest, and few programs need them. So they load on first use.
let he;

exports.decode = (text, options) => {
  he ??= require("he");
  return he.decode(text, options);
};
