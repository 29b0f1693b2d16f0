package org.chiefray.workflow.rig;

import java.util.ArrayList;
import java.util.Arrays;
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
      List<Spot> spots,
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
    ToneCurve tone = Corrections.toneOf(reading.patches(), sequence);
    List<LightPatch> patches = Corrections.linearise(reading.patches(), sequence, tone, progress);
    double[] slips =
        Corrections.align(
            patches, sequence, whole.width() * whole.bin(), whole.height() * whole.bin(), progress);
    Corrections.evenOut(patches, sequence, progress);

    List<Decoding> decodings = coding.decode(patches, progress);
    List<BlobRay> blobs =
        label(
            Parallel.map(
                "Finding chief rays",
                patches.size(),
                progress,
                i -> extract(reading.spots().get(i), patches.get(i), decodings.get(i))));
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
  private Reading read(List<Frame> frames) {
    Floods floods = Floods.read(frames, coding.sequence(), progress);
    Survey survey = BlobFinder.survey(floods, progress);
    List<String> warnings = List.of();
    List<RawPatch> patches =
        RawPatch.read(
            frames,
            coding.sequence(),
            floods,
            Spot.windows(survey.spots(), floods.white()),
            progress);
    Window whole = floods.whole(PREVIEW_SIDE);
    return new Reading(
        survey.spots(),
        patches,
        floods.difference(whole),
        whole,
        floods.white().resolution(),
        warnings);
  }

  private BlobRay extract(Spot spot, LightPatch patch, Decoding decoding) {
    Window window = patch.window();
    Blob blob =
        new Blob(
            patch.light(coding.sequence().indexOf(Pattern.Role.WHITE)),
            spot.outlineScanPx().stream().map(window::toPatch).toList(),
            decoding);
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
