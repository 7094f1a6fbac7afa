package org.sparsedespeckle.benchmarks.fitting;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.sparsedespeckle.core.internal.encoding.FormOdds;
import org.sparsedespeckle.core.internal.encoding.NumberForm;
import org.sparsedespeckle.core.internal.measuring.Perceptron;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes the file {@link FormOdds#FILE}. The same options give the same numbers. */
@Command(name = "fit-forms", description = "Fits the networks that tell what a band's numbers are.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FitFormsCommand implements Callable<Integer> {
  private static final int[] WIDTHS = {64, 48, FormOdds.OUTPUTS};

  @Mixin Fitting fitting;

  @Option(names = "--products", defaultValue = "20000", paramLabel = "N", description = "To draw.")
  int products;

  @Option(names = "--batches", defaultValue = "30000", paramLabel = "N", description = "To learn.")
  int batches;

  @Override
  public Integer call() throws IOException {
    fitting.start(products, batches);
    List<FormExample> examples = FormExample.draw(2L * fitting.seed, products);
    List<Perceptron> networks =
        fitting.fit(dice -> examples.get(dice.below(examples.size())).lesson(), WIDTHS, batches);
    String check = check(networks, FormExample.draw(2L * fitting.seed + 1, products / 20 + 1));
    fitting.write(networks, check, "FormFeatures, FormOdds", products, batches);
    return 0;
  }

  private static String check(List<Perceptron> networks, List<FormExample> examples) {
    StringJoiner text = new StringJoiner(", ", "Of other examples, these are told right: ", ".");
    for (NumberForm form : NumberForm.values()) {
      List<FormExample> all = examples.stream().filter(one -> one.form() == form).toList();
      long right =
          all.stream()
              .filter(one -> FormOdds.of(networks, one.features()).likeliest() == form)
              .count();
      text.add(form.name().toLowerCase(Locale.ROOT) + " " + right + " of " + all.size());
    }
    return text.toString();
  }
}
