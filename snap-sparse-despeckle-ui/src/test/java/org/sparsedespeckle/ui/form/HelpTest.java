package org.sparsedespeckle.ui.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.help.HelpSet;
import javax.help.search.MergingSearchEngine;
import javax.help.search.SearchEvent;
import javax.help.search.SearchItem;
import javax.help.search.SearchListener;
import javax.help.search.SearchQuery;
import org.junit.jupiter.api.Test;
import org.sparsedespeckle.core.Parameter;

class HelpTest {
  @Test
  void hasARowForEveryParameterAndPreset() throws IOException {
    try (InputStream in =
        Captions.class.getResourceAsStream("/org/sparsedespeckle/ui/help/sparse-despeckle.html")) {
      String page = new String(in.readAllBytes(), UTF_8);
      for (Parameter parameter : Parameter.values()) {
        assertThat(page).contains("<tr><td>" + Captions.label(parameter) + "</td>");
      }
      for (String preset : Parameter.PRESET.choices()) {
        assertThat(page).contains("<tr><td>" + preset + "</td>");
      }
    }
  }

  @Test
  void theSearchFindsWordsOfThePage() throws Exception {
    HelpSet help =
        new HelpSet(null, Captions.class.getResource("/org/sparsedespeckle/ui/help/help.hs"));
    SearchQuery query = new MergingSearchEngine(help.getNavigatorView("Search")).createQuery();
    CompletableFuture<SearchItem> found = new CompletableFuture<>();
    query.addSearchListener(
        new SearchListener() {
          @Override
          public void itemsFound(SearchEvent event) {
            Enumeration<?> items = event.getSearchItems();
            found.complete((SearchItem) items.nextElement());
          }

          @Override
          public void searchStarted(SearchEvent event) {}

          @Override
          public void searchFinished(SearchEvent event) {}
        });
    query.start("sparsity", Locale.ENGLISH);
    assertThat(found.get(1, TimeUnit.MINUTES).getFilename()).isEqualTo("sparse-despeckle.html");
  }
}
