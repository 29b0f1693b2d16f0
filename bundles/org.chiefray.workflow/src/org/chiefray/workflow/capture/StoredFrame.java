package org.chiefray.workflow.capture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;

/**
 * A frame that a capture has finished.
 *
 * @param index its place in the pattern sequence
 * @param file its name in the capture's folder
 * @param shows the pattern's name
 * @param sha256 the file's checksum, in hexadecimal
 */
public record StoredFrame(int index, String file, String shows, String sha256) {
  /** Whether the file is there, and as it was written. */
  boolean isIntactIn(Path folder) {
    Path path = folder.resolve(file);
    return Files.isRegularFile(path) && checksum(path).equals(sha256);
  }

  static String checksum(Path file) {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + file + ": " + AtomicFiles.reason(e) + ".",
          "Check the file and its disk.",
          e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
