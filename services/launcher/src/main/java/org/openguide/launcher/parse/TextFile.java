package org.openguide.launcher.parse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.openguide.contracts.BadInputException;

/** Reads text files, and the bytes of other small files. */
public final class TextFile {
  private static final int MOST_TEXT_MEGABYTES = 16;

  private TextFile() {}

  static byte[] bytes(Path file, int mostMegabytes) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((mostMegabytes << 20) + 1);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist.", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be read: " + e.getMessage(), e);
    }
    if (bytes.length > mostMegabytes << 20) {
      throw new BadInputException(file + " is over " + mostMegabytes + " MB.");
    }
    return bytes;
  }

  /** Reads lines as editors save them: UTF-8, UTF-16 or Windows-1252, with any line end. */
  public static List<String> lines(Path file, Consumer<String> warn) {
    String text =
        decode(
                bytes(file, MOST_TEXT_MEGABYTES),
                () -> warn.accept(file + " is not UTF-8, so it is read as Windows-1252."))
            .replace("\uFEFF", "")
            .replaceFirst("\\x1A$", "");
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(file + " is not a text file. Save it as UTF-8.");
    }
    return text.stripTrailing().lines().toList();
  }

  private static String decode(byte[] bytes, Runnable guessing) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      guessing.run();
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
