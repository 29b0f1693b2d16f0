package org.example.snapshot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.imageio.ImageIO;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;

/** Fetches one picture for each frame. */
record SnapshotSession(URL url, int channel, Duration timeout)
    implements AcquisitionDevice.Session {
  private static final int POLL_MS = 100;

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    progress.checkCancelled();
    // On a thread of its own, so that a silent camera cannot hold up a cancel.
    FutureTask<GreyImage> frame = new FutureTask<>(() -> grey(fetch()));
    Thread worker = new Thread(frame, "Snapshot");
    worker.setDaemon(true);
    worker.start();
    for (long waitedMs = 0; waitedMs < timeout.toMillis(); waitedMs += POLL_MS) {
      try {
        return frame.get(POLL_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        progress.checkCancelled();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted.");
      } catch (ExecutionException e) {
        throw failure(e.getCause().getMessage(), e);
      }
    }
    throw failure("no answer in " + timeout.toSeconds() + " s", null);
  }

  private BufferedImage fetch() throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    connection.setConnectTimeout((int) timeout.toMillis());
    connection.setReadTimeout((int) timeout.toMillis());
    try (InputStream in = connection.getInputStream()) {
      BufferedImage picture = ImageIO.read(in);
      if (picture == null || picture.getColorModel() instanceof IndexColorModel) {
        throw new IOException("it is not a grey or RGB picture");
      }
      return picture;
    }
  }

  /** From the raster, since getRGB would change the tone curve and drop bits. */
  private GreyImage grey(BufferedImage picture) {
    int band = picture.getColorModel().getNumColorComponents() == 1 ? 0 : channel;
    int bits = picture.getSampleModel().getSampleSize(band);
    int width = picture.getWidth();
    short[] samples = new short[width * picture.getHeight()];
    for (int i = 0; i < samples.length; i++) {
      long level = picture.getRaster().getSample(i % width, i / width, band);
      samples[i] = (short) (level * GreyImage.FULL_SCALE / ((1 << bits) - 1));
    }
    return new GreyImage(width, picture.getHeight(), bits, samples, Optional.empty());
  }

  private ChiefrayException failure(String why, Throwable cause) {
    return new ChiefrayException(
        "No picture came from " + url + ": " + why + ".", "Check the address in a browser.", cause);
  }

  @Override
  public void close() {
    // Nothing stays open between frames.
  }
}
