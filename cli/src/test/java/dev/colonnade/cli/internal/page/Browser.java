package dev.colonnade.cli.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.cli.internal.Json;
import dev.colonnade.cli.internal.Needs;
import dev.colonnade.cli.internal.Spawned;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium without a network, driven through the W3C WebDriver protocol. */
public final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)\\.");
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final int PATIENCE_MILLIS = 120_000;

  private final Path downloads;
  private final Process driver;
  private String address;

  /** Keeps its files in the folder. Skips the test if Chromium or its driver is missing. */
  public Browser(Path folder) throws Exception {
    Path chromium = Needs.program("chromium");
    Path log = folder.resolve("chromedriver.log");
    downloads = Files.createDirectories(folder.resolve("downloads"));
    driver =
        new ProcessBuilder(Needs.program("chromedriver").toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Spawned.await(() -> STARTED.matcher(Files.readString(log)).find() || !driver.isAlive());
      Matcher port = STARTED.matcher(Files.readString(log));
      assertThat(port.find()).as(Files.readString(log)).isTrue();
      address = "http://127.0.0.1:" + port.group(1) + "/session";
      Map<String, Object> options =
          Map.of(
              "binary", chromium.toString(),
              "args", flags(folder.resolve("profile")),
              "prefs",
                  Map.of(
                      "download.default_directory",
                      downloads.toString(),
                      "profile.default_content_setting_values.automatic_downloads",
                      1));
      Map<String, Object> wanted =
          Map.of("goog:chromeOptions", options, "goog:loggingPrefs", Map.of("browser", "WARNING"));
      Object session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      address += "/" + ((Map<?, ?>) session).get("sessionId");
    } catch (Exception | AssertionError e) {
      end();
      throw e;
    }
  }

  private static List<String> flags(Path profile) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1200,1000",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox.
      flags.add("--no-sandbox");
    }
    return flags;
  }

  /** Makes the window so wide, also below the least width of a real one. */
  public void resize(int width) throws IOException {
    Map<String, Object> screen =
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
  }

  public void open(Path page) throws IOException {
    post("/url", Map.of("url", page.toUri().toString()));
  }

  /** Runs the body of a function, and gives its result as {@link Json#read} does. */
  public Object run(String script, Object... arguments) throws IOException {
    return post("/execute/sync", Map.of("script", script, "args", List.of(arguments)));
  }

  /** The text of each element that the CSS selector finds. */
  public List<String> texts(String selector) throws IOException {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) run(script, selector)).stream().map(String::valueOf).toList();
  }

  public void click(String selector) throws IOException {
    post(element(selector) + "/click", Map.of());
  }

  public void type(String selector, String keys) throws IOException {
    post(element(selector) + "/value", Map.of("text", keys));
  }

  /** Clicks, and returns the text of the file that the page then saves under the name. */
  public String download(String selector, String name) throws Exception {
    Path file = downloads.resolve(name);
    click(selector);
    Spawned.await(() -> Files.exists(file) && Files.size(file) > 0);
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  /** The errors and warnings on the console since the last call. */
  public List<?> complaints() throws IOException {
    return (List<?>) post("/se/log", Map.of("type", "browser"));
  }

  /**
   * Saves the whole page as a PNG file in the folder that -Dcolonnade.screenshots names, if any.
   */
  public void screenshot(String name) throws IOException {
    String folder = System.getProperty("colonnade.screenshots");
    if (folder != null) {
      run("window.scrollTo(0, 0)");
      Map<String, Object> whole = Map.of("captureBeyondViewport", true);
      Object shot =
          post("/goog/cdp/execute", Map.of("cmd", "Page.captureScreenshot", "params", whole));
      byte[] png = Base64.getDecoder().decode((String) ((Map<?, ?>) shot).get("data"));
      Files.write(Files.createDirectories(Path.of(folder)).resolve(name + ".png"), png);
    }
  }

  /** Scrolled to the middle, where no sticky bar covers it. */
  private String element(String selector) throws IOException {
    String script =
        "const e = document.querySelector(arguments[0]);"
            + " e.scrollIntoView({block: 'center'}); return e";
    return "/element/" + ((Map<?, ?>) run(script, selector)).get(ELEMENT);
  }

  private Object post(String path, Map<String, ?> body) throws IOException {
    HttpURLConnection call = connect("POST", path);
    call.setDoOutput(true);
    call.setRequestProperty("Content-Type", "application/json; charset=utf-8");
    call.getOutputStream().write(Json.indented(body).getBytes(UTF_8));
    boolean fine = call.getResponseCode() == HttpURLConnection.HTTP_OK;
    try (InputStream reply = fine ? call.getInputStream() : call.getErrorStream()) {
      String text = new String(reply.readAllBytes(), UTF_8);
      assertThat(fine).as(text).isTrue();
      return Json.read(text).get("value");
    }
  }

  private HttpURLConnection connect(String method, String path) throws IOException {
    HttpURLConnection call =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection(Proxy.NO_PROXY);
    call.setRequestMethod(method);
    call.setReadTimeout(PATIENCE_MILLIS);
    return call;
  }

  @Override
  public void close() throws IOException {
    try {
      connect("DELETE", "").getResponseCode();
    } finally {
      end();
    }
  }

  private void end() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().onExit().join();
  }
}
