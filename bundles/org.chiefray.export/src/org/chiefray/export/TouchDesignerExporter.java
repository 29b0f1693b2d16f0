package org.chiefray.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Exporter;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/**
 * Tables of four by four for a Camera COMP's matrix parameters, with the translation in the last
 * column.
 */
@Component(service = Exporter.class)
public final class TouchDesignerExporter implements Exporter {
  @Override
  public String id() {
    return "touchdesigner";
  }

  @Override
  public String label() {
    return "TouchDesigner matrices for Table DATs";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Scene.parameters(Unit.METRES_FIRST);
  }

  @Override
  public List<FileType> fileTypes() {
    return List.of(new FileType(List.of(".tsv", ".txt"), false, true));
  }

  @Override
  public Output export(ExportJob job, Settings settings, Progress progress) {
    Scene scene = Scene.of(settings, Unit.METRES_FIRST);
    byte[] projection = table(Window.of(job).projection(scene));
    String loading =
        "Load it in a Table DAT, set the Camera COMP's projection to Custom Projection Matrix, and give it the DAT (projmatrixop).";
    String poseFile = job.fileStem() + "-pose.tsv";
    return scene
        .eyeToWorld(job)
        .map(
            eye ->
                new Output(
                    projection,
                    Map.of(poseFile, table(Matrices.homogeneous(eye))),
                    List.of(
                        loading,
                        "Give the pose's table to its Pre-Xform page (xformmatrixop), and zero its own transform.",
                        scene.unit().note())))
        .orElse(new Output(projection, Map.of(), List.of(loading)));
  }

  private static byte[] table(double[] matrix) {
    return (Literals.rows("%s", "\t", 4, matrix) + "\n").getBytes(StandardCharsets.US_ASCII);
  }
}
