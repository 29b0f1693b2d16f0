package org.chiefray.workflow.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Resolution;
import org.chiefray.imaging.Frame;
import org.chiefray.scans.Alignment;
import org.chiefray.scans.BlobFinder;
import org.chiefray.scans.Corrections;
import org.chiefray.scans.Floods;
import org.chiefray.scans.LightPatch;
import org.chiefray.scans.Parallel;
import org.chiefray.scans.RawPatch;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Survey;
import org.chiefray.scans.ToneCurve;
import org.chiefray.scans.Window;
import org.chiefray.scans.checks.Exposure;
import org.chiefray.scans.checks.FloodSearch;
import org.chiefray.scans.checks.FrameChecks;
import org.chiefray.scans.checks.MaskCount;
import org.chiefray.scans.checks.PanelFit;
import org.chiefray.scans.lattice.Labelling;
import org.chiefray.scans.lattice.Pinhole;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;

/** From frames to labelled rays: the slow half of a calibration. */
public final class RayFinder {
  private static final int PREVIEW_SIDE = 1800;

  private final Coding coding;
  private final Configured<ChiefRayExtractor> extractor;
  private final Progress progress;

  /** What is kept once the frames have been read. */
  private record Reading(
      List<String> names,
      MergedBlobs merged,
      double[] clippedShares,
      List<RawPatch> patches,
      FloatImage preview,
      Window whole,
      Optional<Resolution> resolution,
      List<String> warnings) {}

  public RayFinder(Coding coding, Configured<ChiefRayExtractor> extractor, Progress progress) {
    this.coding = coding;
    this.extractor = extractor;
    this.progress = progress;
  }

  /** Reads each frame once. There must be one for each pattern. */
  public FoundRays find(List<Frame> frames) {
    PatternSequence sequence = coding.sequence();
    Reading reading = read(frames);
    List<String> warnings = new ArrayList<>(reading.warnings());
    Window whole = reading.whole();
    ToneCurve tone =
        Corrections.toneOf(
            Exposure.unclipped(reading.patches(), reading.clippedShares()), sequence);
    List<LightPatch> patches = Corrections.linearise(reading.patches(), sequence, tone, progress);
    Alignment alignment =
        Alignment.measure(
            patches, sequence, whole.width() * whole.bin(), whole.height() * whole.bin(), progress);
    FrameChecks checks =
        new FrameChecks(
            sequence, reading.names(), Exposure.unclipped(patches, reading.clippedShares()));
    checks.beforeAligning(alignment);
    double[] slips = alignment.apply(patches, progress);
    warnings.addAll(checks.afterAligning(reading.merged().survey().mergedShare()));
    Corrections.evenOut(patches, sequence, progress);

    List<Decoding> decodings = coding.decode(patches, progress);
    List<BlobRay> blobs =
        label(
            Parallel.map(
                "Finding chief rays",
                patches.size(),
                progress,
                i -> extract(reading.merged(), i, patches.get(i), decodings.get(i))));
    reading.merged().judge(blobs).ifPresent(warnings::add);
    PanelFit.check(sequence, reading.names(), blobs.stream().map(BlobRay::blob).toList());
    warnings.addAll(
        MaskCount.check(
            reading.names().get(sequence.indexOf(Pattern.Role.WHITE)),
            blobs.size(),
            (int) blobs.stream().filter(blob -> blob.beamScanPx().isPresent()).count(),
            blobs.stream().flatMap(blob -> blob.pinhole().stream()).toList()));
    return new FoundRays(
        sequence.panel(),
        blobs,
        reading.preview(),
        whole,
        reading.resolution(),
        new ScannerFaults(tone, Arrays.stream(slips).max().orElse(0)),
        List.of(coding.source(), coding.decoder(), extractor),
        warnings);
  }

  /** Its own method, so that the full-size white and black frames are let go afterwards. */
  private Reading read(List<Frame> given) {
    PatternSequence sequence = coding.sequence();
    List<Frame> frames = new ArrayList<>(given);
    List<String> warnings = new ArrayList<>();
    frames.forEach(frame -> warnings.addAll(frame.notes()));
    Floods floods = Floods.readReduced(frames, sequence, progress);
    Survey survey = BlobFinder.survey(floods, progress);
    if (survey.contrast() < 0) {
      floods = floods.exchanged();
      survey = BlobFinder.survey(floods, progress);
      Collections.swap(
          frames, sequence.indexOf(Pattern.Role.WHITE), sequence.indexOf(Pattern.Role.BLACK));
      warnings.add(
          "White and black were swapped: "
              + floods.whiteName()
              + " was taken as white and "
              + floods.blackName()
              + " as black.");
    }
    if (Exposure.isDark(floods, survey) || survey.spots().isEmpty()) {
      FloodSearch.refuseMisplaced(frames, sequence, progress);
    }
    MergedBlobs merged = MergedBlobs.find(survey, floods, frames, coding, progress);
    survey = merged.survey();
    warnings.addAll(Exposure.check(floods, survey));
    List<RawPatch> patches =
        RawPatch.read(
            frames, sequence, floods, merged.windows(floods.scan(), frames.size()), progress);
    Window whole = floods.whole(PREVIEW_SIDE);
    return new Reading(
        frames.stream().map(Frame::name).toList(),
        merged,
        Exposure.clippedShares(floods, survey.spots()),
        patches,
        floods.difference(whole),
        whole,
        floods.scan().resolution(),
        warnings);
  }

  private BlobRay extract(MergedBlobs merged, int index, LightPatch patch, Decoding decoding) {
    Spot spot = merged.survey().spots().get(index);
    Window window = patch.window();
    Blob blob =
        new Blob(
            patch.light(coding.sequence().indexOf(Pattern.Role.WHITE)),
            spot.outlineScanPx().stream().map(window::toPatch).toList(),
            merged.alone(spot, window, decoding));
    Optional<Beam> beam =
        extractor.service().extract(blob, coding.sequence().panel(), extractor.settings());
    return new BlobRay(
        spot, window, blob, beam.map(found -> found.landingIn(window::toScan)), Optional.empty());
  }

  private List<BlobRay> label(List<BlobRay> blobs) {
    List<Point2> pixels =
        blobs.stream()
            .flatMap(blob -> blob.beamScanPx().stream())
            .map(beam -> beam.chief().projectorPx())
            .toList();
    Iterator<Optional<Pinhole>> labels = Labelling.label(pixels, progress).iterator();
    List<BlobRay> labelled = new ArrayList<>();
    for (BlobRay blob : blobs) {
      labelled.add(
          blob.beamScanPx().isEmpty()
              ? blob
              : new BlobRay(
                  blob.spot(), blob.window(), blob.blob(), blob.beamScanPx(), labels.next()));
    }
    return labelled;
  }
}
