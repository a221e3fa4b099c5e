package org.openguide.benchmark.search;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes index.html, episodes.jsonl and the maps. Episodes and maps go to disk as they come, from
 * any thread, so a long run that is cut short loses little.
 */
final class ReportFolder {
  private static final String EPISODES = "episodes.jsonl";

  private final Path folder;
  private final Set<Path> maps = ConcurrentHashMap.newKeySet();
  private boolean hasEpisodes;

  ReportFolder(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder.resolve("maps"));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  synchronized void addEpisode(EpisodeResult result) {
    try {
      Files.writeString(
          folder.resolve(EPISODES),
          JsonMapper.shared().writeValueAsString(result) + "\n",
          StandardOpenOption.CREATE,
          hasEpisodes ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
      hasEpisodes = true;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void addMap(EpisodeResult result, BufferedImage map) {
    try {
      ImageIO.write(map, "png", mapOf(result).toFile());
      maps.add(mapOf(result));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void finish(SearchSettings settings, SearchScores scores, List<EpisodeResult> results) {
    try (Writer html = Files.newBufferedWriter(folder.resolve("index.html"));
        DirectoryStream<Path> pictures =
            Files.newDirectoryStream(folder.resolve("maps"), "episode-[0-9]*-*.png")) {
      Files.write(
          folder.resolve(EPISODES),
          results.stream().map(JsonMapper.shared()::writeValueAsString).toList());
      ReportPage page = new ReportPage(html);
      page.begin(settings, scores, results);
      for (String strategy : settings.strategies()) {
        List<EpisodeResult> drawn =
            results.stream()
                .filter(
                    result -> result.strategy().equals(strategy) && maps.contains(mapOf(result)))
                .toList();
        page.beginMaps(strategy, drawn.size(), settings.strategies().size() == 1);
        for (EpisodeResult result : drawn) {
          page.map(result, Files.readAllBytes(mapOf(result)));
        }
        page.endMaps();
      }
      page.end();
      // An earlier run's maps would pass for failures of this one.
      for (Path picture : pictures) {
        if (!maps.contains(picture)) {
          Files.delete(picture);
        }
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private Path mapOf(EpisodeResult result) {
    String strategy = URLEncoder.encode(result.strategy(), StandardCharsets.UTF_8);
    return folder.resolve("maps").resolve("episode-" + result.number() + "-" + strategy + ".png");
  }

  private BadInputException unwritable(IOException cause) {
    return new BadInputException(
        "cannot write the report in " + folder + ": " + cause.getMessage(), cause);
  }
}
