package org.chiefray.workflow.rig;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import org.chiefray.api.Beam;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Crossing;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.geometry.ConvexOutline;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.Header;
import org.chiefray.scans.Corrections;
import org.chiefray.scans.Floods;
import org.chiefray.scans.LightPatch;
import org.chiefray.scans.RawPatch;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Survey;
import org.chiefray.scans.ToneCurve;
import org.chiefray.scans.Window;
import org.chiefray.scans.checks.Exposure;
import org.chiefray.scans.merged.Tangle;
import org.chiefray.workflow.Coding;

/**
 * Recovers blobs that run together. It reads the frames once more, to find each blob by its
 * stripes; after that a blob is read like any other, from the part that no neighbour reaches.
 */
final class MergedBlobs {
  /** Stray light and a few touching blobs stay below this share of the light. */
  private static final double LEAST_MERGED_SHARE = 0.12;

  /** Past this share, what lies outside the merged regions is too little to calibrate from. */
  private static final double MOST_MERGED_SHARE = 0.6;

  /** Bounds the memory of the first reading, for each frame. */
  private static final double MOST_SAMPLES = 2e6;

  /** The crowding to advise. Blobs touch at one. */
  private static final double ROOMY = 0.85;

  /** Past this crowding, a blob has next to no stripes of its own. */
  private static final double HOPELESS = 2;

  private static final double LEAST_READ_SHARE = 0.3;

  /**
   * With so many separate blobs, a large lit region is more likely light that goes round the masks.
   */
  private static final int ENOUGH_SEPARATE = 60;

  /**
   * How far to keep from a neighbour's outline, in its radii: the first that leaves enough stripes.
   */
  private static final double[] CLEARANCES = {1.12, 1.06};

  private static final double ENOUGH_CROSSINGS_SHARE = 0.45;

  private final Survey survey;
  private final Optional<Tangle> tangle;
  private final String whiteName;

  private MergedBlobs(Survey survey, Optional<Tangle> tangle, String whiteName) {
    this.survey = survey;
    this.tangle = tangle;
    this.whiteName = whiteName;
  }

  /**
   * Does nothing if the blobs are separate.
   *
   * @throws ChiefrayException if most are merged and cannot be told apart
   */
  static MergedBlobs find(
      Survey survey, Floods floods, List<Frame> frames, Coding coding, Progress progress) {
    if (survey.mergedShare() < LEAST_MERGED_SHARE || Exposure.isDark(floods, survey)) {
      return new MergedBlobs(survey, Optional.empty(), floods.whiteName());
    }
    PatternSequence sequence = coding.sequence();
    Window window = litWindow(floods, survey);
    LightPatch all =
        Corrections.linearise(
                RawPatch.read(frames, sequence, floods, List.of(window), progress),
                sequence,
                ToneCurve.LINEAR,
                progress)
            .get(0);
    Optional<Tangle> tangle =
        Tangle.of(
                coding.decode(List.of(all), progress).get(0),
                all.light(sequence.indexOf(Pattern.Role.WHITE)),
                window,
                sequence.panel(),
                progress)
            .filter(
                found -> found.crowding() > ROOMY && found.spots().size() > survey.spots().size());
    if (tangle.isEmpty()
        && survey.mergedShare() > MOST_MERGED_SHARE
        && survey.spots().size() < ENOUGH_SEPARATE) {
      throw refusal(floods.whiteName(), tangle);
    }
    return new MergedBlobs(
        tangle
            .map(
                found ->
                    new Survey(
                        found.spots(), survey.mergedShare(), survey.contrast(), survey.noise()))
            .orElse(survey),
        tangle,
        floods.whiteName());
  }

  /** The survey, with the recovered blobs in place of those that it had. */
  Survey survey() {
    return survey;
  }

