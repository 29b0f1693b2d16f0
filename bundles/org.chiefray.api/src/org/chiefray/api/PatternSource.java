package org.chiefray.api;

/** Makes the images to project. */
public interface PatternSource extends Plugin {
  /** The same panel and settings always give the same sequence. */
  PatternSequence sequence(PanelSize panel, Settings settings);

  /** The id of the {@link Decoder} that reads these patterns unless the user names another. */
  String decoderId();
}
