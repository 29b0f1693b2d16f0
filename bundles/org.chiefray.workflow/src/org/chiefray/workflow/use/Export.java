package org.chiefray.workflow.use;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.FloatMaps;
import org.chiefray.geometry.PinholeFit;
import org.chiefray.geometry.WarpMap;

/**
 * A finished export.
 *
 * @param files the named one first
 * @param refit the lens that was written instead, if the format holds no distortion or is to be
 *     warped
 * @param notes whole sentences: how to load the files, and what they leave out
 */
public record Export(List<Path> files, Optional<PinholeFit> refit, List<String> notes) {

  /** Copies the lists. */
  public Export {
    files = List.copyOf(files);
    notes = List.copyOf(notes);
  }

  /** Makes every file's content before it writes any. */
  public static Export run(ExportRequest request, Progress progress) {
    Path file = OutputFiles.checked(request.file(), request.inputs());
    Intrinsics lens = request.calibration().intrinsics();
    PanelSize panel = request.calibration().panel();
    Optional<PinholeFit> refit = refit(request);
    Intrinsics written = refit.map(PinholeFit::pinhole).orElse(lens);
    Exporter.Output output =
        request
            .exporter()
            .service()
            .export(
                new ExportJob(
                    request.name(),
                    panel,
                    written,
                    request.pose().filter(pose -> request.type().holdsPose()),
                    request.type(),
                    OutputFiles.stem(file)),
                request.exporter().settings(),
                progress);
    Map<Path, byte[]> contents = new LinkedHashMap<>(Map.of(file, output.content()));
    new TreeMap<>(output.beside())
        .forEach((name, content) -> contents.put(beside(request, name, content), content));
    request
        .warpMap()
        .ifPresent(
            map -> {
              OutputFiles.checked(
                  map,
                  Stream.concat(request.inputs().stream(), contents.keySet().stream()).toList());
              contents.put(map, warpMap(map, lens, written, panel, progress));
            });
    progress.checkCancelled();
    List<Path> files = List.copyOf(contents.keySet());
    // The named file comes last, so that it is there only when the others are.
    files.stream()
        .skip(1)
        .forEach(other -> AtomicFiles.write(other, Objects.requireNonNull(contents.get(other))));
    AtomicFiles.write(file, output.content());
    return new Export(
        files,
        refit,
        Stream.concat(output.notes().stream(), omissions(request, refit).stream()).toList());
  }

  private static Optional<PinholeFit> refit(ExportRequest request) {
    Intrinsics lens = request.calibration().intrinsics();
    PanelSize panel = request.calibration().panel();
    if (lens.distortion().equals(Distortion.NONE)) {
      return Optional.empty();
    }
    if (request.warpMap().isPresent()) {
      return Optional.of(PinholeFit.covering(lens, panel));
    }
    return request.type().holdsDistortion()
        ? Optional.empty()
        : Optional.of(PinholeFit.closest(lens, panel));
  }

  /**
   * A file whose name the format fixes may be somebody's own, such as a reconstruction's
   * images.txt.
   */
  private static Path beside(ExportRequest request, String name, byte[] content) {
    Path file =
        OutputFiles.checked(
            request.file().resolveSibling(name),
            Stream.concat(request.inputs().stream(), Stream.of(request.file())).toList());
    if (Files.exists(file)
        && !name.startsWith(OutputFiles.stem(request.file()) + "-")
        && !hasSameFirstLine(file, content)) {
      throw new ChiefrayException(
          "This format also writes " + file + ", which holds something else.",
          "Export to another folder.");
    }
    return file;
  }

  private static boolean hasSameFirstLine(Path file, byte[] content) {
    int length = new String(content, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
    try (InputStream in = Files.newInputStream(file)) {
      return length > 0 && Arrays.equals(in.readNBytes(length), Arrays.copyOf(content, length));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** An ST map: red runs from the left and green from the bottom, as texture coordinates do. */
  private static byte[] warpMap(
      Path file, Intrinsics lens, Intrinsics drawnWith, PanelSize panel, Progress progress) {
    String ending = OutputFiles.ending(file);
    if (!List.of(".exr", ".pfm").contains(ending)) {
      throw new ChiefrayException(
          file + " cannot hold a warp map.", "End its name with .exr or .pfm.");
    }
    float[] shares = WarpMap.of(lens, drawnWith, panel, progress);
    FloatMaps.Source source =
        (x, y, channel) ->
            switch (channel) {
              case 0 -> shares[2 * (y * panel.width() + x)];
              case 1 -> 1 - shares[2 * (y * panel.width() + x) + 1];
              default -> 0;
            };
    return ending.equals(".exr")
        ? FloatMaps.exr(panel.width(), panel.height(), source)
        : FloatMaps.pfm(panel.width(), panel.height(), source);
  }

  private static List<String> omissions(ExportRequest request, Optional<PinholeFit> refit) {
    List<String> notes = new ArrayList<>();
    if (!request.type().endings().contains(OutputFiles.ending(request.file()))) {
      notes.add("Its content is that of a " + request.type().endings().get(0) + " file.");
    }
    if (request.pose().isPresent() && !request.type().holdsPose()) {
      notes.add("This format has no place for the pose, so it was left out.");
    }
    refit.ifPresent(
        fit ->
            notes.add(
                String.format(
                    Locale.ROOT,
                    request.warpMap().isPresent()
                        ? "Pass every picture through the warp map. Without it, this camera misses by %.2f px RMS and %.2f px at worst."
                        : "This format has no lens distortion. The closest lens without any misses by %.2f px RMS and %.2f px at worst; a warp map (--warp) removes that.",
                    fit.rmsPx(),
                    fit.maxPx())));
    return notes;
  }
}
