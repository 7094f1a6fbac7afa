package org.sparsedespeckle.cli.pipe;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Parameter;
import org.sparsedespeckle.core.Region;
import org.sparsedespeckle.core.Settings;
import org.sparsedespeckle.engine.Group;
import org.sparsedespeckle.engine.Plan;
import org.sparsedespeckle.engine.Run;
import org.sparsedespeckle.engine.WindowRecorder;
import org.sparsedespeckle.engine.bands.BandInfo;
import org.sparsedespeckle.engine.bands.MatrixKind;
import org.sparsedespeckle.engine.bands.Request;

/**
 * Python's request to plan and measure some arrays.
 *
 * @param products the numbers of the bands that the band rule sees together, such as those of one
 *     date
 * @param names the bands that the user named
 * @param matrix the user's word for a matrix, or {@code auto}
 * @param lazy whether reading is dear, so that Python wants to hear of the windows beforehand, and
 *     has the groups filtered in other calls
 * @param filter whether to filter it all in this call
 */
record MeasureCall(
    Region image,
    List<ArrayDataset.Labels> bands,
    List<List<Integer>> products,
    Map<String, String> parameters,
    List<String> names,
    String matrix,
    boolean lazy,
    boolean filter) {
  private static final int CHIP_SAMPLES = 1 << 20;

  /** The answer. It has an output for each of the plan's filtered bands. */
  record Answer(List<OutputInfo> outputs, List<GroupInfo> groups, List<LineInfo> report) {}

  /**
   * A group of the run.
   *
   * @param reads the numbers of the bands that it reads
   * @param saved the group in Base64, if other calls are to run it
   */
  record GroupInfo(List<Integer> outputs, List<Integer> reads, int halo, String saved) {}

  record LineInfo(String text, boolean note) {}

  void run(Call call) {
    if (filter && (long) bands.size() * image.width() * image.height() <= CHIP_SAMPLES) {
      call.keepBands(image);
    }
    if (lazy) {
      call.send("expect", WindowRecorder.of(image));
    }
    Request request = new Request(settings(), names, MatrixKind.parse("matrix=", matrix), false);
    Plan plan = Plan.of(new ArrayDataset(bands, products, call.access(image)), request);
    if (lazy) {
      call.send(
          "order",
          plan.filtered().stream()
              .flatMap(band -> numbers(band.job().bands()).stream())
              .distinct()
              .toList());
    }
    Run run = plan.measure(done -> call.check());
    call.send(
        "measured",
        new Answer(
            plan.filtered().stream().map(band -> OutputInfo.of(run, band)).toList(),
            run.groups().stream().map(this::describe).toList(),
            run.report().stream()
                .flatMap(List::stream)
                .map(line -> new LineInfo(line.toString(), line.note()))
                .toList()));
    if (filter) {
      // Python copies a band without speckle itself, in its own type.
      List<Group> groups =
          run.groups().stream()
              .filter(group -> run.estimates().get(group.bands().get(0)).hasSpeckle())
              .toList();
      new TileSender(call, groups, image).send(Runtime.getRuntime().availableProcessors());
    }
  }

  private GroupInfo describe(Group group) {
    return new GroupInfo(
        group.bands(),
        numbers(group.inputs()),
        group.halo(),
        lazy ? Base64.getEncoder().encodeToString(group.save()) : "");
  }

  static List<Integer> numbers(List<BandInfo> bands) {
    return bands.stream().map(BandInfo::number).toList();
  }

  private Settings settings() {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> given : parameters.entrySet()) {
      Parameter parameter =
          Stream.of(Parameter.values())
              .filter(one -> one.key().equals(given.getKey()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "There is no parameter '"
                              + given.getKey()
                              + "' in this despeckle.jar: build it again, or unset DESPECKLE_JAR."));
      settings = settings.with(parameter, given.getValue());
    }
    return settings;
  }
}
