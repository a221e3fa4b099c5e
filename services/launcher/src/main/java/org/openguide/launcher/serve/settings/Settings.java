package org.openguide.launcher.serve.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The settings that variables give, checked before anything starts. */
public final class Settings {
  private static final List<Class<?>> GROUPS =
      List.of(
          ListenSettings.class,
          LinkSettings.class,
          DatabaseSettings.class,
          FleetSettings.class,
          SimulatorSettings.class,
          MetricsSettings.class);

  private final Binder binder;

  private Settings(Map<String, String> variables) {
    binder =
        new Binder(
            Objects.requireNonNull(
                ConfigurationPropertySource.from(
                    new SystemEnvironmentPropertySource(
                        StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                        Map.<String, Object>copyOf(variables)))));
  }

  public static Settings ofEnvironment() {
    return of(System.getenv());
  }

  /**
   * Reads variables such as {@code OPENGUIDE_LINK_NLU}.
   *
   * @throws BadInputException naming the first that is unknown or wrong
   */
  public static Settings of(Map<String, String> variables) {
    for (String name : new TreeSet<>(variables.keySet())) {
      if (isOurs(name)
          && GROUPS.stream().noneMatch(group -> name.matches(variableOf(group) + namesIn(group)))) {
        throw new BadInputException(name + " is not a setting. See docs/operations.md.");
      }
    }
    var settings = new Settings(variables);
    GROUPS.forEach(settings::get);
    return settings;
  }

  /** Tells whether a variable lies under one of the groups' prefixes. */
  public static boolean isOurs(String variable) {
    return GROUPS.stream().anyMatch(group -> variable.startsWith(variableOf(group) + "_"));
  }

  public <T> T get(Class<T> group) {
    try {
      return binder.bindOrCreate(prefixOf(group), group);
    } catch (BindException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadInputException named) {
          throw named;
        } else if (cause instanceof UnboundConfigurationPropertiesException) {
          throw new BadInputException(e.getName() + " must be numbered from 0, with no gaps.", e);
        }
      }
      // The value is left out, since it may be a secret in the wrong place.
      throw new BadInputException(e.getName() + " has a value that cannot be read.", e);
    }
  }

  private static String prefixOf(Class<?> group) {
    return group.getAnnotation(ConfigurationProperties.class).value();
  }

  private static String variableOf(Class<?> group) {
    return prefixOf(group).toUpperCase(Locale.ROOT).replace('.', '_');
  }

  /** Returns a pattern for what may follow a record's own name. */
  private static String namesIn(Class<?> group) {
    return Stream.of(group.getRecordComponents())
        .map(
            part -> {
              String name = part.getName().replaceAll("(?=[A-Z])", "_?").toUpperCase(Locale.ROOT);
              Class<?> element =
                  ResolvableType.forType(part.getGenericType()).getGeneric().toClass();
              if (part.getType() != List.class) {
                return name;
              }
              return name + (element.isRecord() ? "_\\d+" + namesIn(element) : "(_\\d+)?");
            })
        .collect(Collectors.joining("|", "_(", ")"));
  }
}
