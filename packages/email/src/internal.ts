export { compileEmail, type MailOptions } from "./template";
export { withLayout } from "./with-layout";
