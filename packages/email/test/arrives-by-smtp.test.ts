import { simpleParser } from "mailparser";
import nodemailer from "nodemailer";
import { SMTPServer } from "smtp-server";
import { expect, test } from "vitest";
import { renderEmail } from "../src";

async function sendAndReceive(email) {
  let received;
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onData: async (stream, session, done) => {
      received = { mail: await simpleParser(stream), to: session.envelope.rcptTo.map(({ address }) => address) };
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const transport = nodemailer.createTransport({ host: "127.0.0.1", port: server.server.address().port });
  await transport.sendMail({ from: "app@example.com", to: "ann@example.com", ...email }).finally(() => server.close());
  return received;
}

test.each([
  ["Zoë & 健二 😀\r\nBcc: eve@example.com", "Zoë & 健二 😀 Bcc: eve@example.com"],
  ["=?UTF-8?Q?a=0D=0Ab?=", "=\u2060?UTF-8?Q?a=0D=0Ab?="],
])("a mail with the subject %j arrives whole, for its one reader", async (subject, expected) => {
  const unsubscribeUrl = `https://example.com/off?token=${"a".repeat(200)}`;
  const email = renderEmail({ subject, body: "שלום\n.\n<b>", unsubscribeUrl, oneClickUnsubscribe: true });
  const { mail, to } = await sendAndReceive(email);
  expect([to, mail.subject, mail.text, mail.html]).toEqual([["ann@example.com"], expected, email.text, email.html]);
  const line = (name) => mail.headerLines.find(({ key }) => key === name).line.replace(/\s+/g, " ");
  expect(line("list-unsubscribe")).toBe(`List-Unsubscribe: <${unsubscribeUrl}>`);
  expect(line("list-unsubscribe-post")).toBe("List-Unsubscribe-Post: List-Unsubscribe=One-Click");
});
