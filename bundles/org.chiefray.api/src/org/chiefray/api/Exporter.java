package org.chiefray.api;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Writes a calibration in another program's conventions. */
public interface Exporter extends Plugin {
  /**
   * One kind of file that a format has.
   *
   * @param endings in lower case and with their dots; the first is the usual one
   * @param holdsDistortion if not, the exporter is given a lens refitted without any
   */
  record FileType(List<String> endings, boolean holdsDistortion, boolean holdsPose) {
    /** Copies the list. */
    public FileType {
      endings = List.copyOf(endings);
    }
  }

  /**
   * What is to be saved.
   *
   * @param content of the file that the user named
   * @param beside by plain file name, other files for the same folder
   * @param notes whole sentences: how to load it, and in which units and axes
   */
  record Output(byte[] content, Map<String, byte[]> beside, List<String> notes) {
    /** Copies the collections. */
    public Output {
      beside = Map.copyOf(beside);
      notes = List.copyOf(notes);
    }

    /** One file of text, in UTF-8. */
    public static Output text(String content, String... notes) {
      return new Output(content.getBytes(StandardCharsets.UTF_8), Map.of(), List.of(notes));
    }
  }

  /** At least one. The first serves for a file whose ending is none of theirs. */
  List<FileType> fileTypes();

  /** Makes the content, and writes nothing. */
  Output export(ExportJob job, Settings settings, Progress progress);
}
