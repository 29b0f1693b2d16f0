package org.chiefray.imaging.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.files.AtomicFiles;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.RowSink;

/**
 * One image in a file. Only TIFF holds more than one.
 *
 * @param index among all the file's images, thumbnails included
 * @param suffix what follows the file's name in a message; empty unless it has several pages
 */
public record ImagePage(Path file, int index, String suffix) implements Frame {
  private interface Reading<T> {
    T from(FileInput in, Format format) throws IOException;
  }

  /** The pages of a file, without thumbnails. No samples are read. */
  public static List<ImagePage> allOf(Path file) {
    List<Integer> indices =
        open(file, "", (in, format) -> format == Format.TIFF ? TiffReader.pages(in) : List.of(0));
    return IntStream.range(0, indices.size())
        .mapToObj(
            i -> new ImagePage(file, indices.get(i), indices.size() > 1 ? " page " + (i + 1) : ""))
        .toList();
  }

  /** Whether the file starts as an image in one of our formats does. */
  public static boolean isImage(Path file) {
    try {
      return open(file, "", (in, format) -> true);
    } catch (ChiefrayException e) {
      return false;
    }
  }

  @Override
  public String name() {
    return file.getFileName() + suffix;
  }

  @Override
  public GreyImage read() {
    return open(
        file,
        suffix,
        (in, format) ->
            switch (format) {
              case PNG -> PngReader.read(in);
              case TIFF -> WholeImage.of(sink -> TiffReader.read(in, index, sink, true));
              case PNM -> WholeImage.of(sink -> PnmReader.read(in, sink, true));
              case JPEG -> JpegReader.read(in);
              case BMP -> JdkCodecs.bmp(in);
            });
  }

  @Override
  public void read(RowSink sink) {
    open(
        file,
        suffix,
        (in, format) -> {
          switch (format) {
            case PNG -> PngRows.read(in, sink);
            case TIFF -> TiffReader.read(in, index, sink, false);
            case PNM -> PnmReader.read(in, sink, false);
            case JPEG -> sink.take(JpegReader.read(in));
            case BMP -> sink.take(JdkCodecs.bmp(in));
          }
          return format;
        });
  }

  private static <T> T open(Path file, String suffix, Reading<T> reading) {
    String name = file + suffix;
    // Opening a named pipe would wait for ever.
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new ChiefrayException(name + " is not a file.", "Give the path of an image.");
    }
    try (FileInput in = new FileInput(file)) {
      return reading.from(in, Format.of(in));
    } catch (ImageFault e) {
      throw e.about(name);
    } catch (EOFException e) {
      throw ImageFault.damaged("it is cut short").about(name);
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + name + ": " + AtomicFiles.reason(e) + ".",
          "Check the path, and that you may read the file.",
          e);
    } catch (OutOfMemoryError e) {
      throw SizeLimits.heapTooSmall().about(name);
    }
  }
}
