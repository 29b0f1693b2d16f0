package org.chiefray.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.ColourImage;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point3;
import org.chiefray.api.Progress;
import org.chiefray.files.ScratchFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MeshFilesTest {
  private static final String SQUARE = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n";
  private static final int[] QUARTERS = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFF00};

  private ScratchFolder folder;

  /** The ways to save a list of triangles. */
  enum Form {
    OBJ,
    STL_TEXT,
    STL_BINARY,
    PLY_TEXT,
    PLY_LITTLE,
    PLY_BIG;

    String name(String stem) {
      return stem + "." + name().substring(0, 3);
    }

    byte[] bytes(float[] xyz) {
      int count = xyz.length / 9;
      ByteBuffer out =
          ByteBuffer.allocate(1000 + 400 * count)
              .order(this == PLY_BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      Consumer<String> text = words -> out.put(words.getBytes(StandardCharsets.US_ASCII));
      IntFunction<String> vertex =
          v -> xyz[3 * v] + " " + xyz[3 * v + 1] + " " + xyz[3 * v + 2] + "\n";
      if (this == OBJ) {
        IntStream.range(0, count)
            .forEach(
                t ->
                    text.accept(
                        "v "
                            + vertex.apply(3 * t)
                            + "v "
                            + vertex.apply(3 * t + 1)
                            + "v "
                            + vertex.apply(3 * t + 2)
                            + "f -3 -2 -1 # last\n"));
      } else if (this == STL_TEXT) {
        IntStream.range(0, count)
            .forEach(
                t ->
                    text.accept(
                        "solid a part\nfacet normal nan nan nan\nouter loop\nvertex "
                            + vertex.apply(3 * t)
                            + "vertex "
                            + vertex.apply(3 * t + 1)
                            + "vertex "
                            + vertex.apply(3 * t + 2)
                            + "endloop\nendfacet\nendsolid a part\n"));
      } else if (this == STL_BINARY) {
        text.accept(String.format("%-80s", "solid, though binary"));
        out.putInt(count);
        for (int t = 0; t < count; t++) {
          out.put(new byte[12]).asFloatBuffer().put(xyz, 9 * t, 9);
          out.position(out.position() + 38);
        }
      } else {
        text.accept(
            "ply\nformat "
                + (this == PLY_TEXT
                    ? "ascii"
                    : this == PLY_BIG ? "binary_big_endian" : "binary_little_endian")
                + " 1.0\nelement vertex "
                + 3 * count
                + "\nproperty float x\nproperty float y\nproperty float32 z\nelement face "
                + count
                + "\nproperty list uchar int vertex_indices\nend_header\n");
        if (this == PLY_TEXT) {
          IntStream.range(0, 3 * count).mapToObj(vertex).forEach(text);
          IntStream.range(0, count)
              .forEach(
                  t -> text.accept("3 " + 3 * t + " " + (3 * t + 1) + " " + (3 * t + 2) + "\n"));
        } else {
          IntStream.range(0, xyz.length).forEach(i -> out.putFloat(xyz[i]));
          IntStream.range(0, count)
              .forEach(t -> out.put((byte) 3).putInt(3 * t).putInt(3 * t + 1).putInt(3 * t + 2));
        }
      }
      return Arrays.copyOf(out.array(), out.position());
    }
  }

  @BeforeEach
  @BeforeProperty
  void makeFolder() {
    folder = new ScratchFolder();
  }

  @AfterEach
  @AfterProperty
  void removeFolder() {
    folder.close();
  }

  private Model read(String name, byte[] content) throws IOException {
    return MeshFiles.read(
        Files.write(folder.path().resolve(name), content), 1, Optional.empty(), Progress.NONE);
  }

  private Model read(String name, String content) throws IOException {
    return read(name, content.getBytes(StandardCharsets.UTF_8));
  }

  private static float[] triangles(Random random) {
    float[] xyz = new float[9 * (1 + random.nextInt(5))];
    IntStream.range(0, xyz.length)
        .forEach(
            i -> xyz[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(8) - 4)));
    return xyz;
  }

  @Property(tries = 120, seed = "7")
  void readsEveryFormBackHoweverAnEditorSavedIt(@ForAll Form form, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    float[] xyz = triangles(random);
    byte[] bytes = form.bytes(xyz);
    if (form == Form.OBJ || form.name().endsWith("TEXT")) {
      String text =
          new String(bytes, StandardCharsets.US_ASCII)
              .replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
      bytes =
          ((random.nextBoolean() ? "\uFEFF" : "") + text)
              .getBytes(random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16BE);
    }
    Mesh mesh = read(form.name("mesh"), bytes).mesh();
    assertThat(mesh.triangleCount()).isEqualTo(xyz.length / 9);
    for (int i = 0; i < xyz.length / 3; i++) {
      assertThat(mesh.vertexMm(mesh.corner(i / 3, i % 3)))
          .isEqualTo(new Point3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]));
    }
  }

  @Property(tries = 600, seed = "7")
  void refusesADamagedFileByNameOrGivesAMeshThatCanBeDrawn(@ForAll Form form, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = form.bytes(triangles(random));
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt()
                  : "0123456789- \n/e".charAt(random.nextInt(15)));
    }
    try {
      Model model =
          read(
              form.name("damaged"),
              Arrays.copyOf(
                  bytes,
                  bytes.length - (random.nextInt(4) == 0 ? random.nextInt(bytes.length) : 0)));
      assertThat(
              new Renderer(
                      new PanelSize(16, 16), new Intrinsics(8, 8, 8, 8, Distortion.NONE), model)
                  .draw(org.chiefray.geometry.Poses.IDENTITY)
                  .width())
          .isEqualTo(16);
    } catch (ChiefrayException e) {
      assertThat(e.problem()).contains("damaged.");
    }
  }

  @Property(tries = 100, seed = "7")
  void cutsAConcaveFaceWithoutSpilling(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int count = 4 + random.nextInt(20);
    double[] radii = random.doubles(count, 1, 10).toArray();
    StringBuilder obj = new StringBuilder();
    double areaMm2 = 0;
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      obj.append("v " + radii[i] * Math.cos(angle) + " 5 " + radii[i] * Math.sin(angle) + "\n");
      areaMm2 += radii[i] * radii[(i + 1) % count] * Math.sin(2 * Math.PI / count) / 2;
    }
    Mesh mesh =
        read(
                "star.obj",
                obj
                    + IntStream.rangeClosed(1, count)
                        .mapToObj(i -> " " + i)
                        .collect(Collectors.joining("", "f", "\n")))
            .mesh();
    assertThat(IntStream.range(0, mesh.triangleCount()).mapToDouble(mesh::areaMm2).sum())
        .isCloseTo(areaMm2, withinPercentage(0.001));
  }

  @Test
  void cutsAnLWhoseDentIsOnADiagonal() throws IOException {
    for (String face : List.of("1 2 3 4 5 6", "6 1 2 3 4 5", "6 5 4 3 2 1", "2 1 6 5 4 3")) {
      Mesh mesh =
          read("l.obj", "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nf " + face).mesh();
      assertThat(IntStream.range(0, mesh.triangleCount()).mapToDouble(mesh::areaMm2).sum())
          .isEqualTo(3);
    }
  }

  private void assertQuartered(Model model) {
    ColourImage image = RendererTest.squareOn(16, mesh -> model.paint());
    assertThat(new int[] {image.at(0, 0), image.at(15, 0), image.at(0, 15), image.at(15, 15)})
        .isEqualTo(QUARTERS);
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void takesTexturesFromObjAndPlyAndFromTheUser() throws IOException {
    Path image = folder.path().resolve("my skin.png");
    ColourFiles.write(image, new ColourImage(2, 2, QUARTERS));
    Files.writeString(
        folder.path().resolve("my look.mtl"),
        "newmtl unused\nmap_Kd gone.png\nnewmtl skin\nKd 0.5 0.5 0.5\nmap_Kd C:\\Users\\someone\\my skin.png\n");
    assertQuartered(
        read(
            "a.obj",
            "mtllib my look.mtl\n"
                + SQUARE
                + "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nusemtl skin\nf 1/1 2/2 3/3\nf 1/1 3/3 4/4\n"));
    assertQuartered(
        read(
            "a.ply",
            ply("comment TextureFile my skin.png\n", "", "property list uchar float texcoord\n")
                + SQUARE.replace("v ", "")
                + "3 0 1 2 6 0 0 1 0 1 1\n3 0 2 3 6 0 0 1 1 0 1\n"));
    assertQuartered(
        read(
            "b.ply",
            ply("comment TextureFile my skin.png\n", "property float s\nproperty float t\n", "")
                + "-1 -1 0 0 0\n1 -1 0 1 0\n1 1 0 1 1\n-1 1 0 0 1\n3 0 1 2\n3 0 2 3\n"));
    Path bare = Files.writeString(folder.path().resolve("bare.obj"), SQUARE + "f 1 2 3\nf 1 3 4\n");
    assertQuartered(MeshFiles.read(bare, 1000, Optional.of(image), Progress.NONE));

    Files.delete(image);
    assertThatThrownBy(
            () ->
                MeshFiles.read(folder.path().resolve("a.obj"), 1, Optional.empty(), Progress.NONE))
        .hasMessageContaining("my skin.png is missing");
  }

  @Test
  void keepsTheLevelsOfAGreyTexture() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 0x40);
    Path file = folder.path().resolve("grey.png");
    ImageIO.write(grey, "png", file.toFile());
    assertThat(new TextureFiles().read(file).colour(0.5, 0.5, 1)).isEqualTo(0x404040);
  }

  @Test
  void takesVertexColoursAndSaysWhenMaterialsAreMissing() throws IOException {
    Model ply =
        read(
            "c.ply",
            ply("", "property uchar red\nproperty uchar green\nproperty uchar blue\n", "")
                + "0 0 0 200 0 0\n1 0 0 0 200 0\n1 1 0 0 0 200\n0 1 0 0 0 0\n3 0 1 2\n3 0 2 3\n");
    assertThat(ply.paint().colour(0, 0.25, 0.5, 1)).isEqualTo(0x323264);
    assertThat(
            read("c.obj", "v 0 0 0 1 0 0\nv 1 0 0 0 1 0\nv 0 1 0 0 0 1\nf 1 2 3")
                .paint()
                .colour(0, 1, 0, 1))
        .isEqualTo(0x00FF00);
    assertThat(read("d.obj", "mtllib gone.mtl\n" + SQUARE + "f 1 2 3").warnings())
        .singleElement()
        .asString()
        .contains("gone.mtl");
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> read("e.obj", SQUARE)).hasMessageContaining("no faces");
    assertThatThrownBy(() -> read("e.obj", SQUARE + "f 1 2 5"))
        .hasMessageContaining("vertex that is not there");
    assertThatThrownBy(() -> read("e.obj", "v 0 NaN 0")).hasMessageContaining("vertex 1");
    assertThatThrownBy(() -> read("e.fbx", "")).hasMessageContaining(".obj, .ply or .stl");
    assertThatThrownBy(() -> read("e.ply", ply("", "", "").replace("vertex 4", "vertex 999999999")))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> read("e.ply", ply("", "", "") + "0 0 0"))
        .hasMessageContaining("ends too early");
    assertThatThrownBy(
            () -> read("e.stl", Arrays.copyOf(Form.STL_BINARY.bytes(new float[18]), 150)))
        .hasMessageContaining("cut short");
  }

  private static String ply(String comment, String ofVertex, String ofFace) {
    return "ply\nformat ascii 1.0\n"
        + comment
        + "element vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
        + ofVertex
        + "element face 2\nproperty list uchar int vertex_indices\n"
        + ofFace
        + "end_header\n";
  }
}
