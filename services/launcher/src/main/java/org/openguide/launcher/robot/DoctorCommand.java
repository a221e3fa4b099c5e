package org.openguide.launcher.robot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openguide.gateway.checkup.Finding;
import org.openguide.gateway.checkup.RobotCheckup;
import org.openguide.gateway.feed.RobotAddress;
import org.openguide.gateway.profile.RobotProfile;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.Model;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import org.openguide.launcher.Storage;
import org.openguide.launcher.models.PerceptionCheckup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code openguide doctor}. */
@Command(
    name = "doctor",
    description =
        "Check this computer and a robot, and say how to mend each fault. Never moves the robot.")
public final class DoctorCommand implements Callable<Integer> {
  private static final long LEAST_HEAP_MEGABYTES = 900;
  private static final long LEAST_DISK_MEGABYTES = 500;

  record Check(String name, String grade, String detail, @Nullable String remedy) {}

  record Report(boolean healthy, List<Check> checks) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Mixin private final RobotOptions robot = new RobotOptions();

  @Override
  public Integer call() throws InterruptedException {
    RobotAddress address = robot.address().orElse(null);
    List<Finding> findings = new ArrayList<>();
    findings.add(java());
    Catalogue.ALL.forEach(model -> findings.add(model(model)));
    findings.addAll(PerceptionCheckup.of(ModelStore.standard()));
    findings.add(dataFolder(options.dataFolder().toAbsolutePath()));
    findings.addAll(DatabaseCheckup.of(Storage.of(options.dataFolder(), System.getenv())));
    if (address != null) {
      options.note("Listening to " + address.uri() + " for a few seconds.");
      findings.addAll(RobotCheckup.of(address));
    } else if (robot.profile().isPresent()) {
      RobotProfile.load(robot.profile().get());
      findings.add(Finding.ok("profile", "it can be read"));
    }
    List<Check> checks = new ArrayList<>();
    for (Finding each : findings) {
      String grade = each.grade().name().toLowerCase(Locale.ROOT);
      checks.add(new Check(each.name(), grade, each.detail(), each.remedy()));
      options.say("%-8s %s: %s".formatted(grade, each.name(), each.detail()));
      if (each.remedy() != null) {
        options.say("         " + each.remedy());
      }
    }
    boolean healthy = findings.stream().noneMatch(each -> each.grade() == Finding.Grade.FAULT);
    options.result(new Report(healthy, checks));
    return healthy ? ExitStatus.DONE : ExitStatus.NOT_ALL_FOUND;
  }

  private static Finding java() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String detail =
        "%s, %d cores, %d MB of heap"
            .formatted(Runtime.version(), Runtime.getRuntime().availableProcessors(), megabytes);
    return megabytes < LEAST_HEAP_MEGABYTES
        ? Finding.warning("java", detail, "Give it more memory with JAVA_OPTS=-Xmx1g.")
        : Finding.ok("java", detail);
  }

  private static Finding model(Model model) {
    ModelStore.State state = ModelStore.standard().state(model);
    String detail = model.name() + " is " + state.name().toLowerCase(Locale.ROOT);
    return state == ModelStore.State.READY
        ? Finding.ok("model", detail)
        : Finding.warning(
            "model",
            detail,
            "It is downloaded on first use, or now by: openguide models get " + model.name());
  }

  /** Creates nothing: a folder that is not there yet is judged by the one it would go in. */
  private static Finding dataFolder(Path folder) {
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    String name = "database folder";
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      return Finding.fault(
          name,
          existing + " is not a folder that you can write",
          "Choose another with --data DIR.");
    }
    long free = existing.toFile().getUsableSpace() >> 20;
    String detail =
        folder + (existing.equals(folder) ? ", " : " (made on first use), ") + free + " MB free";
    return free < LEAST_DISK_MEGABYTES
        ? Finding.fault(name, detail, "Free some space, or choose another disk with --data DIR.")
        : Finding.ok(name, detail);
  }
}
