export {
  avatar,
  type Block,
  button,
  code,
  columns,
  details,
  divider,
  heading,
  image,
  list,
  paragraph,
  quote,
  table,
} from "@safefmt/blocks";
export { EmailError } from "@safefmt/blocks/internal";
export { type EmailDescription, renderEmail } from "./design/render";
export type { Email, EmailWarning } from "./email";
export { type EmailTemplate, emailTemplate } from "./template/email-template";
export type { Theme } from "./theme/theme";
