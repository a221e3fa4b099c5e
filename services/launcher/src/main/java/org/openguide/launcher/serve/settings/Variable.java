package org.openguide.launcher.serve.settings;

import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.openguide.contracts.BadInputException;

/** The settings that hold for every command. The code that uses each one reads and checks it. */
public enum Variable {
  /** The form of the log: brief, text or json. By default text for serve, and otherwise brief. */
  OPENGUIDE_LOG,
  /** Any value adds detail and stack traces to the log. */
  OPENGUIDE_DEBUG,
  /** The folder in which models are cached. */
  OPENGUIDE_MODELS,
  /** What runs the detector: cpu, cuda, rocm, directml or coreml. */
  OPENGUIDE_PROVIDER,
  /** A folder of furniture models for the simulator's pictures. */
  OPENGUIDE_FURNITURE,
  /** The Android app that the api offers for download. */
  OPENGUIDE_APK,
  /** The address of an optional language model, up to /chat/completions. */
  OPENGUIDE_LLM_URL,
  /** That model's name. */
  OPENGUIDE_LLM_MODEL,
  /** Its bearer token. */
  OPENGUIDE_LLM_KEY,
  /** The time limit for each of its replies. */
  OPENGUIDE_LLM_SECONDS;

  /** Refuses a name that is neither one of these nor in a group, as when its group is misspelt. */
  public static void refuseUnknown(Map<String, String> environment) {
    for (String name : new TreeSet<>(environment.keySet())) {
      if (name.startsWith("OPENGUIDE_")
          && !Settings.isOurs(name)
          && Stream.of(values()).noneMatch(known -> known.name().equals(name))) {
        throw new BadInputException(name + " is not a setting. See docs/operations.md.");
      }
    }
  }
}
