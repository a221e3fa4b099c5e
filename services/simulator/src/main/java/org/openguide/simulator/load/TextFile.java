package org.openguide.simulator.load;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.openguide.contracts.BadInputException;

/** Reads text that may be gzipped, in UTF-8 or UTF-16, whole or line by line. */
final class TextFile {
  private static final int MAX_CHARACTERS = 32_000_000;
  private static final int BUFFER_SIZE = 1 << 16;

  private TextFile() {}

  /** Takes a line that is not blank, and tells whether to read on. */
  interface LineReader {
    boolean accept(int number, CharSequence line);
  }

  static String read(Path file) {
    StringBuilder text = new StringBuilder();
    readLines(
        file,
        false,
        (number, whole) -> {
          text.append(whole);
          return false;
        });
    return text.toString();
  }

  /** Returns how many lines were read. */
  static int readLines(Path file, LineReader reader) {
    return readLines(file, true, reader);
  }

  private static int readLines(Path file, boolean split, LineReader reader) {
    try (InputStream raw = Files.newInputStream(file);
        BufferedReader text = decode(raw)) {
      StringBuilder line = new StringBuilder();
      char[] buffer = new char[BUFFER_SIZE];
      int number = 0;
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        int from = 0;
        for (int i = 0; split && i < count; i++) {
          if (buffer[i] == '\n' || buffer[i] == '\r') {
            line.append(buffer, from, i - from);
            if (!isBlank(line) && !reader.accept(number++, line)) {
              return number;
            }
            line.setLength(0);
            from = i + 1;
          }
        }
        if (line.append(buffer, from, count - from).length() > MAX_CHARACTERS) {
          throw new BadInputException(file + " holds a document of more than 32 MB");
        }
      }
      if (!isBlank(line)) {
        reader.accept(number++, line);
      }
      return number;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + " does not exist", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException("no permission to read " + file, e);
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + " is not text in UTF-8 or UTF-16; save it as UTF-8", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static boolean isBlank(CharSequence line) {
    return line.chars().allMatch(Character::isWhitespace);
  }

  private static BufferedReader decode(InputStream raw) throws IOException {
    InputStream bytes = new BufferedInputStream(raw, BUFFER_SIZE);
    if (firstTwo(bytes) == 0x1f8b) {
      bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_SIZE), BUFFER_SIZE);
    }
    int start = firstTwo(bytes);
    Charset charset = StandardCharsets.UTF_8;
    if (start == 0xfeff || start >> 8 == 0) {
      charset = StandardCharsets.UTF_16BE;
    } else if (start == 0xfffe || (start & 0xff) == 0) {
      charset = StandardCharsets.UTF_16LE;
    }
    BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset.newDecoder()));
    text.mark(1);
    if (text.read() != 0xfeff) {
      text.reset();
    }
    return text;
  }

  private static int firstTwo(InputStream bytes) throws IOException {
    bytes.mark(2);
    int first = bytes.read();
    int second = bytes.read();
    bytes.reset();
    return first << 8 | second;
  }
}
