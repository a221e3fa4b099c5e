package org.openguide.launcher;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.openguide");

  /** Above all, no service may see the simulator, whose truth would answer any search. */
  @ParameterizedTest
  @CsvSource({
    "contracts, contracts",
    "inference, contracts",
    "nlu, contracts inference",
    "mapping, contracts inference",
    "planner, contracts",
    "gateway, contracts",
    "api, contracts",
    "simulator, contracts"
  })
  void aModuleUsesOnlyWhatLiesBelowIt(String module, String allowed) {
    String[] packages =
        Stream.of((module + " " + allowed).split(" ", -1))
            .map(name -> "org.openguide." + name + "..")
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage("org.openguide." + module + "..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.openguide..").and(resideOutsideOfPackages(packages)))
        .check(PRODUCT);
  }

  @Test
  void benchmarkAgentsCannotSeeTheTruthEither() {
    noClasses()
        .that()
        .resideInAPackage("org.openguide.benchmark.agent..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.openguide.simulator..")
        .check(PRODUCT);
  }

  @Test
  void outsideTheFrontDoorOnlyConfigurationsKnowSpring() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.openguide.api..", "org.openguide.launcher..")
        .and()
        .haveSimpleNameNotEndingWith("Configuration")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework..")
        .check(PRODUCT);
  }

  @Test
  void searchingReadsNoClockAndDrawsNoUnseededNumbers() {
    noClasses()
        .that()
        .resideInAnyPackage("org.openguide.planner..", "org.openguide.mapping..")
        .and()
        .resideOutsideOfPackage("..live..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(SplittableRandom.class)
        .check(PRODUCT);
  }

  @Test
  void everyPackageDeclaresItsNullness() {
    classes()
        .should(
            be(
                describe(
                    "in a @NullMarked package",
                    (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))))
        .check(PRODUCT);
  }
}
