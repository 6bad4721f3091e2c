package dev.undercroft.system.deployment;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Ports;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** A mail server that takes mail only after STARTTLS and a login. */
final class SecureMailbox implements AutoCloseable {
  private static final String USER = "arena";

  private record Mail(String to, String text) {}

  private final String password = Secrets.random();
  private final int port = Ports.free();
  private final List<Mail> mails = new CopyOnWriteArrayList<>();
  private final SMTPServer server;

  SecureMailbox(TestCertificate tls) {
    server =
        SMTPServer.port(port)
            .bindAddress(InetAddress.getLoopbackAddress())
            .hostName("localhost")
            .requireTLS()
            .startTlsSocketFactory(tls.context())
            .requireAuth()
            .authenticationHandlerFactory(
                new EasyAuthenticationHandlerFactory(
                    (user, given, context) -> {
                      if (!user.equals(USER) || !given.equals(password)) {
                        throw new LoginFailedException();
                      }
                    }))
            .messageHandler((context, from, to, data) -> mails.add(new Mail(to, textOf(data))))
            .build();
    server.start();
  }

  /** The gateway's settings for this server. STARTTLS is its default. */
  Map<String, String> settings() {
    return Map.of(
        "UNDERCROFT_SMTP_HOST",
        "localhost",
        "UNDERCROFT_SMTP_PORT",
        Integer.toString(port),
        "UNDERCROFT_SMTP_USER",
        USER,
        "UNDERCROFT_SMTP_PASSWORD",
        password);
  }

  List<String> mailsTo(String address) {
    return mails.stream().filter(mail -> mail.to().equals(address)).map(Mail::text).toList();
  }

  @Override
  public void close() {
    server.stop();
  }

  /** The plain text of a mail, which comes first if it has several parts. */
  private static String textOf(byte[] mail) {
    try {
      Object content = new MimeMessage(null, new ByteArrayInputStream(mail)).getContent();
      return (String)
          (content instanceof Multipart parts ? parts.getBodyPart(0).getContent() : content);
    } catch (IOException | MessagingException e) {
      throw new IllegalArgumentException("an unreadable mail", e);
    }
  }
}
