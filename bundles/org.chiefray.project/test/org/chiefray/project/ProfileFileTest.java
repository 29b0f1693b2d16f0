package org.chiefray.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiefray.api.Point2;
import org.chiefray.files.Json;
import org.chiefray.profile.Hole;
import org.chiefray.profile.RigProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFileTest {
  /** As format 1 was released. Never change it. */
  private static final String FORMAT_1 =
      """
      {"format": 1, "pitch_mm": 5.0,
       "scanner": {"stretch": 0.003, "shear_rad": -6.5E-5, "std": 4.0E-6, "unevenness": 0.0},
       "hole_std_mm": 0.001,
       "masks": [{"holes": [[0, 0, 0.02639, 0.03431], [1, 0, 0.05, -0.06], [2, 0, -0.01, 0.07],
         [0, 1, 0.04, -0.02], [1, 1, 0.0, -0.03], [2, 1, -0.01, -0.03], [0, 2, -0.01, 0.03],
         [1, 2, -0.05, -0.05], [2, 2, 0.01, 0.0], [0, 3, 0.02, 0.02], [1, 3, -0.04, 0.01],
         [2, 3, 0.03, -0.02]]}]}
      """;

  @TempDir Path folder;

  private RigProfile read(String text) throws IOException {
    return ProfileFile.read(Files.writeString(folder.resolve("rig.json"), text));
  }

  @Test
  void formatOneOpensWholeAndIsWrittenBackTheSame() throws IOException {
    RigProfile profile = read(FORMAT_1);
    assertThat(profile.scanner()).isEqualTo(new RigProfile.Scanner(0.003, -6.5e-5, 4e-6, 0));
    assertThat(profile.masks().get(0))
        .hasSize(12)
        .startsWith(new Hole(0, 0, new Point2(0.02639, 0.03431)));
    assertThat(read(Json.text(ProfileFile.json(profile)))).isEqualTo(profile);
  }

  @Test
  void anImpossibleValueIsRefusedWithItsLine() {
    assertThatThrownBy(() -> read(FORMAT_1.replace("0.003", "0.3")))
        .hasMessageContainingAll("line 2", "scanner/stretch");
    assertThatThrownBy(() -> read(FORMAT_1.replace("[2, 3,", "[2, 3000000,")))
        .hasMessageContaining("line 7");
  }
}
