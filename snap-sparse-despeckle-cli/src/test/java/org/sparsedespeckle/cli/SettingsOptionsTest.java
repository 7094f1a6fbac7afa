package org.sparsedespeckle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsedespeckle.cli.terminal.SettingsOptions;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Settings;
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

  @ParameterizedTest
  @CsvSource({
    "in.tif out.tif --joint, true",
    "--joint in.tif out.tif, true",
    "--joint --cog in.tif out.tif, true",
    "--joint TRUE in.tif out.tif, true",
    "in.tif --joint false out.tif, false",
    "--joint=false in.tif out.tif, false",
    "--joint auto in.tif out.tif, false"
  })
  void aSwitchNeedsNoValueAndTakesNoFile(String typed, String joint) {
    FilterCommand filter = new FilterCommand();
    CommandLine command = new CommandLine(filter);
    command.parseArgs(typed.split(" "));
    assertThat(SettingsOptions.settings(command.getCommandSpec()).get(Parameter.JOINT))
        .contains(joint);
    assertThat(filter.names).containsExactly("in.tif", "out.tif");
  }

  @Test
  void theHelpStartsWithExamplesAndEndsWithTuning() {
    String help = FilterFixture.run(List.of("filter", "--help")).out().replaceAll("\\s+", " ");
    assertThat(help)
        .startsWith("Examples: despeckle filter")
        .containsSubsequence(
            "Usage:",
            "--preset=",
            "Default: balanced.",
            "--output-dir=",
            "--help",
            "Tuning",
            "--patch-size=",
            "Default: 9.");
  }

  @Test
  void aGivenStrideIsRecordedEvenIfItIsThePresets() {
    Settings given = Settings.defaults().with(Parameter.STRIDE, 7).with(Parameter.PATCH_SIZE, 9);
    assertThat(SettingsOptions.flags(given)).containsExactly("--preset balanced", "--stride 7");
  }
}
