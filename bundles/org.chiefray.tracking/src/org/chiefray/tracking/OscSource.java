package org.chiefray.tracking;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Waiting;
import org.osgi.service.component.annotations.Component;

/** Live poses, as Open Sound Control messages over UDP. */
@Component(service = PoseSource.class)
public final class OscSource implements PoseSource {
  private static final Parameter<String> HOST =
      Parameter.text(
          "host", "127.0.0.1", "The interface to listen on; 0.0.0.0 lets any computer send poses");
  private static final Parameter<Integer> PORT =
      Parameter.integer("port", 9000, 1, 65_535, "", "The UDP port to listen on");
  private static final Parameter<String> ADDRESS =
      Parameter.text("address", "/pose", "The OSC address of the pose messages");
  private static final Parameter<String> FIELDS =
      Parameter.text(
          "fields",
          String.join(" ", TrackerPose.NAMES),
          "The arguments in order; there may also be body, tracked, and _ to skip one");
  private static final Parameter<String> BODY =
      Parameter.text("body", "", "The number or name that the field body must have");
  private static final Parameter<Double> TIMEOUT =
      Parameter.number(
          "timeout", 0.1, 0.001, 86_400, "s", "With no pose for this long, tracking is lost");

  @Override
  public String id() {
    return "osc";
  }

  @Override
  public String label() {
    return "Live poses over OSC";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(HOST, PORT, ADDRESS, FIELDS, BODY, TrackerPose.UNIT, TIMEOUT);
  }

  @Override
  public Session open(Settings settings, Progress progress) {
    OscPoses poses =
        new OscPoses(
            settings.get(ADDRESS).strip(),
            settings.get(FIELDS),
            settings.get(BODY).strip(),
            TrackerPose.mmPerUnit(settings));
    String host = settings.get(HOST).strip();
    try {
      // An empty name gives loopback.
      DatagramSocket socket = new DatagramSocket(settings.get(PORT), InetAddress.getByName(host));
      OscSession session = new OscSession(socket, poses, (long) (settings.get(TIMEOUT) * 1e9));
      Waiting.background(session::listen).start();
      return session;
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot listen on "
              + host
              + ", port "
              + settings.get(PORT)
              + ": "
              + AtomicFiles.reason(e)
              + ".",
          "Set osc.port to a free port, and osc.host to an address of this computer.",
          e);
    }
  }
}
