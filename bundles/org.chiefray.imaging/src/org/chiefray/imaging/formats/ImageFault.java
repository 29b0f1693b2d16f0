package org.chiefray.imaging.formats;

import java.io.IOException;
import org.chiefray.api.ChiefrayException;

/** What is wrong with an image, for whoever knows the file's name to put into a sentence. */
final class ImageFault extends IOException {
  private static final long serialVersionUID = 1L;

  private final String predicate;
  private final String nextStep;

  ImageFault(String predicate, String nextStep) {
    super(predicate);
    this.predicate = predicate;
    this.nextStep = nextStep;
  }

  static ImageFault damaged(String how) {
    return new ImageFault("is damaged: " + how, "Copy or scan it again.");
  }

  static ImageFault unsupported(String kind) {
    return new ImageFault(
        "is " + kind + ", which Chiefray does not read",
        "Save it as grey or RGB PNG or TIFF, with 8 or 16 bits.");
  }

  ChiefrayException about(String name) {
    return new ChiefrayException(name + " " + predicate + ".", nextStep, this);
  }
}
