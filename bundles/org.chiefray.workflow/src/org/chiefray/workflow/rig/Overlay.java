package org.chiefray.workflow.rig;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Point2;
import org.chiefray.geometry.Statistics;
import org.chiefray.lib.opencv.OpenCv;
import org.chiefray.scans.Spot;
import org.chiefray.scans.Window;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/**
 * The white scan, reduced, with each blob ringed by its status. Shape tells them apart as well as
 * colour.
 */
final class Overlay {
  private static final int LEGEND_HEIGHT = 44;
  private static final double RING_GROWTH = 1.06;

  private final Mat canvas;

  private Overlay(Mat canvas) {
    this.canvas = canvas;
  }

  static byte[] png(RigCalibration result) {
    OpenCv.load();
    Mat canvas = background(result.rays().preview());
    MatOfByte encoded = new MatOfByte();
    try {
      new Overlay(canvas).draw(result);
      Imgcodecs.imencode(".png", canvas, encoded);
      return encoded.toArray();
    } finally {
      canvas.release();
      encoded.release();
    }
  }

  private static Mat background(FloatImage preview) {
    float[] light = preview.toArray();
    double peak =
        Statistics.quantile(
            IntStream.iterate(0, i -> i < light.length, i -> i + 37)
                .mapToDouble(i -> light[i])
                .toArray(),
            0.999);
    byte[] greys = new byte[light.length];
    for (int i = 0; i < greys.length; i++) {
      // The root lifts dim blobs, which are the ones to look at.
      greys[i] = (byte) (220 * Math.sqrt(Math.max(0, Math.min(1, light[i] / peak))));
    }
    Mat canvas = Mat.zeros(preview.height() + LEGEND_HEIGHT, preview.width(), CvType.CV_8UC1);
    canvas.put(0, 0, greys);
    Imgproc.cvtColor(canvas, canvas, Imgproc.COLOR_GRAY2BGR);
    return canvas;
  }

  private void draw(RigCalibration result) {
    List<RigCalibration.Status> statuses = result.statuses();
    Window window = result.rays().previewWindow();
    for (int i = 0; i < statuses.size(); i++) {
      Spot spot = result.rays().blobs().get(i).spot();
      Point2 middle = window.toPatch(spot.middleScanPx());
      mark(
          statuses.get(i),
          middle,
          spot.outlineScanPx().stream()
              .map(corner -> middle.plus(window.toPatch(corner).minus(middle).times(RING_GROWTH)))
              .toList());
    }
    double cellWidth = Math.min(230, canvas.cols() / 4.0);
    for (RigCalibration.Status status : RigCalibration.Status.values()) {
      Point2 middle =
          new Point2(22 + cellWidth * status.ordinal(), canvas.rows() - LEGEND_HEIGHT / 2.0);
      mark(
          status,
          middle,
          IntStream.range(0, 24)
              .mapToObj(
                  i ->
                      middle.plus(
                          new Point2(Math.cos(i * Math.PI / 12), Math.sin(i * Math.PI / 12))
                              .times(13)))
              .toList());
      String text = Collections.frequency(statuses, status) + " " + RigResultFiles.word(status);
      Imgproc.putText(
          canvas,
          text,
          point(middle.plus(new Point2(20, 6))),
          Imgproc.FONT_HERSHEY_SIMPLEX,
          cellWidth / 360,
          Scalar.all(255),
          1,
          Imgproc.LINE_AA);
    }
  }

  private void mark(RigCalibration.Status status, Point2 middle, List<Point2> ring) {
    Scalar blueGreenRed =
        switch (status) {
          case INLIER -> new Scalar(115, 200, 0);
          case OUTLIER -> new Scalar(40, 60, 255);
          case UNDECODED -> new Scalar(233, 160, 60);
          case UNLABELLED -> new Scalar(0, 210, 255);
        };
    for (int i = 0; i < ring.size(); i++) {
      line(ring.get(i), ring.get((i + 1) % ring.size()), blueGreenRed);
    }
    double arm = 0.65 * ring.stream().mapToDouble(middle::distanceTo).average().orElse(0);
    List<Point2> strokes =
        switch (status) {
          case INLIER -> List.of();
          case OUTLIER -> List.of(new Point2(arm, arm), new Point2(arm, -arm));
          case UNDECODED -> List.of(new Point2(arm, -arm));
          case UNLABELLED -> List.of(new Point2(arm, 0));
        };
    strokes.forEach(stroke -> line(middle.minus(stroke), middle.plus(stroke), blueGreenRed));
  }

  private void line(Point2 from, Point2 to, Scalar colour) {
    Imgproc.line(canvas, point(from), point(to), colour, 2, Imgproc.LINE_AA);
  }

  private static Point point(Point2 place) {
    return new Point(Math.round(place.x()), Math.round(place.y()));
  }
}
