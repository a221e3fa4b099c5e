package org.openguide.inference.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks files, and leaves a note beside each so that an unchanged one is not hashed again. */
final class Checksums {
  private static final Logger LOG = LoggerFactory.getLogger(Checksums.class);
  private static final int NOTE_VERSION = 1;

  private Checksums() {}

  static boolean isIntact(Path path, Model.File expected) {
    try {
      if (!Files.isRegularFile(path) || Files.size(path) != expected.bytes()) {
        return false;
      }
      Path note = noteOf(path);
      if (Files.isReadable(note)
          && Files.readString(note, StandardCharsets.ISO_8859_1)
              .equals(fingerprint(path, expected))) {
        return true;
      }
      if (!matches(path, expected)) {
        return false;
      }
      remember(path, expected);
      return true;
    } catch (IOException fault) {
      LOG.debug("Cannot check {}", path, fault);
      return false;
    }
  }

  static boolean matches(Path path, Model.File expected) throws IOException {
    if (expected.sha256().isEmpty()) {
      return Files.size(path) == expected.bytes();
    }
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException fault) {
      throw new IllegalStateException(fault);
    }
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(path), digest)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest()).equals(expected.sha256());
  }

  static void remember(Path path, Model.File expected) {
    try {
      Files.writeString(noteOf(path), fingerprint(path, expected), StandardCharsets.ISO_8859_1);
    } catch (IOException fault) {
      LOG.debug("The cache is read-only, so {} will be hashed at each start", path, fault);
    }
  }

  private static String fingerprint(Path path, Model.File expected) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return NOTE_VERSION
        + " "
        + expected.sha256()
        + " "
        + file.size()
        + " "
        + file.lastModifiedTime()
        + " "
        + file.fileKey()
        + "\n";
  }

  private static Path noteOf(Path path) {
    return path.resolveSibling(path.getFileName() + ".checked");
  }
}
