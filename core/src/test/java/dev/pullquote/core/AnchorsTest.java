package dev.pullquote.core;

import static dev.pullquote.fixtures.Marked.PULLQUOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Difference;
import dev.pullquote.api.Locator;
import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Resolution.Status;
import dev.pullquote.fixtures.Marked;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "According to the harbour office, winter storms are what damage most moorings.|true",
        "Tickets for the ferry are sold at the little kiosk.|false",
        "|false"
      })
  void aRewrittenSentenceIsFoundWholeButAReplacementIsNot(String sentence, boolean found) {
    String page =
        "<p>The season ends in late October every year. %s Owners should lift their boats out before then.";
    List<Locator> stored =
        Marked.of(
                page.formatted(
                    "[Most damage to moorings comes from winter storms, the harbour office says.]"))
            .describe();
    assertThat(
            Marked.PULLQUOTE
                .resolve(Marked.read(page.formatted(Objects.toString(sentence, ""))), stored)
                .text())
        .isEqualTo(Optional.ofNullable(found ? sentence : null));
  }

  @Test
  void aSentenceThatHasGrownFromANeighbourIsNotTheDeletedOne() {
    List<Locator> stored =
        Marked.of(
                "<p>The season ends in late October. [However, storms may still damage these moorings in winter.] Owners should lift their boats before November comes.")
            .describe();
    Page later =
        Marked.read(
            "<p>The season ends in late October. However, in winter owners really should lift all boats from these moorings before storms.");
    assertThat(Marked.PULLQUOTE.resolve(later, stored).text()).isEmpty();
  }

  private static final String BEFORE = "<p>The committee met on a wet Tuesday in the old library. ";
  private static final String AFTER = " Afterwards everybody walked down to the harbour for lunch.";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[Ann paid 10 euros.] Bob paid 12 euros.|Bob paid 12 euros.",
        "Ann paid 10 euros. [Bob paid 12 euros.]|Ann paid 10 euros.",
        "Ann [paid 10 euros]. Bob paid 12 euros.|Bob paid 12 euros.",
        "Ann paid 10 euros. [Bob paid 12 euros.] Cy paid 14 euros.|Ann paid 10 euros. Cy paid 14 euros.",
        "[Ann paid 10 euros for the big red book on the top shelf.] It rained all day long. Bob paid 12 euros for the big red book on the top shelf.|It rained all day long. Bob paid 12 euros for the big red book on the top shelf.",
        "We thanked [Maria] for coming. Mario and Marie left the marina.|Mario and Marie left the marina.",
        "Then [the chair resigned] in protest.|Then nobody spoke at all in protest."
      })
  void aDeletedPassageIsGoneWhateverRemains(String was, String now) {
    for (String frame : List.of("<p>%s", BEFORE + "%s" + AFTER)) {
      assertThat(
              PULLQUOTE
                  .resolve(
                      Marked.read(frame.formatted(now)), Marked.of(frame.formatted(was)).describe())
                  .candidates())
          .as(frame)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[It approved the budget] at once.|<p>New.<p>[It  approved<br> the <b>budget</b>] at once.|EXACT",
        "[Teh budget was approved] at once.|[The budget was approved] at once.|CHANGED",
        "[It said \"yes\" - twice].|[it said “yes” – twice].|CHANGED",
        "[The budget was approved without a vote].|[The budget, which had been drafted in a hurry, was approved without a vote].|CHANGED",
        "It liked the [colour] of it.|It liked the [color] of it.|CHANGED",
        "委员会[批准了明年的全部预算方案]。|委员会[批准了今年的全部预算方案]。|CHANGED"
      })
  void anEditedPassageIsFollowed(String was, String now, Status status) {
    Marked later = Marked.of("<h1>Minutes</h1>" + BEFORE + now + AFTER);
    Resolution found = PULLQUOTE.resolve(later.page(), Marked.of(BEFORE + was + AFTER).describe());
    assertThat(found.span()).hasValue(later.span());
    assertThat(found.status()).isEqualTo(status);
    assertThat(found.confidence()).isBetween(0.5, status == Status.EXACT ? 1 : 0.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "<p>A financial page.<p>[Financial] news|''|''",
        "<p>DVD, [dvd] and Dvd|''|''",
        "<p>Get it now.<p>Get   [it] now.|Get   | now",
        "<p>Get [it] now.<p>Get   it now.|Get | now"
      })
  void theTwinThatAgreesLetterForLetterWins(String html, String prefix, String suffix) {
    Marked page = Marked.of(html);
    Locator quote =
        Locator.of("TextQuoteSelector")
            .with("exact", page.page().text(page.span()))
            .with("prefix", prefix)
            .with("suffix", suffix);
    assertThat(PULLQUOTE.resolve(page.page(), List.of(quote)).span()).hasValue(page.span());
  }

  @Test
  void anInsertedSentenceThatStartsAlikeIsNoPartOfThePassage() {
    String sentence =
        "[This plan would also cover the repairs to the roof, the gutters and both of the old chimneys.]";
    Marked later =
        Marked.of(
            BEFORE
                + "This year nobody had sent apologies, and the minutes were quickly agreed. "
                + sentence
                + AFTER);
    Resolution found =
        PULLQUOTE.resolve(later.page(), Marked.of(BEFORE + sentence + AFTER).describe());
    assertThat(found.span()).hasValue(later.span());
    assertThat(found.status()).isEqualTo(Status.EXACT);
  }

  @Test
  void aMovedSentenceIsFound() {
    String sentence = "The quick brown fox jumps over the lazy dog.";
    Marked later = Marked.of("<p>[" + sentence + "]<p>" + "Filler. ".repeat(60) + BEFORE + AFTER);
    assertThat(
            PULLQUOTE
                .resolve(later.page(), Marked.of(BEFORE + "[" + sentence + "]" + AFTER).describe())
                .span())
        .hasValue(later.span());
  }

  @Test
  void aLongPassageIsFollowedThroughManyEdits() {
    String text =
        new Random(1)
            .ints(3000, 0, 90_000)
            .mapToObj(n -> Integer.toString(n, 36))
            .collect(Collectors.joining(" "));
    Marked later = Marked.of(BEFORE + "[first " + text.replace(" a", " the a") + " last]" + AFTER);
    assertThat(
            PULLQUOTE
                .resolve(
                    later.page(),
                    Marked.of(BEFORE + "[first " + text + " last]" + AFTER).describe())
                .span())
        .hasValue(later.span());
  }

  @ParameterizedTest
  @CsvSource({"100,100,5000", "300,300,5000", "100,160,0", "300,360,0"})
  void aLongPassageThatRepeatsItselfIsFollowedAcrossAWideGap(int from, int to, int inserted) {
    List<String> entries =
        new Random(1)
            .longs(450)
            .mapToObj(n -> "Every entry opens with these words, then has " + Long.toHexString(n))
            .toList();
    String was = String.join(". ", entries);
    String now =
        String.join(". ", entries.subList(0, from))
            + " xyzw".repeat(inserted / 5)
            + ". "
            + String.join(". ", entries.subList(to, entries.size()));
    Marked later = Marked.of(BEFORE + "[" + now + "]" + AFTER);
    assertThat(
            PULLQUOTE
                .resolve(later.page(), Marked.of(BEFORE + "[" + was + "]" + AFTER).describe())
                .span())
        .hasValue(later.span());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "A big dog barks. A bag [dog] naps.|'exact':'dog','prefix':'A bag '",
        "id: X one; id: [X] two|'exact':'X','prefix':'id: ','suffix':' two'",
        "<h1>Added</h1>id: X one; id: [X] two|'exact':'X','prefix':'id: ','suffix':' two'",
        "Then the [quick brown fox leaps] high|'exact':'quick brown fox jumps'",
        "[Once upon a time] there was a fox|'exact':'Once upon a time','prefix':'far more text than the page has before it ','suffix':' there was a fox'"
      })
  void contextPicksThePlace(String html, String fields) {
    Marked marked = Marked.of(html);
    assertThat(
            PULLQUOTE
                .resolve(
                    marked.page(), Marked.selectors("{'type':'TextQuoteSelector'," + fields + "}"))
                .span())
        .hasValue(marked.span());
  }

  @Test
  void twinsAreAmbiguousUnlessAPositionIsNearOne() {
    Page page = Marked.read("<p>ha and then, much later on, ha");
    String quote = "{'type':'TextQuoteSelector','exact':'ha'}";
    assertThat(PULLQUOTE.resolve(page, Marked.selectors(quote)))
        .returns(Status.AMBIGUOUS, Resolution::status)
        .returns(List.of(new Span(0, 2), new Span(28, 30)), Resolution::candidates);
    assertThat(
            PULLQUOTE
                .resolve(
                    page,
                    Marked.selectors(
                        "[" + quote + ",{'type':'TextPositionSelector','start':25,'end':27}]"))
                .span())
        .hasValue(new Span(28, 30));
  }

  @Test
  void saysWhichSelectorDecidedAndWhichWereSkipped() {
    Marked marked = Marked.of("<p>one [two] three");
    List<Locator> selectors = new ArrayList<>(marked.describe());
    selectors.add(Locator.of("SvgSelector"));
    assertThat(PULLQUOTE.resolve(marked.page(), selectors).decidedBy().map(Locator::type))
        .hasValue("TextPositionSelector");
    Resolution moved = PULLQUOTE.resolve(Marked.read("<div>Now one two three"), selectors);
    assertThat(moved.decidedBy().map(Locator::type)).hasValue("TextQuoteSelector");
    assertThat(moved.skipped()).containsExactly(Locator.of("SvgSelector"));
  }

  @ParameterizedTest
  @CsvSource({"LENIENT,CHANGED", "BALANCED,CHANGED", "STRICT,GONE", "EXACT,GONE"})
  void strictnessCanBeSet(Strictness strictness, Status status) {
    List<Locator> selectors =
        Marked.of(BEFORE + "[It approved the whole budget]." + AFTER).describe();
    assertThat(
            Pullquote.builder()
                .strictness(strictness)
                .build()
                .resolve(Marked.read(BEFORE + "It rejected the whole budget." + AFTER), selectors)
                .status())
        .isEqualTo(status);
  }

  @Test
  void positionsCountCodePoints() {
    Marked marked = Marked.of("<p>😀 [hi]</p>");
    assertThat(PULLQUOTE.describe(marked.page(), marked.span(), "position"))
        .hasValue(Locator.of("TextPositionSelector").with("start", 2).with("end", 4));
  }

  @ParameterizedTest
  @CsvSource({"minimal,'',' naps.'", "4,'bag ',' nap'"})
  void contextIsMinimalOrOfFixedLength(String setting, String prefix, String suffix) {
    Marked marked = Marked.of("<p>A bag dog barks. A bag [dog] naps.");
    Locator quote =
        Pullquote.builder()
            .set("quote.context", setting)
            .build()
            .describe(marked.page(), marked.span(), "quote")
            .orElseThrow();
    assertThat(List.of(quote.string("prefix"), quote.string("suffix")))
        .containsExactly(prefix, suffix);
  }

  @Test
  void listsAllExactMatchesInOrder() {
    assertThat(
            PULLQUOTE.matches(
                Marked.read("aaa Aa"), Locator.of("TextQuoteSelector").with("exact", "aa")))
        .containsExactly(new Span(0, 2), new Span(1, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "You must not take more than this|You must take more than this|NEGATION|not|''",
        "The water here is safe to drink|The water here is unsafe to drink|NEGATION|safe|unsafe",
        "Take 20 mg with each meal|Take 200 mg with each meal|NUMBER|20|200",
        "Take 20 mg with each meal|Take 20 g with each meal|NUMBER|mg|g",
        "The fee is forty pounds a year|The fee is sixty pounds a year|NUMBER|forty|sixty",
        "It fell to -5 degrees at night|It fell to 5 degrees at night|NUMBER|-5|5",
        "The boat leaves from the north quay|The boat leaves from the south quay|WORD|north|south"
      })
  void aChangedPassageSaysWhatDiffers(
      String was, String now, Difference.Kind kind, String stored, String found) {
    List<Locator> selectors = Marked.of(BEFORE + "[" + was + "]." + AFTER).describe();

    assertThat(PULLQUOTE.resolve(Marked.read(BEFORE + now + "." + AFTER), selectors).differences())
        .singleElement()
        .returns(kind, Difference::kind)
        .returns(stored, Difference::quote)
        .returns(found, Difference::source);
  }

  @Test
  void aWordThatChangesBackIsFoundAlone() {
    String page =
        "<p>The club has kept its room. The next meeting is on %s at the usual hour." + AFTER;
    List<Locator> selectors = Marked.of(page.formatted("[Tuesday]")).describe();
    for (String day : List.of("Wednesday", "Tuesday")) {
      Resolution found = PULLQUOTE.resolve(Marked.read(page.formatted(day)), selectors);
      assertThat(found.text()).hasValue(day);
      selectors = PULLQUOTE.describe(found.page(), found.span().orElseThrow());
    }
  }

  @Test
  void storedMarkupDoesNotStandForThePassagesNeighbours() {
    Page page = Marked.read(BEFORE + "It is a <b>very good plan</b> to us all." + AFTER);
    String quote =
        "{'type':'TextQuoteSelector','exact':'**very good plan**','prefix':'old library. It is a ','suffix':' to us all. Afterwards'}";

    assertThat(PULLQUOTE.resolve(page, Marked.selectors(quote)).text()).hasValue("very good plan");
  }
}
