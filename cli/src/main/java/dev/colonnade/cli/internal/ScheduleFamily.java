package dev.colonnade.cli.internal;

import dev.colonnade.instances.InputException;
import dev.colonnade.instances.drivers.DriverGenerator;
import dev.colonnade.instances.internal.formats.DriverJson;
import dev.colonnade.instances.internal.formats.ModelJson;
import dev.colonnade.instances.internal.formats.PairingJson;
import dev.colonnade.instances.internal.formats.Source;
import dev.colonnade.instances.pairings.PairingGenerator;
import java.util.List;
import java.util.regex.Pattern;

/** The unified model and the crew problems that are stated in it, all in JSON. */
final class ScheduleFamily implements Family {
  private static final String MODEL = "model";
  private static final String DRIVERS = "drivers";
  private static final String PAIRINGS = "pairings";
  private static final int USUAL_BASES = 3;

  @Override
  public List<String> formats() {
    return List.of(MODEL, DRIVERS, PAIRINGS);
  }

  @Override
  public boolean recognises(String format, Source source) {
    String lists =
        switch (format) {
          case MODEL -> "commodities";
          case DRIVERS -> "pieces|reliefPoints";
          default -> "legs|airports";
        };
    return source.lines().get(0).text().startsWith("{")
        && Pattern.compile("\"(" + lists + ")\"\\s*:\\s*\\[").matcher(source.text()).find();
  }

  @Override
  public Job read(String format, Source source, ProblemOptions options) {
    if (format.equals(DRIVERS)) {
      options.allow(format, "--rules", "--vehicles");
      return DriverJob.of(source, options);
    }
    options.allow(format, "--rules");
    return format.equals(MODEL) ? ModelJob.of(source, options) : PairingJob.of(source, options);
  }

  @Override
  public String generate(String format, GenerateOptions options) {
    try {
      if (format.equals(PAIRINGS)) {
        options.allow(format, "--depots");
        int bases = options.depots(USUAL_BASES);
        return new PairingJson()
                .problemText(PairingGenerator.generate(options.size(), bases, options.seed()))
            + "\n";
      }
      options.allow(format);
      var day = DriverGenerator.generate(options.size(), options.seed());
      return (format.equals(MODEL)
              ? new ModelJson().problemText(day.model())
              : new DriverJson().problemText(day))
          + "\n";
    } catch (InputException e) {
      String option = e.field().equals("bases") ? "--depots" : "--customers";
      throw e.field().startsWith("--") ? e : new InputException(option, e.fault(), e.cure());
    }
  }
}
