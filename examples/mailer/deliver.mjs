import { createTransport } from "nodemailer";
import { digest } from "./digest.mjs";
import { activityOf, findReader } from "./store.mjs";

/** How many mails one process has under way. */
export const CONCURRENCY = 5;

export const connect = (url) => createTransport({ url, pool: true, maxConnections: CONCURRENCY });

/** The one job, the same in this process and on a worker. */
export async function deliver(transport, { day, readerId }) {
  const reader = findReader(readerId);
  const { warnings, ...mail } = digest(reader, activityOf(reader));
  for (const { message } of warnings) console.warn(`${reader.email}: ${message}`);
  await transport.sendMail({
    ...mail,
    from: "Teatime <digest@example.com>",
    to: { name: reader.name, address: reader.email },
    // A job that is cut short runs again. With the same Message-ID, a mailbox can tell that it has the mail already.
    messageId: `<digest.${day}.${readerId}@example.com>`,
  });
}
