package org.sparsedespeckle.cli.assess;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsedespeckle.core.BadInputException;
import org.sparsedespeckle.core.Region;

/** The text of {@code --window}. */
final class WindowOption {
  private static final String NUMBER = "\\s*(\\d{1,9})\\s*";
  private static final Pattern FORM =
      Pattern.compile(String.join(",", NUMBER, NUMBER, NUMBER, NUMBER));

  private WindowOption() {}

  /** Returns the window that a text names, which lies inside the image and has a variance. */
  static Region parse(String text, Region image) {
    Matcher match = FORM.matcher(text);
    if (!match.matches()) {
      throw new BadInputException(
          "--window cannot be '"
              + text
              + "': give X,Y,W,H as whole pixels from the top left, such as 0,0,64,64.");
    }
    Region window =
        new Region(
            Integer.parseInt(match.group(1)),
            Integer.parseInt(match.group(2)),
            Integer.parseInt(match.group(3)),
            Integer.parseInt(match.group(4)));
    if ((long) window.width() * window.height() < 2) {
      throw new BadInputException("--window " + text + " is too small for a variance: enlarge it.");
    }
    if (!window.intersect(image).equals(window)) {
      throw new BadInputException(
          "--window "
              + text
              + " reaches outside the image: keep X+W at most "
              + image.width()
              + " and Y+H at most "
              + image.height()
              + ".");
    }
    return window;
  }

  static String format(Region window) {
    return window.x() + "," + window.y() + "," + window.width() + "," + window.height();
  }
}
