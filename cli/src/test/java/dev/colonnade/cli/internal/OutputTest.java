package dev.colonnade.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colonnade.instances.internal.Clock;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class OutputTest {
  /** The windows force the order, a wait at the second stop, and a stop that is not worth it. */
  private static final String STOPS =
      """
      id,x,y,demand,ready,due,service,penalty
      hub,0,0,,8:00,18:00,,
      =1+1,0,30,10,8:00,8:45,10,
      <script>é</script>,40,30,15,10:00,11:00,10,
      far,900,0,1,8:00,18:00,5,7
      """;

  @TempDir Path folder;

  private Path solved(String name) throws IOException {
    Path stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
    Path output = folder.resolve(name);
    Run run = Run.of("solve", stops, "--capacity=30", "--speed=60", "--quiet", "--output", output);
    assertThat(run.code()).as(run.err()).isZero();
    return output;
  }

  static Path example(String name) {
    return Path.of(System.getProperty("colonnade.root"), "instances/examples", name);
  }

  @Test
  void aTableHasEachStepWithItsTimesAndWhatIsOnBoard() throws IOException {
    assertThat(Files.readString(solved("plan.csv")))
        .isEqualTo(
            """
            \uFEFFroute,vehicle,position,kind,id,x,y,distance,arrival,wait,start,end,ready,due,on_board,note
            1,vehicle,,start,hub,0,0,,,,8:00,8:00,8:00,18:00,25,
            1,vehicle,1,stop,'=1+1,0,30,30,8:30,0,8:30,8:40,8:00,8:45,15,
            1,vehicle,2,stop,<script>é</script>,40,30,40,9:20,40,10:00,10:10,10:00,11:00,0,
            1,vehicle,,end,hub,0,0,50,11:00,0,11:00,11:00,8:00,18:00,,
            ,,,unserved,far,900,0,,,,,,,,,
            """);
  }

  @Test
  void aWorkbookKeepsNamesAsTextAndSaysWhatWasProven() throws Exception {
    try (ZipFile book = new ZipFile(solved("plan.xlsx").toFile())) {
      List<String> texts = new ArrayList<>();
      for (int number = 1; number <= 3; number++) {
        Document sheet =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(book.getInputStream(book.getEntry("xl/worksheets/sheet" + number + ".xml")));
        assertThat(sheet.getElementsByTagName("f").getLength()).isZero();
        texts.add(sheet.getDocumentElement().getTextContent());
      }
      assertThat(texts.get(0)).contains("stop=1+1", "<script>é</script>");
      assertThat(texts.get(1)).endsWith("1" + "vehicle" + "2" + "120" + "120" + "8:00" + "11:00");
      assertThat(texts.get(2)).contains("objective127", "proven optimal");
    }
  }

  @Test
  void geoJsonPutsLongitudeFirstAndClosesTheRoute() throws IOException {
    Path stops =
        Files.writeString(folder.resolve("town.csv"), "id,lat,lon\nhub,50.5,4.25\nshop,50.75,4\n");
    Path map = folder.resolve("plan.geojson");
    assertThat(Run.of("solve", stops, "--speed=30", "--quiet", "--output", map).err()).isEmpty();
    Map<String, Object> collection = Json.read(Files.readString(map));
    assertThat(collection)
        .containsEntry("type", "FeatureCollection")
        .containsEntry("status", "optimal");
    assertThat((List<?>) collection.get("features"))
        .map(feature -> ((Map<?, ?>) feature).get("geometry").toString())
        .containsExactly(
            "{type=LineString, coordinates=[[4.25, 50.5], [4.0, 50.75], [4.25, 50.5]]}",
            "{type=Point, coordinates=[4.25, 50.5]}",
            "{type=Point, coordinates=[4.0, 50.75]}");
  }

  @Test
  void aRouteThatMayStartAnywhereBeginsAtItsFirstStop() throws IOException {
    String vroom =
        """
    {"vehicles": [{"id": 1, "end": [4.25, 50.5], "end_index": 0}],
     "jobs": [{"id": 7, "location": [4.5, 50.75], "location_index": 1}],
     "matrices": {"car": {"durations": [[0, 9], [9, 0]]}}}""";
    Path map = folder.resolve("plan.geojson");
    Run run =
        Run.of("solve", Files.writeString(folder.resolve("vroom.json"), vroom), "--output", map);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Json.read(Files.readString(map)).toString())
        .contains("coordinates=[[4.5, 50.75], [4.25, 50.5]]");
  }

  @Test
  void geoJsonOfAPlaneComesWithAWarning() throws IOException {
    Path map = folder.resolve("plan.geojson");
    Run run = Run.of("solve", Samples.small(folder, "small.txt"), "--quiet", "--output", map);
    assertThat(run.err()).contains("x and y");
    assertThat(map).content().contains("LineString");
  }

  @ParameterizedTest
  @CsvSource({
    "tour-30.txt, 30, --seed=0",
    "trips-40.csv, 40, --seed=0",
    "depots-20.inp, 20, --seed=0",
    "crews-30.txt, 30, --vehicles=10",
    "drivers-30.json, 30, --seed=0",
    "pairings-40.json, 40, --seed=0",
    "pickup-delivery-10.txt, 20, --seed=0"
  })
  void everyFamilyListsEachTaskOnceAndInTheOrderOfTime(String name, int tasks, String option)
      throws IOException {
    Path table = folder.resolve("plan.csv");
    Run run =
        Run.of(
            "solve",
            example(name),
            option,
            "--output",
            table,
            "--output",
            folder.resolve("plan.html"),
            "--output",
            folder.resolve("plan.xlsx"));
    assertThat(run.code()).as(run.err()).isZero();
    List<CSVRecord> rows =
        CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .get()
            .parse(new StringReader(Files.readString(table)))
            .getRecords();
    assertThat(
            rows.stream().filter(row -> row.get("kind").equals("stop")).map(row -> row.get("id")))
        .hasSize(tasks)
        .doesNotHaveDuplicates();
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).get("route").equals(rows.get(i - 1).get("route"))) {
        assertThat(time(rows.get(i).get("start")))
            .isGreaterThanOrEqualTo(time(rows.get(i - 1).get("end")));
      }
    }
  }

  private static double time(String cell) {
    return cell.contains(":") ? Clock.parse(cell) : cell.isEmpty() ? 0 : Double.parseDouble(cell);
  }

  @Test
  void aRobustProofNamesItsRivals() throws IOException {
    Path page = folder.resolve("plan.html");
    Run.of(
        "solve",
        Files.writeString(folder.resolve("stops.csv"), STOPS),
        "--speed=60",
        "--travel-deviation=0.1",
        "--output",
        page);
    assertThat(page)
        .content(StandardCharsets.UTF_8)
        .contains("no plan costs less. Only plans that withstand any leg");
  }

  @Test
  void aFormatThatCannotHoldThePlanIsRefusedBeforeTheSolve() {
    Run.of("solve", example("drivers-30.json"), "--output", folder.resolve("plan.sol"))
        .assertRefused("plan.sol", "routing");
    Run.of("solve", example("tour-30.txt"), "--output", folder.resolve("plan.geojson"))
        .assertRefused("plan.geojson", "coordinates");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fleet", "--matrix", "--times", "--rules", "--initial"})
  void noInputIsOverwrittenEvenThroughALink(String option) throws IOException {
    Path stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
    Path input = Files.writeString(folder.resolve("input.csv"), "mine");
    Path link = Files.createLink(folder.resolve("link.csv"), input);
    Run.of("solve", stops, option, input, "--output", link).assertRefused("link.csv", "an input");
    Run.of("solve", stops, "--output", folder.resolve("./stops.csv")).assertRefused("an input");

    assertThat(input).hasContent("mine");
  }
}
