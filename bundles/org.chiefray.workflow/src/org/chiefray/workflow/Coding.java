package org.chiefray.workflow;

import java.util.List;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Decoder;
import org.chiefray.api.Decoding;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Patch;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;

/** The patterns that a set of frames was taken under, and the decoder that reads them. */
public record Coding(
    Configured<PatternSource> source, PatternSequence sequence, Configured<Decoder> decoder) {
  /** The pattern source that is used unless another is named. */
  public static final String DEFAULT_PATTERNS = "gray";

  /** For the patterns that a recipe names, or else the default ones. */
  public static Coding of(PanelSize panel, Recipe recipe, Services services) {
    Recipe named = recipe.orElse(ServiceKind.PATTERN_SOURCE, DEFAULT_PATTERNS);
    Configured<PatternSource> source = named.configure(PatternSource.class, services);
    Configured<Decoder> decoder =
        named
            .orElse(ServiceKind.DECODER, source.service().decoderId())
            .configure(Decoder.class, services);
    return new Coding(source, source.service().sequence(panel, source.settings()), decoder);
  }

  /**
   * For the patterns that a recipe names, or else the only ones with this many frames.
   *
   * @param place where the frames are, for the message
   */
  public static Coding ofFrames(
      List<Frame> frames, String place, PanelSize panel, Recipe recipe, Services services) {
    List<Coding> candidates =
        recipe.serviceId(ServiceKind.PATTERN_SOURCE).isPresent()
            ? List.of(of(panel, recipe, services))
            : services.all(PatternSource.class).stream()
                .map(
                    source ->
                        of(panel, recipe.with(ServiceKind.PATTERN_SOURCE, source.id()), services))
                .toList();
    List<Coding> fitting =
        candidates.stream().filter(coding -> coding.sequence.size() == frames.size()).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (fitting.isEmpty()) {
      throw FrameCount.refusal(frames, place, candidates);
    }
    throw new ChiefrayException(
        place
            + " holds "
            + frames.size()
            + " frames, as do the patterns "
            + fitting.stream()
                .map(coding -> coding.source.service().id())
                .collect(Collectors.joining(" and "))
            + ".",
        "Name the ones that were projected with --patterns.");
  }

  /** Decodes patches of these frames. */
  public List<Decoding> decode(List<? extends Patch> patches, Progress progress) {
    return decoder
        .service()
        .decode(sequence, List.<Patch>copyOf(patches), decoder.settings(), progress);
  }
}
