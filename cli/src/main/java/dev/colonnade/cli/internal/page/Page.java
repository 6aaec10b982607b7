package dev.colonnade.cli.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.html.HtmlEscapers;
import dev.colonnade.cli.internal.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * One HTML file, made of class-path resources and data. Text from a user enters only as the title
 * or as {@link #data}. The page's policy lets no script run but those added here, and loads
 * nothing.
 */
public final class Page {
  private final String title;
  private final StringBuilder styles = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder data = new StringBuilder();
  private final StringBuilder scripts = new StringBuilder();
  private final StringBuilder allowed = new StringBuilder();

  public Page(String title) {
    this.title = title;
  }

  /** Adds a style sheet that lies beside the class. */
  public Page style(Class<?> owner, String resource) throws IOException {
    styles.append(read(owner, resource));
    return this;
  }

  /** Adds markup that lies beside the class. */
  public Page body(Class<?> owner, String resource) throws IOException {
    body.append(read(owner, resource));
    return this;
  }

  /**
   * Adds an object, which scripts get by {@code JSON.parse} of the text of the element {@code id}.
   */
  public Page data(String id, Map<String, ?> object) throws IOException {
    // In JSON a < can stand only in a string, where its escape means the same and ends no element.
    String json = Json.indented(object).replaceAll("\\r?\\n *", "").replace("<", "\\u003c");
    data.append("<script type=\"application/json\" id=\"" + id + "\">" + json + "</script>\n");
    return this;
  }

  /** Adds a script that lies beside the class. Scripts run in order, after the body and data. */
  public Page script(Class<?> owner, String resource) throws IOException {
    return inline(read(owner, resource));
  }

  /** Adds a script of an npm WebJar on the class path, with that package's licence. */
  public Page library(String name, String file) throws IOException {
    Properties jar = new Properties();
    String maven = "/META-INF/maven/org.webjars.npm/" + name + "/pom.properties";
    jar.load(new StringReader(read(Page.class, maven)));
    String root = "/META-INF/resources/webjars/" + name + "/" + jar.getProperty("version") + "/";
    return inline(
        "/*\n" + read(Page.class, root + "LICENSE") + "*/\n" + read(Page.class, root + file));
  }

  private Page inline(String source) {
    // A browser changes line ends before it takes the digest.
    String script = source.replace("\r\n", "\n");
    if (script.toLowerCase(Locale.ROOT).contains("</script") || script.contains("<!--")) {
      throw new IllegalArgumentException("the script would break out of its element");
    }
    byte[] digest = Hashing.sha256().hashString(script, UTF_8).asBytes();
    allowed.append(" 'sha256-").append(Base64.getEncoder().encodeToString(digest)).append('\'');
    scripts.append("<script>").append(script).append("</script>\n");
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + (" style-src 'unsafe-inline'; img-src data: blob:; script-src" + allowed + "\">\n")
        + ("<title>" + HtmlEscapers.htmlEscaper().escape(title) + "</title>\n")
        + ("<style>\n" + styles + "</style>\n</head>\n<body>\n")
        + body
        + data
        + scripts
        + "</body>\n</html>\n";
  }

  private static String read(Class<?> owner, String resource) throws IOException {
    try (InputStream content = owner.getResourceAsStream(resource)) {
      if (content == null) {
        throw new IOException(resource + " is not on the class path");
      }
      return new String(content.readAllBytes(), UTF_8);
    }
  }
}
