import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SMTPServer } from "smtp-server";

/** An SMTP server on loopback that passes nothing on. It keeps each recipient's latest mail in `folder`. */
export async function startInbox(folder, port) {
  await mkdir(folder, { recursive: true });
  const smtp = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      const name = envelope.rcptTo[0].address.replace(/[^\w@.-]/g, "_");
      writeFile(join(folder, `${name}.eml`), stream).then(() => done(), done);
    },
  });
  // A sender that dies resets its connections, which is no reason for the inbox to stop.
  smtp.on("error", (error) => console.error(`Inbox: ${error.message}`));
  await once(smtp.listen(port, "127.0.0.1"), "listening");
  return { url: `smtp://127.0.0.1:${smtp.server.address().port}`, close: () => smtp.close() };
}
