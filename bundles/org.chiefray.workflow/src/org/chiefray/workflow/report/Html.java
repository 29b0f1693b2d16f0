package org.chiefray.workflow.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.files.Markup;
import org.chiefray.project.Names;

/** Markup. Text gets in only through {@link #text} and {@link #of}, which escape it. */
final class Html {
  static final Html NOTHING = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  static Html text(String text) {
    return new Html(Markup.escaped(Names.printable(text)));
  }

  /** A template of our own. Values are escaped, unless they are numbers or markup already. */
  static Html of(String template, Object... values) {
    return new Html(
        String.format(
            Locale.ROOT,
            template,
            Arrays.stream(values)
                .map(
                    value ->
                        value instanceof Html || value instanceof Number
                            ? value
                            : text(String.valueOf(value)))
                .toArray()));
  }

  static Html all(Stream<Html> parts) {
    return new Html(
        parts
            .map(Html::toString)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n")));
  }

  static Html all(Html... parts) {
    return all(Stream.of(parts));
  }

  static Html section(String title, Html... parts) {
    return of("<section>\n<h2>%s</h2>\n%s\n</section>", title, all(parts));
  }

  static Html list(List<String> items) {
    return of("<ul>%s</ul>", all(items.stream().map(item -> of("<li>%s</li>", item))));
  }

  /** The first column names the rows, and the others hold numbers. */
  static Html table(List<String> heading, Stream<List<Html>> rows) {
    return of(
        "<div class='scroll'><table class='numbers'><tr>%s</tr>\n%s</table></div>",
        all(heading.stream().map(name -> of("<th scope='col'>%s</th>", name))),
        all(
            rows.map(
                row ->
                    of(
                        "<tr><th scope='row'>%s</th>%s</tr>",
                        row.get(0),
                        all(row.stream().skip(1).map(cell -> of("<td>%s</td>", cell)))))));
  }

  static Html figures(Stream<Figure> figures) {
    return of(
        "<table class='figures'>%s</table>",
        all(
            figures.map(
                figure ->
                    of(
                        "<tr><th scope='row'>%s</th><td>%s%s</td></tr>",
                        figure.label(),
                        figure.value(),
                        figure.meaning().isEmpty()
                            ? NOTHING
                            : of("<small>%s</small>", figure.meaning())))));
  }

  static Html captioned(Html picture, String caption) {
    return of("<figure>%s<figcaption>%s</figcaption></figure>", picture, caption);
  }

  @Override
  public String toString() {
    return markup;
  }
}
