package org.chiefray.api;

import java.util.List;

/** Turns frames into projector coordinates. */
public interface Decoder extends Plugin {
  /**
   * Decodes all patches of a capture at once, so that what one shows can help with another.
   *
   * @return a decoding for each patch, in order; one that cannot be read has no crossings
   * @throws ChiefrayException if this decoder does not read these patterns
   */
  List<Decoding> decode(
      PatternSequence sequence, List<Patch> patches, Settings settings, Progress progress);
}
