package org.openguide.launcher.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.launcher.serve.settings.Settings;
import org.openguide.launcher.serve.settings.Variable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.ResolvableType;

/** Makes the manual's table from the settings and their comments. -DrewriteSettings writes it. */
class SettingsTableTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("openguide.checkout"));
  private static final Path SOURCES =
      CHECKOUT
          .resolve("services/launcher/src/main/java")
          .resolve(Settings.class.getPackageName().replace('.', '/'));
  private static final String HEADING = "| Variable | Default | Meaning |\n|---|---|---|\n";

  private final StringBuilder table = new StringBuilder(HEADING);

  @Test
  void manualListsEverySetting() throws Exception {
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file :
          files.filter(it -> it.toString().endsWith("Settings.java")).sorted().toList()) {
        Class<?> group =
            Class.forName(
                Settings.class.getPackageName()
                    + "."
                    + file.getFileName().toString().replace(".java", ""));
        if (group.isRecord()) {
          addRows(
              group.getAnnotation(ConfigurationProperties.class).value(),
              group,
              Files.readString(file));
        }
      }
    }
    String source = Files.readString(SOURCES.resolve("Variable.java"));
    for (Variable plain : Variable.values()) {
      addRow(
          plain.name(), "", comment(source, "/\\*\\*((?:(?!/\\*\\*).)*?)\\*/\\s*" + plain + "\\b"));
    }
    Path manual = CHECKOUT.resolve("docs/operations.md");
    Matcher written =
        Pattern.compile(Pattern.quote(HEADING) + "(\\|.*\n)*").matcher(Files.readString(manual));
    assertThat(written.find()).isTrue();
    if (System.getProperty("rewriteSettings") != null) {
      Files.writeString(manual, written.replaceFirst(Matcher.quoteReplacement(table.toString())));
    } else {
      assertThat(written.group())
          .as("docs/operations.md; -DrewriteSettings brings it up to date")
          .isEqualTo(table.toString());
    }
  }

  @Test
  void everyVariableThatTheCodeNamesIsKnownAndAMisspeltOneIsNot() throws IOException {
    Pattern name = Pattern.compile("\"(OPENGUIDE_[A-Z_]*[A-Z])\"");
    try (Stream<Path> files = Files.walk(CHECKOUT)) {
      for (Path file :
          files
              .filter(
                  it ->
                      CHECKOUT
                          .relativize(it)
                          .toString()
                          .matches("service.*/src/main/java/.*\\.java"))
              .toList()) {
        name.matcher(Files.readString(file))
            .results()
            .forEach(found -> Variable.refuseUnknown(Map.of(found.group(1), "")));
      }
    }
    assertThatThrownBy(() -> Variable.refuseUnknown(Map.of("OPENGUIDE_DATABSE_URL", "")))
        .hasMessageStartingWith("OPENGUIDE_DATABSE_URL is not a setting");
  }

  private void addRows(String prefix, Class<?> group, String source) {
    for (Parameter part : group.getConstructors()[0].getParameters()) {
      String name =
          (prefix + "." + part.getName()).replaceAll("\\.|(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
      Class<?> element = ResolvableType.forType(part.getParameterizedType()).getGeneric().toClass();
      DefaultValue usual = part.getAnnotation(DefaultValue.class);
      if (element.isRecord()) {
        addRows(prefix + "." + part.getName() + ".n", element, source);
      } else {
        addRow(
            name,
            usual == null ? "" : "`" + String.join(",", usual.value()) + "`",
            comment(source, "@param " + part.getName() + " (.*?)(?=@param|\\*/)"));
      }
    }
  }

  private void addRow(String name, String usual, String meaning) {
    table.append(("| `" + name + "` | " + usual + " | " + meaning + " |\n").replace("|  |", "| |"));
  }

  private static String comment(String source, String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(source);
    assertThat(found.find()).as("a comment like " + pattern).isTrue();
    return found.group(1).replaceAll("\\s*\n\\s*\\*?\\s*", " ").strip().replaceFirst("\\.$", "");
  }
}
