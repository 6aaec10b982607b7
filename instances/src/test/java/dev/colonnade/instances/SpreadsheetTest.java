package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
  static final String CLEAN =
      """
      id,x,y,demand,ready,due,service
      hub,0,0,0,0,1400,0
      Café Zoë,3.5,4,10,20,30,9
      "Smith, €",-1,1.25,1500,0,200,2.5
      """;

  static final String TOWN =
      """
      name,lat,lon,weight (kg),demand 2,opens,closes,service,skills,deliver to,depot
      a,50.851,4.352,3,1,8:30,1:15 PM,0:05,cold,,
      hub,50.85,4.35,,,08:00:00,25:00,,,,yes
      p,50.86,4.36,2,0,,,10 min,,d,no
      d,50.87,4.37,-2,,9h30,,10,,,
      """;

  static final String FLEET =
      """
      type;count;capacity;capacity 2;end;shift start;fixed cost;skills
      van;2;10,5;4;;8:15;100;"cold, lift"
      bike;;3;inf;open;;;
      """;

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final ProblemReader reader = ProblemFiles.reader().warnings(warnings::add);

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Problem read(String text) throws IOException {
    return reader.read(file("stops.csv", text));
  }

  @Test
  void theFirstRowIsTheDepotAndDistancesAreUnrounded() throws IOException {
    Problem problem = reader.capacity(2000).read(file("stops.csv", CLEAN));
    Customer cafe = problem.customers().get(0);
    assertThat(problem.distance(problem.depots().get(0), cafe)).isEqualTo(Math.sqrt(28.25));
    assertThat(List.of(cafe.id(), cafe.demand(), cafe.ready(), cafe.due(), cafe.service()))
        .isEqualTo(List.of("Café Zoë", 10.0, 20.0, 30.0, 9.0));
    assertThat(problem.vehicleTypes().get(0).capacity()).isEqualTo(2000);
    assertThat(warnings).isEmpty();
  }

  static Stream<String> savedByPeople() {
    String european = CLEAN.replace(',', ';').replace('.', ',').replace("Smith;", "Smith,");
    return Stream.of(
        "\uFEFF" + CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        european.replace("1500", "1.500"),
        "sep=;\n" + european.replace("1500", "1\u202f500"),
        CLEAN.replace(',', '\t').replace("Smith\t", "Smith,"),
        "Stops, Monday; north\n,,\n\n" + CLEAN.replace("\n", ",,\n\n,,,\n"),
        CLEAN.replace(",", " ,\u00a0").replace("Smith ,", "Smith,").replace("-1", "\u22121"),
        CLEAN.replace("1500", "\"1,500\""),
        CLEAN.replace(
            "id,x,y,demand,ready,due,service",
            "Name,XCOORD.,y_coord,Qty,Ready Time,DUE DATE,Sérvice"),
        "```csv\n" + CLEAN.replace("1500", "\uFF11\uFF15\uFF10\uFF10") + "```\n",
        CLEAN + "Total,,,1510\n",
        CLEAN.replace("service\n", "service\n,km,km,kg\n"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
  }

  @ParameterizedTest
  @MethodSource
  void savedByPeople(String text) throws IOException {
    assertThat(ProblemJsonTest.facts(read(text))).isEqualTo(ProblemJsonTest.facts(read(CLEAN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void anEncodingChangesNothing(String charset) throws IOException {
    Path file = Files.write(folder.resolve("coded"), CLEAN.getBytes(charset));
    assertThat(ProblemJsonTest.facts(reader.read(file)))
        .isEqualTo(ProblemJsonTest.facts(read(CLEAN)));
    assertThat(warnings.get(0).contains("--encoding")).isEqualTo(charset.startsWith("windows"));
  }

  @Test
  void anotherCodePageCanBeNamed() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    Path file = Files.writeString(folder.resolve("pl"), "id;x;y\nŁódź;0;0\n", polish);
    assertThat(reader.encoding(polish).read(file).depots().get(0).id()).isEqualTo("Łódź");
  }

  @Test
  void aStopMayBeCalledTotalButANoteIsNoVehicle() throws IOException {
    assertThat(read(CLEAN + "Total,1,1,5\n").customers()).hasSize(3);
    reader.fleet(file("fleet.csv", "id,capacity\nvan,9\nas of Monday\n"));
    assertThatThrownBy(() -> read(CLEAN)).hasMessageContaining("line 3: the row has only a name");
  }

  @Test
  void whatIsPassedOverIsNamed() throws IOException {
    read("id,name,x,y,type,demand,phone\n0,Hub,0,0,,,\n1,Al,1,1,shop,2,555\n");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).endsWith("the columns \"name\", \"type\", \"phone\" are not used");
    assertThat(warnings.get(1)).contains("no --capacity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id;x;y/0;0;0/1;1.250;2              | line 3, x: "1.250" may be 1250 or
          id,x,y/0,0,0/1,1,5,2,5              | line 3: the row has 5 cells, and the header only 3
          id,x,y/0,0,0/"1,1,2/2,1,1           | line 3: a quote opens and does not close
          id,x,y/0,0,0/1,,2                   | line 3, x: the cell is empty
          id,x,y/0,0,0/0,1,2                  | line 3, id: the id 0 is used twice
          id,x,y,qty,load/0,0,0               | line 1: the columns "qty" and "load" mean the same
          id,x,y,demand/1,0,0,5               | line 2, demand: this row is the depot, but has "5"
          id,x,y,due/0,0,0,17/1,1,1,9:00      | line 2, due: "17" is a bare number among clock
          id,x,y,due/0,0,0,17:00              | give the --speed
          id,lat,lon/0,1,1                    | give the --speed in km/h
          id,lat,lon/0,139.7,35.7             | are the two swapped?
          id,x,y,ready,due/0,0,0,22:00,2:00   | count the hours on past midnight
          id,x,demand/0,0,0                   | no pair of coordinates
          id,x,y,depot/0,0,0,north            | "north" is neither yes nor no
          id,from,to,start,end/1,a,b,8,9      | in no known format
          route,stop,x,y,arrival/1,a,0,0,5    | in no known format
          """)
  void whatIsAmbiguousOrWrongIsNamed(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'))).hasMessageContaining(message);
  }

  @Test
  void theUserSettlesTheDecimalMarkAndAHeaderTheUnit() throws IOException {
    String text = "id;x;y;service (s)\n0;0;0\n1;1.250;1,250;90\n";
    Customer customer = reader.speed(60).decimal(',').read(file("a", text)).customers().get(0);
    assertThat(List.of(customer.x(), customer.y(), customer.service()))
        .containsExactly(1250.0, 1.25, 1.5);
  }

  @Test
  void degreesClockTimesRequestsAndAFleet() throws IOException {
    Problem problem = reader.speed(30).fleet(file("fleet.csv", FLEET)).read(file("town.csv", TOWN));
    Problem expected =
        Problem.builder()
            .geographic()
            .clockTimes()
            .speed(0.5)
            .depot("hub", d -> d.at(4.35, 50.85).window(480, 1500))
            .vehicles(
                "van",
                v ->
                    v.count(2)
                        .capacity(10.5, 4)
                        .shift(495, Problem.NO_ROAD)
                        .fixedCost(100)
                        .skills("cold", "lift"))
            .vehicles("bike", v -> v.capacity(3, Problem.NO_ROAD).open())
            .customer(
                "a",
                c -> c.at(4.352, 50.851).demand(3, 1).window(510, 795).service(5).skills("cold"))
            .customer("p", c -> c.at(4.36, 50.86).service(10))
            .customer("d", c -> c.at(4.37, 50.87).window(570, Problem.NO_ROAD).service(10))
            .request("p", "d", r -> r.load(2, 0))
            .build();
    assertThat(ProblemJsonTest.facts(problem)).isEqualTo(ProblemJsonTest.facts(expected));
    assertThat(warnings).isEmpty();
    Path book = folder.resolve("town.xlsx");
    ProblemFiles.write(book, problem, ProblemFormat.XLSX, "town");
    assertThat(ProblemJsonTest.facts(ProblemFiles.read(book)))
        .isEqualTo(ProblemJsonTest.facts(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1.5,null\n2,0,3\n4,5,0",
        "km\n;2;1;0\n1;3;;2\n0;inf;1,5;\n2;;5;4",
        "0\t1\t2\n0\t1.5\tx\n2\t0\t3\n4\t5\t0",
        "{\"code\": \"Ok\", \"distances\": [[0, 1500, null], [2000, 0, 3000], [4000, 5000, 0]],"
            + " \"durations\": [[0, 90, null], [120, 0, 180], [240, 300, 0]], \"sources\": []}"
      })
  void aMatrixLeadsFromRowToColumn(String matrix) throws IOException {
    reader.matrix(file("roads", matrix));
    Problem problem = read("id,demand\n0,0\n1,1\n2,1\n");
    List<Place> places =
        List.of(problem.depots().get(0), problem.customers().get(0), problem.customers().get(1));
    double[][] expected = {{0, 1.5, Problem.NO_ROAD}, {2, 0, 3}, {4, 5, 0}};
    for (int i = 0; i < 9; i++) {
      assertThat(problem.distance(places.get(i / 3), places.get(i % 3)))
          .isEqualTo(problem.travelTime(places.get(i / 3), places.get(i % 3)))
          .isEqualTo(expected[i / 3][i % 3]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,0,1/0,0,5/1,5,0                   | no column "2"
          0,1,2/1,0,/2,3,0                   | line 2, to "2": the cell is empty
          {"code": "NoTable"}                | OSRM has answered "NoTable"
          {"durations": [[0, 1], [1, 0]]}    | 2 rows for 3 stops
          """)
  void aMatrixThatDoesNotFitIsRefused(String matrix, String message) throws IOException {
    reader.matrix(file("roads", matrix.replace('/', '\n')));
    assertThatThrownBy(() -> read("id,demand\n0,0\n1,1\n2,1\n")).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CSV", "XLSX"})
  void aFormulaOrMarkupStaysAName(ProblemFormat format) throws IOException {
    Problem problem = read(CLEAN.replace("hub", "=1+1").replace("Café Zoë", "<script>_x0041_&"));
    Path file = folder.resolve("out");
    ProblemFiles.write(file, problem, format, "out");
    assertThat(ProblemJsonTest.facts(ProblemFiles.read(file)))
        .isEqualTo(ProblemJsonTest.facts(problem));
    assertThat(ProblemFiles.toText(problem, ProblemFormat.CSV, "")).contains("\n'=1+1,");
  }
}
