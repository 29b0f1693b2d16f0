package org.chiefray.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.chiefray.api.Exporter;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;

class MrcalExporterTest extends InstalledExporter {
  MrcalExporterTest() {
    super("mrcal");
  }

  @Override
  protected Function<Point3, Point2> load(
      Exporter.Output output, Exporter.FileType type, PanelSize panel) throws IOException {
    Exported file = new Exported(output.content());
    double[] k = file.after("'intrinsics'", file.text().contains("LENSMODEL_OPENCV5") ? 9 : 4);
    double[] rt = file.after("'rt_cam_ref'", 6);
    assertThat(file.after("'extrinsics'", 6)).isEqualTo(rt);
    Pose pose = Rotations.pose(Algebra.point(rt, 0), Algebra.point(rt, 3));
    return world ->
        new Intrinsics(k[0], k[1], k[2], k[3], Algebra.terms(k, 4)).project(pose.apply(world));
  }

  @Override
  protected Optional<String> nameIn(Exporter.Output output, Exporter.FileType type)
      throws IOException {
    return new Exported(output.content()).literalAfter("# Name: ");
  }
}
