package org.chiefray.workflow.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.scans.Floods;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Window;

/** The windows in which frames are compared: one for each blob, or else the lit tiles of a grid. */
final class LitPlaces {
  private static final int TILED_SIDE = 1200;
  private static final int TILE = 48;
  private static final double LEAST_LIGHT = 0.01;
  private static final double CLIPPED = 0.98 * GreyImage.FULL_SCALE;

  /** One window, with what white and black show in it. */
  record Place(Window window, short[] black, Glimpse white, boolean clipped) {}

  /** A frame, reduced to the places. */
  record Sketch(Pattern shown, List<Glimpse> glimpses) {}

  private final List<Place> places;
  private final boolean blobs;

  private LitPlaces(List<Place> places, boolean blobs) {
    this.places = places;
    this.blobs = blobs;
  }

  static LitPlaces ofBlobs(Floods floods, List<Spot> spots) {
    return new LitPlaces(
        Spot.windows(spots, floods.white()).stream()
            .map(window -> place(window, floods, true))
            .filter(place -> place.white.mean() > 0)
            .toList(),
        true);
  }

  static LitPlaces ofTiles(Floods floods) {
    Window whole = floods.whole(TILED_SIDE);
    List<Place> tiles = new ArrayList<>();
    for (int y = 0; y + TILE <= whole.height(); y += TILE) {
      for (int x = 0; x + TILE <= whole.width(); x += TILE) {
        tiles.add(
            place(
                new Window(x * whole.bin(), y * whole.bin(), TILE, TILE, whole.bin()),
                floods,
                false));
      }
    }
    double least =
        Math.max(
            LEAST_LIGHT,
            0.3 * tiles.stream().mapToDouble(tile -> tile.white.mean()).max().orElse(0));
    return new LitPlaces(tiles.stream().filter(tile -> tile.white.mean() > least).toList(), false);
  }

  private static Place place(Window window, Floods floods, boolean slips) {
    short[] white = window.cut(floods.white());
    short[] black = window.cut(floods.black());
    long clipped =
        IntStream.range(0, white.length).filter(i -> (white[i] & 0xFFFF) > CLIPPED).count();
    return new Place(
        window, black, new Glimpse(window, white, black, slips), clipped > white.length / 20);
  }

  Sketch sketch(Pattern shown, GreyImage frame) {
    return new Sketch(
        shown,
        places.stream()
            .map(place -> new Glimpse(place.window, place.window.cut(frame), place.black, blobs))
            .toList());
  }

  int count() {
    return places.size();
  }

  Place get(int place) {
    return places.get(place);
  }

  boolean areBlobs() {
    return blobs;
  }

  double light(Sketch sketch, int place) {
    return sketch.glimpses.get(place).share(get(place).white);
  }

  boolean areAlike(Sketch one, Sketch other, int place) {
    return one.glimpses.get(place).isLike(other.glimpses.get(place), get(place).white);
  }

  boolean isTelling(Sketch sketch, int place) {
    return sketch.glimpses.get(place).isTelling(get(place).white, get(place).clipped);
  }

  /** The share of the places for which something holds; 0 if there are none. */
  double share(IntPredicate holds) {
    return IntStream.range(0, count()).filter(holds).count() / (double) Math.max(1, count());
  }
}
