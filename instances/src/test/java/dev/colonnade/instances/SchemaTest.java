package dev.colonnade.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  private static Schema schema() throws IOException {
    try (InputStream in = Problem.class.getResourceAsStream("problem.schema.json")) {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void theExamplesAndAllThatIsWrittenKeepTheSchema() throws IOException {
    List<String> texts = new ArrayList<>();
    texts.add(Files.readString(Samples.root().resolve("instances/examples/clustered-25.json")));
    texts.add(Files.readString(Samples.root().resolve("docs/json.md")).split("```(json)?")[1]);
    texts.add(ProblemFiles.toText(ProblemJsonTest.everything(), ProblemFormat.JSON, "all"));
    for (Generator.Kind kind : Generator.Kind.values()) {
      Problem problem = Generator.generate(kind, Generator.Layout.MIXED, 6, 1);
      texts.add(ProblemFiles.toText(problem, ProblemFormat.JSON, "made"));
    }
    Schema schema = schema();
    texts.forEach(text -> assertThat(schema.validate(text, InputFormat.JSON)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "maxRide, maxride",
    "'\"service\": 2.5', '\"service\": -1'",
    "apart, part",
    "8:30, 8:70"
  })
  void theSchemaRefusesWhatTheReaderDoes(String right, String wrong, @TempDir Path folder)
      throws IOException {
    String text =
        ProblemFiles.toText(ProblemJsonTest.everything(), ProblemFormat.JSON, "all")
            .replace(right, wrong);
    assertThat(schema().validate(text, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> Samples.read(folder, text)).isInstanceOf(InputException.class);
  }

  @Test
  void theExamplesAreTheGeneratorsOutput() {
    Problem problem = Generator.generate(Generator.Layout.CLUSTERED, 25, 1);
    Path examples = Samples.root().resolve("instances/examples");
    assertThat(examples.resolve("clustered-25.json"))
        .hasContent(ProblemFiles.toText(problem, ProblemFormat.JSON, "clustered-25"));
    Problem stops =
        ProblemFiles.reader()
            .capacity(problem.vehicleTypes().get(0).capacity())
            .read(examples.resolve("stops.csv"));
    assertThat(Samples.content(stops.withRounding(Rounding.TRUNC1).withVehicles(5)))
        .isEqualTo(Samples.content(problem.withVehicles(5)));
  }
}
