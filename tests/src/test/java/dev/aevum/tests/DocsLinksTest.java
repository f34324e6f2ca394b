package dev.aevum.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Every relative link of the manual leads somewhere, and the README leads to every page. */
class DocsLinksTest {
  private static final Path README = Path.of("../README.md");
  private static final List<Path> PAGES = Folder.find(Path.of("../docs"), ".md");

  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```$");
  private static final Pattern CODE_SPAN = Pattern.compile("(?s)(?<!`)(`+)(?!`).*?(?<!`)\\1(?!`)");
  private static final Pattern RELATIVE_LINK = Pattern.compile("\\]\\((?![a-z]+:)([^)\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkResolves() throws IOException {
    List<String> broken = new ArrayList<>(brokenLinks(README));
    for (Path page : PAGES) {
      broken.addAll(brokenLinks(page));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<Path> listed = links(README).stream().map(README::resolveSibling).toList();
    assertEquals(List.of(), PAGES.stream().filter(page -> !listed.contains(page)).toList());
  }

  @Test
  void aMissingFileOrHeadingIsFound() throws IOException {
    try (Folder folder = new Folder()) {
      folder.write("b.md", "# The `iso` flag, again\n## Use\n## Use\n```sh\n# comment\n```\n");
      Path page =
          folder.write(
              "a.md",
              """
              # Top
              [1](#top) [2](b.md#the-iso-flag-again) [3](b.md#use-1) [4](https://example.org/x)
              `[code](none.md)` [5](c.md) [`6`](b.md#comment) [7](#use)
              """);
      assertEquals(List.of("a.md: c.md", "a.md: b.md#comment", "a.md: #use"), brokenLinks(page));
    }
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(page.getFileName() + ": " + link);
      }
    }
    return broken;
  }

  private static List<String> links(Path page) throws IOException {
    String text = CODE_SPAN.matcher(prose(page)).replaceAll("");
    return RELATIVE_LINK.matcher(text).results().map(link -> link.group(1)).toList();
  }

  /** The anchors that GitHub gives to headings. It numbers those that repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String title : HEADING.matcher(prose(page)).results().map(h -> h.group(1)).toList()) {
      String name = title.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
  }
}
