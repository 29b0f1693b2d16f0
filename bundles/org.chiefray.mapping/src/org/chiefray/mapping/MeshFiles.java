package org.chiefray.mapping;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.Characters;

/** Reads OBJ, PLY and STL files. */
public final class MeshFiles {
  static final String EXPORT_AGAIN = "Export the mesh again, as OBJ, PLY or STL of at most 128 MB.";

  private MeshFiles() {}

  /**
   * Reads a mesh with the colours of its file, or else with a colour ramp.
   *
   * @param mmPerUnit the length of the file's unit
   * @param texture an image to use in place of the file's colours
   * @throws ChiefrayException naming the file, if it is damaged or past the limits
   */
  public static Model read(Path file, double mmPerUnit, Optional<Path> texture, Progress progress) {
    MeshBuilder builder = new MeshBuilder(file, mmPerUnit, progress);
    String name = file.toString().toLowerCase(Locale.ROOT);
    try {
      switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "obj" -> ObjFile.read(file, builder);
        case "ply" -> PlyFile.read(file, builder);
        case "stl" -> StlFile.read(file, builder);
        default ->
            throw new ChiefrayException(
                file + " does not end in .obj, .ply or .stl.", EXPORT_AGAIN);
      }
    } catch (CancellationException | ChiefrayException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report a damaged file by all kinds of exception.
      String reason =
          e instanceof NoSuchElementException || e instanceof BufferUnderflowException
              ? "it ends too early, or a line lacks a value"
              : Characters.quoted(String.valueOf(e.getMessage()));
      throw builder.damaged(reason, e);
    }
    return builder.build(texture);
  }
}
