package org.openguide.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openguide.benchmark.search.Action;
import org.openguide.benchmark.search.AgentFactory;
import org.openguide.contracts.BadInputException;
import org.openguide.launcher.ExitStatus;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SearchCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String arguments) {
    AgentFactory quitters = (_, _, _) -> _ -> new Action.GiveUp();
    return new CommandLine(new SearchCommand(() -> quitters))
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .setExecutionExceptionHandler(
            (fault, _, _) -> {
              assertThat(fault).isInstanceOf(BadInputException.class);
              err.write(fault.getMessage());
              return ExitStatus.BAD_INPUT;
            })
        .execute(arguments.split(" ", -1));
  }

  @Test
  void jsonStandsAloneOnStandardOutput() {
    assertThat(run("--homes studio --episodes 5 --only 1,3 --strategies a,B --json"))
        .isEqualTo(ExitStatus.DONE);

    JsonNode scores = JsonMapper.shared().readTree(out.toString());
    JsonNode second = scores.get("strategies").get(1);
    assertThat(second.propertyNames())
        .contains("successRate", "mspl", "progress", "falseFindRate", "collisions", "meanSteps");
    assertThat(second.get("name").asString()).isEqualTo("b");
    assertThat(second.get("episodes").asInt()).isEqualTo(2);
    assertThat(scores.get("notes").toString()).contains("modelled", "not comparable");
    assertThat(err.toString()).contains("b: 2 of 2", "gave up");
  }

  @ParameterizedTest
  @CsvSource({
    "--range 0-3, the last home in studio is 0",
    "--range 1-0, from a lower number",
    "--range many, must look like",
    "--episodes 0, --episodes must be",
    "--only 120, run from 0 to 119"
  })
  void badOptionsAreNamed(String option, String message) {
    assertThat(run("--homes studio " + option)).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(err.toString()).contains(message);
  }
}
