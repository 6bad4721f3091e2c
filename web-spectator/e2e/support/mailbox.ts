import { readFileSync } from "node:fs";
import { SMTPServer } from "smtp-server";

/** The mail server that system-tests/stack.env tells the arena of. */
export class Mailbox {
  private readonly mails: { to: string[]; text: string }[] = [];
  private readonly server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: (stream, session, done) => {
      let raw = "";
      stream.on("data", (chunk: Buffer) => (raw += chunk.toString()));
      stream.on("end", () => {
        const to = session.envelope.rcptTo.map(({ address }) => address);
        this.mails.push({ to, text: raw.replaceAll("=\r\n", "") });
        done();
      });
    },
  });

  open(): Promise<void> {
    const settings = readFileSync(
      new URL("../../../system-tests/stack.env", import.meta.url),
      "utf8",
    );
    const port = Number(/^UNDERCROFT_SMTP_PORT=(\d+)/m.exec(settings)?.[1]);
    return new Promise((opened, failed) => {
      this.server.on("error", failed);
      this.server.listen(port, "127.0.0.1", opened);
    });
  }

  mailsTo(address: string): string[] {
    return this.mails.filter(({ to }) => to.includes(address)).map(({ text }) => text);
  }

  close(): Promise<void> {
    return new Promise((closed) => this.server.close(closed));
  }
}
