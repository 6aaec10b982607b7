package dev.colonnade.cli.internal.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.colonnade.cli.internal.Needs;
import dev.colonnade.cli.internal.Run;
import dev.colonnade.cli.internal.Terminal;
import dev.colonnade.hybrid.Cancellation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadCommandTest {
  private static final byte[] CONTENT = "an instance\r\n".repeat(100).getBytes(UTF_8);

  private enum Reply {
    WHOLE,
    CUT_OFF,
    CORRUPT,
    LONGER,
    MISSING
  }

  @TempDir Path folder;

  private final Queue<Reply> replies = new ConcurrentLinkedQueue<>();
  private final Queue<String> asked = new ConcurrentLinkedQueue<>();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private volatile Path mirrored;
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath().substring(1);
    asked.add(path);
    Reply reply = Optional.ofNullable(replies.poll()).orElse(Reply.WHOLE);
    byte[] whole = mirrored == null ? CONTENT : Files.readAllBytes(mirrored.resolve(path));
    byte[] body = Arrays.copyOf(whole, whole.length + (reply == Reply.LONGER ? 1 : 0));
    if (reply == Reply.CORRUPT) {
      body[7]++;
    }
    exchange.sendResponseHeaders(reply == Reply.MISSING ? 404 : 200, body.length);
    exchange.getResponseBody().write(body, 0, reply == Reply.CUT_OFF ? 50 : body.length);
    exchange.getResponseBody().flush();
    // With bytes still owed this throws, upon which the server drops the connection.
    exchange.getResponseBody().close();
  }

  private String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private int download() throws Exception {
    String sha256 = Hashing.sha256().hashBytes(CONTENT).toString();
    List<PinnedFile> pinned =
        List.of("a", "b").stream()
            .map(n -> new PinnedFile(n, URI.create(address() + "/" + n), CONTENT.length, sha256))
            .toList();
    PrintStream stream = new PrintStream(printed, true, UTF_8);
    return DownloadCommand.download(
        new InstanceSet("set", "By its authors", pinned),
        Optional.empty(),
        folder,
        new Terminal(stream, stream, new Cancellation(), () -> 0));
  }

  @Test
  void onlyWhatIsMissingOrDamagedIsFetched() throws Exception {
    assertThat(download()).isZero();
    assertThat(download()).isZero();
    assertThat(asked).containsExactly("a", "b");
    Files.write(folder.resolve("b"), new byte[CONTENT.length]);
    assertThat(download()).isZero();
    assertThat(asked).containsExactly("a", "b", "b");
    assertThat(folder.resolve("b")).hasBinaryContent(CONTENT);
    assertThat(printed.toString(UTF_8)).contains("By its authors", "1 file fetched, 1 kept");
  }

  @ParameterizedTest
  @CsvSource({"CUT_OFF, cut off", "CORRUPT, SHA-256", "LONGER, SHA-256", "MISSING, 404"})
  void aBadReplyLeavesNothingAndTheNextCallGoesOn(Reply bad, String fault) throws Exception {
    replies.addAll(List.of(Reply.WHOLE, bad, bad, bad, bad));
    assertThat(download()).isEqualTo(1);
    assertThat(printed.toString(UTF_8)).contains(address() + "/b: ", fault);
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(download()).isZero();
    assertThat(folder.resolve("b")).hasBinaryContent(CONTENT);
  }

  @Test
  void setsAreListedAndWrongWordsRefused() {
    assertThat(Run.of("download", "list").out()).contains("solomon", "Solomon (1987)");
    Run.of("download", "salomon", "--out", folder, "--mirror", address())
        .assertRefused("salomon", "\"solomon\"");
    Run.of("download", "solomon", "--out", folder, "--mirror", "nowhere").assertRefused("--mirror");
    assertThat(folder).isEmptyDirectory();
    assertThat(asked).isEmpty();
  }

  @Test
  void theCatalogueFitsThePublishedFiles() throws IOException {
    Path benchmarks = Needs.benchmarks();
    List<String> sources = Files.readAllLines(benchmarks.resolve("sources.tsv"));
    for (InstanceSet set : InstanceSet.catalogue()) {
      for (PinnedFile file : set.files()) {
        String[] address = file.address().getPath().split("/", 5);
        String name = set.name() + "/" + file.name();
        String repository = address[1] + "/" + address[2];
        String line = String.join("\t", name, repository, address[3], address[4], file.sha256());
        assertThat(sources.contains(line)).as(line).isTrue();
        assertThat(Fetch.isCached(file, benchmarks.resolve(set.name()))).as(name).isTrue();
      }
    }
    mirrored = benchmarks;
    Run run = Run.of("download", "mdvsp", "--out", folder, "--mirror", address());
    assertThat(run.out().strip()).isEqualTo(folder.resolve("mdvsp").toString());
    assertThat(run.err()).contains("Pepin", "5 files fetched");
    assertThat(folder.resolve("mdvsp/n50m2s0.zip"))
        .hasSameBinaryContentAs(benchmarks.resolve("mdvsp/n50m2s0.zip"));
  }
}
