package org.openguide.launcher.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.Model;
import org.openguide.inference.store.ModelStore;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code openguide models}. */
@Command(
    name = "models",
    description = "List the neural models and their state.",
    subcommands = ModelsCommand.Get.class)
public final class ModelsCommand implements Callable<Integer> {
  record Entry(String name, String state, long bytes, String purpose, String folder) {}

  record Listing(List<Entry> models) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Override
  public Integer call() {
    return list(Catalogue.ALL, options);
  }

  private static int list(List<Model> models, CommonOptions options) {
    ModelStore store = ModelStore.standard();
    List<Entry> entries = new ArrayList<>();
    for (Model model : models) {
      String state = store.state(model).name().toLowerCase(Locale.ROOT);
      String folder = store.folder(model).toString();
      entries.add(new Entry(model.name(), state, model.bytes(), model.purpose(), folder));
      options.say(
          "%s: %s, %d MB; %s"
              .formatted(
                  model.name(), state, Math.ceilDiv(model.bytes(), 1_000_000), model.purpose()));
      options.say("  " + folder);
    }
    options.result(new Listing(entries));
    return ExitStatus.DONE;
  }

  @Command(name = "get", description = "Download a model ahead of use.")
  static final class Get implements Callable<Integer> {
    @Mixin private final CommonOptions options = new CommonOptions();

    @Parameters(paramLabel = "NAME", description = "A name from the list, or all.")
    private String name = "";

    @Override
    public Integer call() {
      List<Model> models =
          name.equalsIgnoreCase("all") ? Catalogue.ALL : List.of(Catalogue.named(name));
      models.forEach(ModelStore.standard()::fetch);
      return list(models, options);
    }
  }
}
