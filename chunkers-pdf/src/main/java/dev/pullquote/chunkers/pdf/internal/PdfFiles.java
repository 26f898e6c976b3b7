package dev.pullquote.chunkers.pdf.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Origin;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDVariableText;
import org.jspecify.annotations.Nullable;

/** Opens a PDF within the limits, and says truly why one cannot be read. */
public final class PdfFiles {
  private static final int MOST_PAGES_NAMED = 10;

  static {
    if ("false".equals(System.getProperty("pullquote.pdf.systemFonts"))) {
      FontMappers.set(new OneFont());
    }
  }

  /** What each chunk of a PDF has as its node. */
  record ReadFrom(Source source) {}

  /** Work on an open document. */
  @FunctionalInterface
  interface Use<T> {
    T apply(PDDocument document) throws IOException;
  }

  private PdfFiles() {}

  public static Page read(Source source) {
    return with(
        source,
        document -> {
          source.limits().check(Limit.PRINTED_PAGES, document.getNumberOfPages(), "the PDF");
          Print print = new Print(document.getNumberOfPages());
          new Extractor(source.limits(), print::add).extract(document);
          List<Integer> blank = print.blankPages();
          if (blank.size() == document.getNumberOfPages()) {
            if (isCutShort(source) || blank.isEmpty()) {
              throw damaged(source, null);
            }
            throw new BadInputException(
                "the PDF has no text, and may be a scan; run it through OCR first");
          }
          Page.Builder page =
              Page.builder()
                  .title(Objects.toString(document.getDocumentInformation().getTitle(), ""))
                  .origin(
                      new Origin(
                          Objects.toString(document.getDocumentInformation().getAuthor(), ""),
                          "",
                          ""))
                  .language(Objects.toString(document.getDocumentCatalog().getLanguage(), ""));
          source.url().ifPresent(page::url);
          if (hasFilledFields(document)) {
            page.warning(
                "the PDF has filled form fields, which are not read, so the passage may be there; flatten it first");
          } else if (!blank.isEmpty()) {
            page.warning(
                "the PDF has no text on "
                    + (blank.size() == 1 ? "page " : "pages ")
                    + blank.stream()
                        .limit(MOST_PAGES_NAMED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                    + (blank.size() > MOST_PAGES_NAMED ? " and more" : "")
                    + ", so the passage may be there");
          }
          print.layOut(page, new ReadFrom(source));
          return page.build().withMediaType("application/pdf");
        });
  }

  static <T> T with(Source source, Use<T> use) {
    byte[] bytes = new byte[source.bytes().remaining()];
    source.bytes().get(bytes);
    try (PDDocument document = open(bytes, source.limits())) {
      // PDFBox mends a file that was cut short by leaving out, in silence, whatever is missing.
      if (isCutShort(source)) {
        throw damaged(source, null);
      }
      return use.apply(document);
    } catch (InvalidPasswordException e) {
      throw new BadInputException("the PDF needs a password; save a copy without one", e);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw damaged(source, e);
    }
  }

  private static PDDocument open(byte[] bytes, Limits limits) throws IOException {
    BoundedParser parser = new BoundedParser(bytes, limits);
    PDDocument document = parser.parse();
    parser.measureAll(document);
    return document;
  }

  /** A form's values are drawn apart from its pages, so they are not in the text. */
  private static boolean hasFilledFields(PDDocument document) {
    // Without the usual mending, which draws appearances and needs fonts.
    PDAcroForm form = document.getDocumentCatalog().getAcroForm(null);
    return form != null
        && StreamSupport.stream(form.getFieldTree().spliterator(), false)
            .anyMatch(
                field ->
                    field instanceof PDVariableText
                        && !field.getValueAsString().replace("[]", "").isBlank());
  }

  /** Some servers and programs append a little after the end mark. */
  private static boolean isCutShort(Source source) {
    ByteBuffer bytes = source.bytes();
    return !ISO_8859_1
        .decode(bytes.position(Math.max(0, bytes.limit() - (1 << 15))))
        .toString()
        .contains("%%EOF");
  }

  private static BadInputException damaged(Source source, @Nullable Throwable cause) {
    String message =
        isCutShort(source)
            ? "the PDF is truncated; download or copy it again"
            : "the PDF is damaged; open it in a viewer and save a copy";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
