package dev.pullquote.chunkers.pdf.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Page;
import dev.pullquote.api.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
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
  record Origin(Source source) {}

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
            throw isCutShort(source) || blank.isEmpty()
                ? damaged(source, null)
                : new BadInputException(
                    "the PDF has no text, and may be a scan; run it through OCR first");
          }
          Page.Builder page =
              Page.builder()
                  .mediaType("application/pdf")
                  .title(Objects.toString(document.getDocumentInformation().getTitle(), ""))
                  .language(Objects.toString(document.getDocumentCatalog().getLanguage(), ""));
          source.url().ifPresent(page::url);
          if (!blank.isEmpty()) {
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
          print.layOut(page, new Origin(source));
          return page.build();
        });
  }

  static <T> T with(Source source, Use<T> use) {
    byte[] bytes = new byte[source.bytes().remaining()];
    source.bytes().get(bytes);
    try (PDDocument document = Loader.loadPDF(bytes)) {
      // PDFBox mends a file that was cut short by leaving out, in silence, whatever is missing.
      if (isCutShort(source)) {
        throw damaged(source, null);
      }
      checkUnpackedSize(document, source.limits());
      return use.apply(document);
    } catch (InvalidPasswordException e) {
      throw new BadInputException("the PDF needs a password; save a copy without one", e);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw damaged(source, e);
    }
  }

  /**
   * PDFBox unpacks a stream into memory whatever its size, so each is first measured without being
   * kept.
   */
  private static void checkUnpackedSize(PDDocument document, Limits limits) {
    long total = 0;
    byte[] scratch = new byte[1 << 16];
    for (COSObjectKey key : List.copyOf(document.getDocument().getXrefTable().keySet())) {
      if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
          && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        try (InputStream in = inflated(stream)) {
          for (int read = in.read(scratch); read >= 0; read = in.read(scratch)) {
            total += read;
            limits.check(Limit.UNPACKED_BYTES, total, "the PDF, unpacked,");
          }
        } catch (IOException damagedPart) {
          // PDFBox reads as much of it as it can, which is no more than was counted
        }
      }
    }
  }

  private static InputStream inflated(COSStream stream) throws IOException {
    InputStream in = stream.createRawInputStream();
    for (COSBase filter :
        stream.getFilters() instanceof COSArray filters
            ? filters
            : Collections.singletonList(stream.getFilters())) {
      in = COSName.FLATE_DECODE.equals(filter) ? new InflaterInputStream(in) : in;
    }
    return in;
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
