package dev.colonnade.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.colonnade.instances.Checker;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "dev.colonnade";
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);
  private static final JavaClasses LIBRARY =
      ALL.that(DescribedPredicate.not(resideInAPackage(ROOT + ".cli..")));

  @ParameterizedTest
  @CsvSource({
    "instances, instances",
    "network, network",
    "dp, dp network",
    "cp, cp network",
    "master, master network",
    "hybrid, hybrid instances network dp cp master",
    "cli, cli hybrid instances dp"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    String[] packages =
        Stream.of(allowed.split(" ")).map(name -> ROOT + "." + name + "..").toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(ROOT + "." + module + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(packages)))
        .check(ALL);
  }

  @Test
  void everyClassBelongsToAModule() {
    assertThat(ALL.stream().map(type -> type.getPackageName().split("\\.")[2]))
        .containsOnly("instances", "network", "dp", "cp", "master", "hybrid", "cli");
  }

  @Test
  void theCommandLineSeesOnlyTheSolversPublicFace() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".hybrid.internal..", ROOT + ".dp..internal..")
        .check(ALL);
  }

  @Test
  void theCheckerUsesOnlyTheModelAndTheJdk() {
    classes()
        .that()
        .belongToAnyOf(Checker.class)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(ROOT + ".instances..", "java..", "org.jspecify..")
        .check(ALL);
  }

  @Test
  void thePublicApiExposesNothingInternal() {
    List<JavaMethod> api =
        LIBRARY.stream()
            .filter(
                type ->
                    !type.getPackageName().contains("internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMethods().stream())
            .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(api)
        .isNotEmpty()
        .noneMatch(
            method ->
                method.getAllInvolvedRawTypes().stream()
                    .anyMatch(type -> type.getPackageName().contains("internal")));
  }

  @Test
  void theLibraryNeverPrints() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING.check(LIBRARY);
  }

  @Test
  void theLibraryNeverExits() {
    noClasses()
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(LIBRARY);
  }

  @Test
  void theLibraryKeepsNoMutableStaticState() {
    DescribedPredicate<JavaClass> mutable =
        resideInAPackage("java.util.concurrent..")
            .or(assignableTo(ThreadLocal.class))
            .or(assignableTo(Random.class))
            .or(assignableTo(SplittableRandom.class))
            .or(assignableTo(StringBuilder.class))
            .or(assignableTo(AbstractCollection.class))
            .or(assignableTo(AbstractMap.class));
    fields()
        .that()
        .areStatic()
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(mutable)
        .check(LIBRARY);
  }
}
