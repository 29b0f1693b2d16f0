package org.chiefray.export;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.ExportJob;
import org.chiefray.api.Pose;
import org.chiefray.files.Markup;

/** The index of an MPCDI archive. The two versions spell some names differently. */
final class MpcdiXml {
  static final String GEOMETRY = "geometry.pfm";
  static final String DISTORTION = "distortion.pfm";
  static final String ALPHA = "alpha.png";

  private static final String TEMPLATE =
      """
        <?xml version="1.0" encoding="UTF-8"?>
        <MPCDI profile="sl" %1$s date="%2$s" version="%3$s">
          <display>
            <buffer id="0" %4$s>
              <region id="%5$s" x="0.0" y="0.0" %6$s %4$s>
                <frustum>
        %7$s        </frustum>
                <coordinateFrame>
        %8$s        </coordinateFrame>
              </region>
            </buffer>
          </display>
          <files>
            <fileset region="%5$s">
              <geometryWarpFile>
                <path>%9$s</path>
                <geometricUnit>%10$s</geometricUnit>
                <interpolation>linear</interpolation>
                <%11$s>floorCenter</%11$s>
              </geometryWarpFile>
              <alphaMap>
                <path>%12$s</path>
                <componentDepth>1</componentDepth>
                <bitDepth>8</bitDepth>
                <gammaEmbedded>2.2</gammaEmbedded>
              </alphaMap>
              <distortionMap>
                <path>%13$s</path>
              </distortionMap>
            </fileset>
          </files>
        </MPCDI>
        """;

  private MpcdiXml() {}

  static String of(ExportJob job, Window window, Pose eye, Unit unit, String version) {
    boolean first = version.equals("1.0");
    Heading heading = Heading.of(eye);
    String size =
        (first ? "Xresolution=\"%s\" Yresolution=\"%s\"" : "xResolution=\"%s\" yResolution=\"%s\"")
            .formatted(job.panel().width(), job.panel().height());
    String frustum =
        elements(
            "yaw pitch roll rightAngle leftAngle upAngle downAngle",
            heading.yaw(),
            heading.pitch(),
            heading.roll(),
            degrees(window.right()),
            degrees(window.left()),
            degrees(window.top()),
            degrees(window.bottom()));
    // The axes about which a right-handed turn is to the right, up and clockwise.
    String frame =
        elements(
            "posx posy posz yawx yawy yawz pitchx pitchy pitchz rollx rolly rollz",
            eye.originMm().x(),
            eye.originMm().y(),
            eye.originMm().z(),
            0,
            -1,
            0,
            1,
            0,
            0,
            0,
            0,
            -1);
    return TEMPLATE.formatted(
        first ? "level=\"1\"" : "geometry=\"1\" color=\"1\"",
        LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT)),
        version,
        size,
        Markup.escaped(job.name()),
        first ? "xsize=\"1.0\" ysize=\"1.0\"" : "xSize=\"1.0\" ySize=\"1.0\"",
        frustum,
        frame,
        GEOMETRY,
        unit.symbol(),
        first ? "originof3DData" : "originOf3DData",
        ALPHA,
        DISTORTION);
  }

  private static String elements(String names, double... values) {
    String[] tags = names.split(" ");
    return IntStream.range(0, tags.length)
        .mapToObj(
            i -> "          <%1$s>%2$s</%1$s>\n".formatted(tags[i], Literals.number(values[i])))
        .collect(Collectors.joining());
  }

  private static double degrees(double tangent) {
    return Math.toDegrees(Math.atan(tangent));
  }
}
