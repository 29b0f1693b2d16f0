package org.chiefray.rig;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;

/** Writes a design: its figures, its drawing and its cutting files. */
public final class DesignFiles {
  private static final int FORMAT = 1;

  private DesignFiles() {}

  /** Returns the files. {@code design.json} is written last. */
  public static List<Path> write(RigDesign design, Path folder) {
    MaskSheet sheet = design.layout().sheet();
    Map<String, Drawing> drawings = new LinkedHashMap<>();
    drawings.put("layout.svg", LayoutDrawing.of(design));
    for (String ending : List.of(".svg", ".dxf")) {
      drawings.put("masks" + ending, Cutting.masks(sheet, 0));
      drawings.put("frames" + ending, Cutting.frames(sheet));
    }
    drawings.forEach((name, drawing) -> Cutting.write(drawing, folder.resolve(name)));
    AtomicFiles.write(folder.resolve("design.json"), Json.text(json(design)));
    return Stream.concat(drawings.keySet().stream(), Stream.of("design.json"))
        .map(folder::resolve)
        .toList();
  }

  /** The content of {@code design.json}. */
  public static ObjectNode json(RigDesign design) {
    DesignRequest request = design.request();
    RigLayout layout = design.layout();
    ObjectNode content = Json.object().put("format", FORMAT);
    ObjectNode projector =
        content
            .putObject("projector")
            .put("width", request.panel().width())
            .put("height", request.panel().height());
    put(projector, request.intrinsics())
        .put("pupil_mm", request.pupilMm())
        .put("focus_mm", request.settings().get(DesignRequest.FOCUS))
        .put("aim_degrees", request.aimDegrees());
    content.set(
        "masks",
        json(layout.sheet())
            .put("thickness_mm", design.thicknessMm())
            .put("distance_mm", layout.seamMm())
            .put("yaw_degrees", layout.yawDegrees()));
    Glass glass = layout.glass();
    content
        .putObject("scanner")
        .put("distance_mm", glass.distanceMm())
        .put("tilt_degrees", glass.tiltDegrees())
        .put("across_mm", glass.acrossMm())
        .put("down_mm", glass.downMm())
        .put("dpi", design.dpi());
    content.put("blobs", design.blobs()).put("fill", design.fill());
    ObjectNode prediction = content.putObject("prediction");
    predict(prediction.putObject("unmeasured"), design.forecast().unmeasured(), request);
    predict(prediction.putObject("measured"), design.forecast().measured(), request);
    predict(prediction.putObject("noise"), design.forecast().noise(), request);
    ObjectNode settings = content.putObject("settings");
    for (Parameter<?> parameter : DesignRequest.PARAMETERS) {
      settings.set(parameter.name(), Json.valueOf(request.settings().get(parameter)));
    }
    design.warnings().forEach(content.putArray("warnings")::add);
    return content;
  }

  /** One mask's dimensions. */
  public static ObjectNode json(MaskSheet sheet) {
    return Json.object()
        .put("columns", sheet.columns())
        .put("rows", sheet.rows())
        .put("pitch_mm", sheet.pitchMm())
        .put("hole_mm", sheet.holeMm())
        .put("margin_mm", sheet.seamMm())
        .put("width_mm", sheet.widthMm())
        .put("height_mm", sheet.heightMm());
  }

  private static void predict(ObjectNode node, Intrinsics std, DesignRequest request) {
    put(node.putObject("std"), std);
    node.put("focal_95_percent", Forecast.focalPercent(std, request.intrinsics()))
        .put("principal_point_95_px", Forecast.centrePx(std));
  }

  private static ObjectNode put(ObjectNode node, Intrinsics values) {
    return node.put("fx", values.fx())
        .put("fy", values.fy())
        .put("cx", values.cx())
        .put("cy", values.cy());
  }
}
