package org.chiefray.mapping;

import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.ColourImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pose;

/**
 * Draws the projector's view of a model: each pixel gets the colour of the nearest surface that its
 * ray meets. It keeps its buffers between frames, so use it from one thread at a time.
 */
public final class Renderer {
  private static final int MAX_MEGAPIXELS = 40;
  private static final int BANDS = Math.min(8, Runtime.getRuntime().availableProcessors());

  private final Model model;
  private final double focalPx;
  private final PixelRays rays;
  private final PlacedVertices vertices;
  private final Footprints footprints;
  private final Surfaces surfaces;

  public Renderer(PanelSize panel, Intrinsics intrinsics, Model model) {
    if (panel.width() * panel.height() > MAX_MEGAPIXELS * 1_000_000) {
      throw new ChiefrayException(
          "A projector of "
              + panel
              + " is above mapping's limit of "
              + MAX_MEGAPIXELS
              + " megapixels.",
          "Check the size in the calibration.");
    }
    this.model = model;
    focalPx = Math.sqrt(intrinsics.fx() * intrinsics.fy());
    rays = new PixelRays(panel, intrinsics);
    vertices = new PlacedVertices(model.mesh(), intrinsics, rays.field);
    footprints = new Footprints(model.mesh(), vertices, rays);
    surfaces = new Surfaces(rays);
  }

  /** The pixels that stay black, because the distortion model folds over before it reaches them. */
  public long pixelsWithoutRay() {
    return IntStream.range(0, rays.width * rays.height)
        .filter(pixel -> !rays.hasRay(pixel))
        .count();
  }

  /** The image that lights the model, given its pose in the projector's frame. */
  public ColourImage draw(Pose object) {
    vertices.place(object);
    inBands(0, model.mesh().triangleCount(), footprints::find);
    int[] pixels = new int[rays.width * rays.height];
    inBands(
        footprints.firstRow(),
        footprints.endRow(),
        (top, end) -> {
          surfaces.clear(top, end);
          // Only the depth test hides a face, but it is quick to do so once the outer ones are
          // drawn.
          rasterise(Footprints.OUTER_FACE, top, end - 1);
          rasterise(Footprints.INNER_FACE, top, end - 1);
          surfaces.shade(top, end, model.paint(), focalPx, pixels);
        });
    return new ColourImage(rays.width, rays.height, pixels);
  }

  private void rasterise(byte face, int firstRow, int lastRow) {
    Mesh mesh = model.mesh();
    TriangleEdges edges = new TriangleEdges();
    PixelRays.Window window = new PixelRays.Window();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (footprints.clip(triangle, face, firstRow, lastRow, window)) {
        int a = mesh.corner(triangle, 0);
        int b = mesh.corner(triangle, 1);
        int c = mesh.corner(triangle, 2);
        if (!(face == Footprints.INNER_FACE
                && surfaces.hide(window, vertices.leastDepthMm(a, b, c)))
            && edges.set(vertices, a, b, c)) {
          surfaces.add(triangle, edges, window);
        }
      }
    }
  }

  private interface Band {
    void run(int from, int end);
  }

  private static void inBands(int from, int end, Band work) {
    int size = Math.max(0, end - from);
    IntStream.range(0, size > 0 ? BANDS : 0)
        .parallel()
        .forEach(band -> work.run(from + size * band / BANDS, from + size * (band + 1) / BANDS));
  }
}