  /** A blob's decoding without the crossings that a neighbour's light may have moved. */
  Decoding alone(Spot spot, Window window, Decoding decoding) {
    List<ConvexOutline> others = tangle.map(found -> found.around(spot)).orElse(List.of());
    if (others.isEmpty()) {
      return decoding;
    }
    ConvexOutline own = new ConvexOutline(spot.outlineScanPx());
    List<Crossing> all =
        decoding.crossings().stream()
            .filter(crossing -> own.reach(window.toScan(crossing.patchPx())) < 1)
            .toList();
    double[] reaches =
        all.stream()
            .map(crossing -> window.toScan(crossing.patchPx()))
            .mapToDouble(
                scanPx ->
                    others.stream().mapToDouble(other -> other.reach(scanPx)).min().orElseThrow())
            .toArray();
    DoubleToLongFunction beyond =
        limit -> Arrays.stream(reaches).filter(reach -> reach > limit).count();
    double clearance =
        Arrays.stream(CLEARANCES)
            .filter(
                limit ->
                    beyond.applyAsLong(limit) >= ENOUGH_CROSSINGS_SHARE * beyond.applyAsLong(1))
            .findFirst()
            .orElse(1);
    return new Decoding(
        decoding.column(),
        decoding.row(),
        decoding.confidence(),
        IntStream.range(0, reaches.length)
            .filter(i -> reaches[i] > clearance)
            .mapToObj(all::get)
            .toList());
  }

  /**
   * A note if blobs were recovered.
   *
   * @throws ChiefrayException if too few of them could be read
   */
  Optional<String> judge(List<BlobRay> blobs) {
    List<Beam> beams =
        blobs.stream()
            .filter(blob -> blob.pinhole().isPresent())
            .flatMap(blob -> blob.beamScanPx().stream())
            .toList();
    if (beams.size() < LEAST_READ_SHARE * blobs.size()
        && (tangle.isPresent() || survey.mergedShare() > MOST_MERGED_SHARE)) {
      throw refusal(whiteName, tangle);
    }
    if (tangle.isEmpty()) {
      return Optional.empty();
    }
    if (beams.stream().anyMatch(beam -> beam.inside().isEmpty())) {
      throw new ChiefrayException(
          "The blobs in " + whiteName + " are merged, and this extractor needs them separate.",
          "Use --preset precise. " + advice(tangle));
    }
    return Optional.of(
        "The blobs are merged, so each ray rests on the part of its blob that no neighbour reaches. Separate blobs give a better result. "
            + advice(tangle));
  }

  private static ChiefrayException refusal(String whiteName, Optional<Tangle> tangle) {
    return new ChiefrayException(
        "The blobs in " + whiteName + " are merged and overlap too far to be told apart.",
        advice(tangle)
            + (tangle.isEmpty() ? " Also check that no light goes round the masks." : ""));
  }

  /** Crowding goes with the gap behind the masks over the scanner's distance. */
  private static String advice(Optional<Tangle> tangle) {
    double shrink = ROOMY / tangle.map(Tangle::crowding).orElse(HOPELESS);
    double gain = Math.max(0.2, tangle.map(Tangle::gain).orElse(1.0));
    return String.format(
        Locale.ROOT,
        "Move the scanner towards the masks until the gap is %d %% of what it is, or use masks with %.1f times the pitch.",
        5 * (int) (20 * shrink * gain / (1 + gain - shrink)),
        1 / shrink);
  }

  private static Window litWindow(Floods floods, Survey survey) {
    Window coarse = floods.whole(300);
    FloatImage light = floods.difference(coarse);
    int[] lit =
        IntStream.range(0, light.width() * light.height())
            .filter(i -> light.at(i % light.width(), i / light.width()) > 0.05 * survey.contrast())
            .toArray();
    IntSummaryStatistics xs = Arrays.stream(lit).map(i -> i % light.width()).summaryStatistics();
    IntSummaryStatistics ys = Arrays.stream(lit).map(i -> i / light.width()).summaryStatistics();
    int left = Math.max(0, xs.getMin() - 1);
    int top = Math.max(0, ys.getMin() - 1);
    int width = (Math.min(light.width(), xs.getMax() + 2) - left) * coarse.bin();
    int height = (Math.min(light.height(), ys.getMax() + 2) - top) * coarse.bin();
    int bin = (int) Math.ceil(Math.sqrt((double) width * height / MOST_SAMPLES));
    return new Window(left * coarse.bin(), top * coarse.bin(), width / bin, height / bin, bin);
  }

  /** The part of each frame to keep for each blob. */
  List<Window> windows(Header scan, int frames) {
    return tangle.isPresent()
        ? Spot.fineWindows(survey.spots(), scan, frames)
        : Spot.windows(survey.spots(), scan, frames);
  }
}
