package org.chiefray.imaging.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Resolution;
import org.chiefray.imaging.RowSink;
import org.chiefray.imaging.ScanFolder;

/** Finds the pages of a TIFF, and picks the decoder for each. */
final class TiffReader {
  private static final int THUMBNAIL_OR_MASK = 0b101;
  private static final long JPEG = 7;
  private static final Set<Long> FAX_OR_JPEG = Set.of(2L, 3L, 4L, 6L, JPEG);
  private static final Map<Long, String> OTHER_COLOURS =
      Map.of(5L, "CMYK", 6L, "YCbCr", 8L, "Lab", 9L, "Lab", 10L, "Lab", 32803L, "camera raw");
  private static final Map<Long, String> OTHER_COMPRESSIONS =
      Map.of(34712L, "JPEG 2000", 34925L, "LZMA", 50000L, "Zstandard", 50001L, "WebP");

  private TiffReader() {}

  /** The indices of the directories that are pages. */
  static List<Integer> pages(FileInput in) throws IOException {
    List<Integer> pages = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    TiffDirectory directory = TiffDirectory.first(in);
    for (int index = 0; ; index++) {
      if ((directory.number(TiffTag.SUBFILE_TYPE, 0) & THUMBNAIL_OR_MASK) == 0) {
        pages.add(index);
      }
      if (directory.nextOffset() == 0) {
        return pages.isEmpty() ? List.of(0) : pages;
      }
      if (!seen.add(directory.nextOffset())) {
        throw ImageFault.damaged("its list of pages runs in a circle");
      }
      if (pages.size() >= ScanFolder.MAX_FRAMES || index > 4 * ScanFolder.MAX_FRAMES) {
        throw new ImageFault(
            "has more pages than the limit of " + ScanFolder.MAX_FRAMES,
            "Save one capture in each file.");
      }
      directory = directory.next();
    }
  }

  /** If the frame is wanted whole, the limits are lower. */
  static void read(FileInput in, int index, RowSink sink, boolean whole) throws IOException {
    TiffDirectory page = page(in, index);

    boolean forJdk = FAX_OR_JPEG.contains(page.number(TiffTag.COMPRESSION, 1));
    int orientation = (int) page.number(TiffTag.ORIENTATION, Orientation.UPRIGHT);
    boolean streams = !forJdk && Orientation.isUpright(orientation);
    SizeLimits.check(
        page.number(TiffTag.WIDTH, 0), page.number(TiffTag.HEIGHT, 0), whole || !streams);
    checkKind(page, forJdk);
    Optional<Resolution> resolution =
        Densities.ofUnit(
            page.fraction(TiffTag.X_RESOLUTION),
            page.fraction(TiffTag.Y_RESOLUTION),
            page.number(TiffTag.RESOLUTION_UNIT, 2) - 1);

    TiffLayout layout = TiffLayout.of(page, in.length());
    if (page.number(TiffTag.COMPRESSION, 1) == JPEG) {
      checkJpegBlocks(in, page, layout);
    }
    if (streams) {
      new TiffSamples(in, page, layout).read(resolution, sink);
      return;
    }
    GreyImage stored =
        forJdk
            ? JdkCodecs.grey(
                JdkCodecs.decode(in, "tiff", index, reader -> reader.read(index)), resolution)
            : WholeImage.of(rows -> new TiffSamples(in, page, layout).read(resolution, rows));
    sink.take(Orientation.upright(stored, orientation));
  }

  private static TiffDirectory page(FileInput in, int index) throws IOException {
    TiffDirectory page = TiffDirectory.first(in);
    for (int i = 0; i < index; i++) {
      page = page.next();
    }
    return page;
  }

  /** The JDK's TIFF reader drops its JPEG decoder's warnings, so each block is tried on its own. */
  private static void checkJpegBlocks(FileInput in, TiffDirectory page, TiffLayout layout)
      throws IOException {
    long[] tables = page.numbers(TiffTag.JPEG_TABLES);
    for (int block = 0; block < layout.blocksPerPlane() * layout.planes(); block++) {
      // Shared tables lose their end marker, and the block its start marker.
      ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
      for (int i = 0; i < tables.length - 2; i++) {
        jpeg.write((int) tables[i]);
      }
      int skipped = jpeg.size() > 0 ? 2 : 0;
      in.seek(layout.offsets()[block] + skipped);
      jpeg.write(in.readBytes(layout.byteCounts()[block] - skipped));
      try (MemoryCacheImageInputStream whole =
          new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg.toByteArray()))) {
        JdkCodecs.decode(whole, "jpeg", 0, reader -> reader.readRaster(0, null));
      }
    }
  }

  private static void checkKind(TiffDirectory page, boolean forJdk) throws IOException {
    long colour = page.number(TiffTag.PHOTOMETRIC, 1);
    long compression = page.number(TiffTag.COMPRESSION, 1);
    long bits = page.number(TiffTag.BITS, 1);
    long format = page.number(TiffTag.SAMPLE_FORMAT, 1);
    if (page.has(TiffTag.DNG_VERSION)) {
      throw ImageFault.unsupported("a camera raw file");
    }
    if (colour > 3 && !(forJdk && colour == 6)) {
      throw ImageFault.unsupported(
          "a TIFF in " + OTHER_COLOURS.getOrDefault(colour, "type " + colour) + " colour");
    }
    if (format != 1 && format != 4) {
      throw ImageFault.unsupported(
          "a TIFF of " + (format == 2 ? "signed" : "floating-point") + " samples");
    }
    if (bits < 1 || bits > (forJdk ? 8 : 16)) {
      throw ImageFault.unsupported("a " + bits + "-bit " + (forJdk ? "JPEG TIFF" : "TIFF"));
    }
    if (Arrays.stream(page.numbers(TiffTag.BITS)).anyMatch(other -> other != bits)) {
      throw ImageFault.unsupported("a TIFF whose channels differ in depth");
    }
    if (forJdk && page.isBig()) {
      throw ImageFault.unsupported("a BigTIFF with fax or JPEG compression");
    }
    if (!forJdk && !TiffBlocks.COMPRESSIONS.contains(compression)) {
      String name = OTHER_COMPRESSIONS.getOrDefault(compression, "type " + compression);
      throw ImageFault.unsupported("a TIFF with " + name + " compression");
    }
  }
}
