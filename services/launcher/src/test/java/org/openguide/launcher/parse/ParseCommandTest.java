package org.openguide.launcher.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ParseCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void givesOneResultForEachLineHoweverItWasSaved(String charset, boolean marked)
      throws IOException {
    Path file = folder.resolve("requests.txt");
    String text = (marked ? "\uFEFF" : "") + "where’s my red mug\r\n\r\nstop\r\n";
    Files.writeString(file, text, Charset.forName(charset));
    StringWriter out = new StringWriter();

    int status =
        new CommandLine(new ParseCommand())
            .setOut(new PrintWriter(out))
            .execute("--json", "--lines", file.toString());

    assertThat(status).isZero();
    List<String> results = out.toString().lines().toList();
    assertThat(results).hasSize(3);
    assertThat(results.getFirst())
        .isEqualTo(
            """
            {"text":"where’s my red mug","intent":"where","targets":[{"label":"mug",\
            "phrase":"my red mug","attributes":["red"],"landmark":null,"room":null,\
            "owner":"my","without":[]}],"anyOf":false,"question":null,\
            "ordered":false,"nuance":"plain","refused":[],"referent":null}\
            """);
    assertThat(results.getLast()).contains("\"intent\":\"stop\"");
  }
}
