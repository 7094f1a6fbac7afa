package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.core.Parameter;
import picocli.CommandLine;

class SettingsOptionsTest {
  @ParameterizedTest
  @CsvSource({"2.2, 2.2", "2.2x3, 2.2x3", "2.2 × 3, 2.2x3", "auto, ''"})
  void theGrainReachesTheSettings(String typed, String usual) {
    CommandLine command = new CommandLine(new FilterCommand());
    command.parseArgs("in.tif", "out.tif", "--grain", typed);
    assertThat(SettingsOptions.settings(command.getCommandSpec()).get(Parameter.GRAIN).orElse(""))
        .isEqualTo(usual);
  }

  @Test
  void theHelpHasGrainRightAfterLooks() {
    String help = FilterFixture.run(List.of("filter", "--help")).out();
    assertThat(help.lines().map(String::strip).filter(line -> line.startsWith("--")))
        .map(line -> line.split(" ", 2)[0])
        .containsSequence("--looks=N", "--grain=N[xN]", "--unit=WORD");
  }
}
