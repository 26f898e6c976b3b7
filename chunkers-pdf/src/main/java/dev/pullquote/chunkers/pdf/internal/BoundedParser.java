package dev.pullquote.chunkers.pdf.internal;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * PDFBox unpacks a stream into memory whatever its size, so each is first measured without being
 * kept.
 */
final class BoundedParser extends PDFParser {
  private final Limits limits;
  private final Set<COSStream> measured = Collections.newSetFromMap(new IdentityHashMap<>());
  private long total;

  BoundedParser(byte[] bytes, Limits limits) throws IOException {
    super(new RandomAccessReadBuffer(bytes), "");
    this.limits = limits;
  }

  /** Measures the streams that opening the document has not needed, images apart. */
  void measureAll(PDDocument opened) {
    for (COSObjectKey key : List.copyOf(opened.getDocument().getXrefTable().keySet())) {
      if (opened.getDocument().getObjectFromPool(key).getObject() instanceof COSStream stream
          && !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
        measure(stream);
      }
    }
  }

  /**
   * The table of objects is unpacked as soon as it is read, as are the streams of objects when a
   * file is mended.
   */
  @Override
  protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
    COSStream stream = super.parseCOSStream(dictionary);
    if (stream.containsKey(COSName.W) || stream.containsKey(COSName.FIRST)) {
      unpack(stream);
    }
    return stream;
  }

  /** Only now is a stream of objects decrypted. */
  @Override
  protected COSBase parseObjectStreamObject(long number, COSObjectKey key) throws IOException {
    if (document.isEncrypted()
        && document.getObjectFromPool(new COSObjectKey(number, 0)).getObject()
            instanceof COSStream stream) {
      measure(stream);
    }
    return super.parseObjectStreamObject(number, key);
  }

  private void measure(COSStream stream) {
    boolean isCounted =
        !document.isEncrypted()
            && (stream.containsKey(COSName.W) || stream.containsKey(COSName.FIRST));
    if (!isCounted && measured.add(stream)) {
      unpack(stream);
    }
  }

  /** What each filter of a chain gives counts, and only what the next one needs is kept. */
  private void unpack(COSStream stream) {
    List<COSName> filters = new ArrayList<>();
    for (COSBase filter :
        stream.getFilters() instanceof COSArray array
            ? array
            : Collections.singletonList(stream.getFilters())) {
      if (filter instanceof COSName name) {
        filters.add(name);
      }
    }
    try {
      InputStream in = stream.createRawInputStream();
      for (int i = 0; i < filters.size(); i++) {
        Counter out = new Counter(i + 1 < filters.size());
        FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(in, out, stream, i);
        in = out.kept();
      }
    } catch (IOException damagedPart) {
      // PDFBox reads as much of it as it can, which is no more than was counted
    }
  }

  private final class Counter extends OutputStream {
    private final boolean keeps;
    private final List<InputStream> parts = new ArrayList<>();
    private final ByteArrayOutputStream last = new ByteArrayOutputStream();

    Counter(boolean keeps) {
      this.keeps = keeps;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      total += length;
      limits.check(Limit.UNPACKED_BYTES, total, "the PDF, unpacked,");
      if (keeps) {
        last.write(bytes, offset, length);
      }
      // One array that doubles would need three times the limit.
      if (last.size() > 1 << 18) {
        cut();
      }
    }

    private void cut() {
      parts.add(new ByteArrayInputStream(last.toByteArray()));
      last.reset();
    }

    InputStream kept() {
      cut();
      return new SequenceInputStream(Collections.enumeration(parts));
    }
  }
}
