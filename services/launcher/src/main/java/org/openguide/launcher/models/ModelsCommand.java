package org.openguide.launcher.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import org.openguide.inference.open.OpenModel;
import org.openguide.inference.open.OpenVocabulary;
import org.openguide.inference.store.Catalogue;
import org.openguide.inference.store.Model;
import org.openguide.inference.store.ModelStore;
import org.openguide.inference.store.ModelUnavailableException;
import org.openguide.launcher.CommonOptions;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code openguide models}. */
@Command(
    name = "models",
    description = "List the neural models and their state.",
    subcommands = ModelsCommand.Get.class)
public final class ModelsCommand implements Callable<Integer> {
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Entry(
      String name,
      String state,
      long bytes,
      String purpose,
      String folder,
      @Nullable String selfCheck) {
    static Entry of(Model model, ModelStore store) {
      String state = store.state(model).name().toLowerCase(Locale.ROOT);
      return new Entry(
          model.name(),
          state,
          model.bytes(),
          model.purpose(),
          store.folder(model).toString(),
          null);
    }

    static Entry of(OpenVocabulary.Status status) {
      return new Entry(
          status.name(),
          status.state().name().toLowerCase(Locale.ROOT),
          status.bytes(),
          status.model().purpose(),
          status.folder().toString(),
          status.selfCheck());
    }
  }

  record Listing(List<Entry> models) {}

  @Mixin private final CommonOptions options = new CommonOptions();

  @Override
  public Integer call() {
    ModelStore store = ModelStore.standard();
    List<OpenVocabulary.Status> open =
        Stream.of(OpenModel.values()).map(new OpenVocabulary(store)::status).toList();
    list(
        Stream.concat(
                Catalogue.ALL.stream().map(model -> Entry.of(model, store)),
                open.stream().map(Entry::of))
            .toList(),
        options);
    if (open.getFirst().state() != OpenVocabulary.State.READY) {
      options.note(OpenVocabulary.OFFER);
    }
    return ExitStatus.DONE;
  }

  private static void list(List<Entry> entries, CommonOptions options) {
    for (Entry entry : entries) {
      String size = entry.bytes() == 0 ? "" : ", " + Math.ceilDiv(entry.bytes(), 1_000_000) + " MB";
      options.say("%s: %s%s; %s".formatted(entry.name(), entry.state(), size, entry.purpose()));
      options.say("  " + entry.folder());
      if (entry.selfCheck() != null) {
        options.say(
            "  In its self-check it "
                + entry.selfCheck()
                + (entry.state().equals("ready") ? "." : ". It is not used."));
      }
    }
    options.result(new Listing(entries));
  }

  @Command(name = "get", description = "Download a model ahead of use.")
  static final class Get implements Callable<Integer> {
    @Mixin private final CommonOptions options = new CommonOptions();

    @Parameters(
        paramLabel = "NAME",
        description =
            "A name from the list; open-vocabulary, for OWL-ViT and CLIP; or all, for the others.")
    private String name = "";

    @Option(
        names = "--from",
        paramLabel = "DIR",
        description = "Take the open-vocabulary models from this folder, not from the hub.")
    private @Nullable Path source;

    @Override
    public Integer call() {
      ModelStore store = ModelStore.standard();
      List<OpenModel> open = Stream.of(OpenModel.values()).filter(this::isNamed).toList();
      if (!open.isEmpty()) {
        var models = new OpenVocabulary(store);
        List<OpenVocabulary.Status> results =
            source == null ? download(open, models) : models.adopt(source);
        list(results.stream().map(Entry::of).toList(), options);
        return (source != null || results.size() == open.size())
                && results.stream().allMatch(each -> each.state() == OpenVocabulary.State.READY)
            ? ExitStatus.DONE
            : ExitStatus.NOT_ALL_FOUND;
      }
      if (source != null) {
        throw new BadInputException("--from goes only with " + OpenVocabulary.NAME);
      }
      List<Model> models =
          name.equalsIgnoreCase("all") ? Catalogue.ALL : List.of(Catalogue.named(name));
      models.forEach(store::fetch);
      list(models.stream().map(model -> Entry.of(model, store)).toList(), options);
      return ExitStatus.DONE;
    }

    /** OWL-ViT comes first, and is of use without CLIP. */
    private List<OpenVocabulary.Status> download(List<OpenModel> wanted, OpenVocabulary models) {
      List<OpenVocabulary.Status> results = new ArrayList<>();
      for (OpenModel model : wanted) {
        try {
          results.add(models.download(model));
        } catch (ModelUnavailableException fault) {
          if (results.isEmpty()) {
            throw fault;
          }
          options.warn("going on without CLIP, which is optional: " + fault.getMessage());
        }
      }
      return results;
    }

    private boolean isNamed(OpenModel model) {
      String wanted = name.strip().toLowerCase(Locale.ROOT);
      return wanted.equals(OpenVocabulary.NAME)
          || model.hubNames().stream()
              .anyMatch(each -> ("/" + each.toLowerCase(Locale.ROOT)).endsWith("/" + wanted));
    }
  }
}
