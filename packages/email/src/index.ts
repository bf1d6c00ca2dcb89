export { type Block, button, divider, heading, image, list, paragraph, quote, table } from "./blocks";
export type { Email, EmailWarning } from "./email";
export { EmailError } from "./errors";
export { type EmailDescription, renderEmail } from "./render";
export { type EmailTemplate, emailTemplate } from "./template";
export type { Theme } from "./theme";
