package org.openguide.launcher.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A backup that has been read to its end and found whole. */
final class Archive implements AutoCloseable {
  private static final int LONGEST_MANIFEST_BYTES = 16 << 20;

  private final ZipFile zip;
  private final Manifest manifest;

  private Archive(ZipFile zip) throws IOException {
    this.zip = zip;
    verify(Manifest.ENTRY);
    JsonNode json;
    try (InputStream in = read(Manifest.ENTRY)) {
      json = JsonMapper.shared().readTree(in.readNBytes(LONGEST_MANIFEST_BYTES));
    }
    if (json.required("version").asInt() > Manifest.VERSION) {
      throw tooNew();
    }
    manifest = JsonMapper.shared().treeToValue(json, Manifest.class);
    if (!Schema.ALL.stream()
        .map(Schema::service)
        .toList()
        .containsAll(manifest.schemas().keySet())) {
      throw tooNew();
    }
    if (!manifest.schemas().containsKey("api")) {
      throw new ZipException("it lacks the api's tables");
    }
    for (String table : manifest.rows().keySet()) {
      verify(Manifest.tableEntry(table));
    }
    for (String file : manifest.files()) {
      List<String> parts = List.of(file.split("/", -1));
      if (parts.size() < 2
          || parts.contains("..")
          || !Manifest.FOLDERS.contains(parts.getFirst())) {
        throw new ZipException(file + " has no place in the data folder");
      }
      verify(Manifest.fileEntry(file));
    }
  }

  static Archive open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          Files.isDirectory(file)
              ? file + " is a folder; name the backup's own file"
              : "there is no file " + file);
    }
    if (!Files.isReadable(file)) {
      throw new BadInputException("you may not read " + file);
    }
    if (!isBackup(file)) {
      throw new BadInputException(
          file + " is not a whole file from \"openguide backup\". Nothing was changed.");
    }
    try {
      var zip = new ZipFile(file.toFile());
      try {
        return new Archive(zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException e) {
      throw damaged(file.toString(), e.getMessage(), e);
    } catch (JacksonException e) {
      throw damaged(file.toString(), "its list of contents cannot be read", e);
    }
  }

  static boolean isBackup(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return zip.getEntry(Manifest.ENTRY) != null;
    } catch (IOException _) {
      return false;
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream read(String name) throws IOException {
    return zip.getInputStream(entry(name));
  }

  BadInputException tooNew() {
    return new BadInputException(
        zip.getName() + " is from a newer OpenGuide. Restore it with that one.");
  }

  private ZipEntry entry(String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it lacks " + name);
    }
    return entry;
  }

  /** {@link ZipFile} itself never looks at the checksums. */
  private void verify(String name) throws IOException {
    try (var in = new CheckedInputStream(read(name), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != entry(name).getCrc()) {
        throw new ZipException(name + " fails its checksum");
      }
    }
  }

  private static BadInputException damaged(String file, @Nullable String how, Exception cause) {
    return new BadInputException(file + " is damaged (" + how + "). Nothing was changed.", cause);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
