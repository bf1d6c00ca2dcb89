// Loads `he` on first use. Its entity tables take longer to load than all our code, and few programs need them.
let he;

exports.decode = (text, options) => {
  he ??= require("he");
  return he.decode(text, options);
};
