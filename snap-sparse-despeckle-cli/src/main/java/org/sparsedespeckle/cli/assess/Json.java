package org.sparsedespeckle.cli.assess;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sparsedespeckle.cli.assess.Assessment.Image;
import org.sparsedespeckle.cli.assess.Assessment.Reference;
import org.sparsedespeckle.cli.assess.Assessment.Window;
import org.sparsedespeckle.cli.measure.Comparison;
import org.sparsedespeckle.cli.measure.Fidelity;
import org.sparsedespeckle.cli.measure.RatioStatistics;

/** The findings for scripts. The keys are kept from release to release. */
final class Json {
  private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}+");

  private Json() {}

  static String of(Assessment result) {
    Comparison whole = result.whole();
    Comparison window = result.window().measures();
    JsonObject json = new JsonObject();
    json.addProperty("width", result.noisy().input().band().width());
    json.addProperty("height", result.noisy().input().band().height());
    json.addProperty("pixels", whole.pixels());
    json.addProperty("lostPixels", whole.lostPixels());
    json.addProperty("filledPixels", whole.filledPixels());
    put(json, "looks", result.looks());
    json.add("window", window(result.window()));
    json.add("noisy", image(result.noisy(), window.noisyEnl(), whole.noisyMean()));
    json.add("filtered", image(result.filtered(), window.filteredEnl(), whole.filteredMean()));
    put(json, "meanRatio", whole.meanRatio());
    put(json, "epi", whole.epi());
    put(json, "epdRoaHorizontal", whole.epdRoaHorizontal());
    put(json, "epdRoaVertical", whole.epdRoaVertical());
    put(json, "sqi", whole.sqi());
    json.add("ratio", ratio(whole.ratio()));
    json.add("reference", result.reference().map(Json::reference).orElse(null));
    JsonArray notes = new JsonArray();
    result.notes().forEach(notes::add);
    json.add("notes", notes);
    String text = new GsonBuilder().serializeNulls().setPrettyPrinting().create().toJson(json);
    return ascii(text) + System.lineSeparator();
  }

  private static JsonObject window(Window window) {
    JsonObject json = new JsonObject();
    json.addProperty("x", window.region().x());
    json.addProperty("y", window.region().y());
    json.addProperty("width", window.region().width());
    json.addProperty("height", window.region().height());
    json.addProperty("given", window.given());
    return json;
  }

  private static JsonObject image(Image image) {
    JsonObject json = new JsonObject();
    json.addProperty("path", image.input().path().toString());
    json.addProperty("band", image.input().number());
    json.addProperty("unit", image.unit().toString());
    return json;
  }

  private static JsonObject image(Image image, double enl, double mean) {
    JsonObject json = image(image);
    put(json, "enl", enl);
    put(json, "mean", mean);
    return json;
  }

  private static JsonObject ratio(RatioStatistics ratio) {
    JsonObject json = new JsonObject();
    put(json, "mean", ratio.mean());
    put(json, "shape", ratio.fit().shape());
    put(json, "theta", ratio.fit().theta());
    json.addProperty("pixels", ratio.fittedPixels());
    return json;
  }

  private static JsonObject reference(Reference reference) {
    JsonObject json = image(reference.image());
    put(json, "low", reference.span().low());
    put(json, "high", reference.span().high());
    json.add("noisy", fidelity(reference.noisy()));
    json.add("filtered", fidelity(reference.filtered()));
    return json;
  }

  private static JsonObject fidelity(Fidelity fidelity) {
    JsonObject json = new JsonObject();
    put(json, "psnr", fidelity.psnr());
    put(json, "ssim", fidelity.ssim());
    put(json, "rmseDb", fidelity.rmseDb());
    put(json, "meanRatio", fidelity.meanRatio());
    return json;
  }

  /** JSON has neither NaN nor infinity. */
  private static void put(JsonObject json, String key, double value) {
    if (Double.isFinite(value)) {
      json.addProperty(key, value);
    } else {
      json.add(key, JsonNull.INSTANCE);
    }
  }

  /** Escapes all but ASCII, so that the text is valid UTF-8 whatever the console's encoding. */
  private static String ascii(String json) {
    return BEYOND_ASCII
        .matcher(json)
        .replaceAll(
            run -> {
              StringBuilder escaped = new StringBuilder();
              run.group()
                  .chars()
                  .forEach(c -> escaped.append(String.format(Locale.ROOT, "\\\\u%04x", c)));
              return escaped.toString();
            });
  }
}
