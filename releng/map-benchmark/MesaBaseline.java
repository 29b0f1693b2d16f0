import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.geometry.Rotations;
import org.chiefray.mapping.Knot;
import org.chiefray.mapping.Mesh;
import org.chiefray.mapping.Renderer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33;

/** Draws the same mesh in the same poses with our renderer and with OpenGL, and times both. */
public final class MesaBaseline {
  private static final int WARM_UP_FRAMES = 60;
  private static final int FRAMES = 120;
  private static final Intrinsics LENS =
      new Intrinsics(2047.65, 2057.85, 404.29, 739.26, new Distortion(-0.05, 0, 0, 0, 0));
  private static final String VERTEX_SHADER =
      """
      #version 330
      layout(location = 0) in vec3 placeMm;
      uniform mat4x3 pose;
      out vec2 uv;
      void main() {
        vec3 p = pose * vec4(placeMm, 1);
        vec2 slope = p.xy / p.z;
        vec2 px = slope * (1 - 0.05 * dot(slope, slope)) * vec2(2047.65, 2057.85)
            + vec2(404.79, 739.76);
        gl_Position = vec4((px / vec2(400, -300) + vec2(-1, 1)) * p.z, p.z - 200, p.z);
        uv = placeMm.xy / vec2(4000, 400);
      }
      """;
  private static final String FRAGMENT_SHADER =
      """
      #version 330
      uniform sampler2D image;
      in vec2 uv;
      out vec4 colour;
      void main() { colour = texture(image, uv); }
      """;

  public static void main(String[] arguments) {
    Renderer renderer = new Renderer(new PanelSize(800, 600), LENS, Knot.model());
    double oursMs = cpuMsPerFrame("Chiefray", renderer::draw);
    Consumer<Pose> openGl = openGl(Knot.model().mesh());
    double theirsMs = cpuMsPerFrame(GL33.glGetString(GL33.GL_RENDERER), openGl);
    ByteBuffer red = ByteBuffer.allocateDirect(800 * 600);
    GL33.glReadPixels(0, 0, 800, 600, GL33.GL_RED, GL33.GL_UNSIGNED_BYTE, red);
    int lit = 0;
    int ourLit = 0;
    java.nio.IntBuffer ours = renderer.draw(pose(FRAMES - 1)).pixels();
    while (red.hasRemaining()) {
      lit += red.get() == 0 ? 0 : 1;
      ourLit += ours.get() == 0 ? 0 : 1;
    }
    System.out.printf(
        Locale.ROOT,
        "Ratio of CPU time: %.2f. Lit pixels in the last frame: ours %d, OpenGL's %d.%n",
        oursMs / theirsMs,
        ourLit,
        lit);
  }

  private static double cpuMsPerFrame(String name, Consumer<Pose> draw) {
    com.sun.management.OperatingSystemMXBean system =
        (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    for (int frame = -WARM_UP_FRAMES; frame < 0; frame++) {
      draw.accept(pose(frame));
    }
    long cpuNanos = system.getProcessCpuTime();
    long nanos = System.nanoTime();
    for (int frame = 0; frame < FRAMES; frame++) {
      draw.accept(pose(frame));
    }
    double cpuMs = (system.getProcessCpuTime() - cpuNanos) / 1e6 / FRAMES;
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f ms a frame, %.1f ms of CPU%n",
        name,
        (System.nanoTime() - nanos) / 1e6 / FRAMES,
        cpuMs);
    return cpuMs;
  }

  private static Pose pose(int frame) {
    return Rotations.pose(
        new Point3(0.2, Math.sin(frame / 20.0) / 2, 0), new Point3(0, -640, 3000));
  }

  private static Consumer<Pose> openGl(Mesh mesh) {
    if (!GLFW.glfwInit()) {
      throw new IllegalStateException("There is no display.");
    }
    GLFW.glfwMakeContextCurrent(GLFW.glfwCreateWindow(800, 600, "Baseline", 0, 0));
    GL.createCapabilities();
    int program = GL33.glCreateProgram();
    attach(program, GL33.GL_VERTEX_SHADER, VERTEX_SHADER);
    attach(program, GL33.GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
    GL33.glLinkProgram(program);
    GL33.glUseProgram(program);
    upload(mesh);
    GL33.glEnable(GL33.GL_DEPTH_TEST);
    return pose -> {
      GL33.glUniformMatrix4x3fv(
          GL33.glGetUniformLocation(program, "pose"),
          false,
          flat(pose.xAxis(), pose.yAxis(), pose.zAxis(), pose.originMm()));
      GL33.glClear(GL33.GL_COLOR_BUFFER_BIT | GL33.GL_DEPTH_BUFFER_BIT);
      GL33.glDrawElements(GL33.GL_TRIANGLES, 3 * mesh.triangleCount(), GL33.GL_UNSIGNED_INT, 0);
      GL33.glFinish();
    };
  }

  private static void upload(Mesh mesh) {
    Point3[] vertices = new Point3[mesh.vertexCount()];
    java.util.Arrays.setAll(vertices, mesh::vertexMm);
    int[] corners = new int[3 * mesh.triangleCount()];
    java.util.Arrays.setAll(corners, i -> mesh.corner(i / 3, i % 3));
    GL33.glBindBuffer(GL33.GL_ARRAY_BUFFER, GL33.glGenBuffers());
    GL33.glBufferData(GL33.GL_ARRAY_BUFFER, flat(vertices), GL33.GL_STATIC_DRAW);
    GL33.glVertexAttribPointer(0, 3, GL33.GL_FLOAT, false, 0, 0);
    GL33.glEnableVertexAttribArray(0);
    GL33.glBindBuffer(GL33.GL_ELEMENT_ARRAY_BUFFER, GL33.glGenBuffers());
    GL33.glBufferData(GL33.GL_ELEMENT_ARRAY_BUFFER, corners, GL33.GL_STATIC_DRAW);
    int[] texels = new java.util.Random(1).ints(2048 * 256).map(t -> t | 0x80).toArray();
    int target = GL33.GL_TEXTURE_2D;
    GL33.glBindTexture(target, GL33.glGenTextures());
    GL33.glTexImage2D(
        target, 0, GL33.GL_RGBA8, 2048, 256, 0, GL33.GL_RGBA, GL33.GL_UNSIGNED_BYTE, texels);
    GL33.glGenerateMipmap(target);
    GL33.glTexParameteri(target, GL33.GL_TEXTURE_MIN_FILTER, GL33.GL_LINEAR_MIPMAP_NEAREST);
  }

  private static void attach(int program, int kind, String source) {
    int shader = GL33.glCreateShader(kind);
    GL33.glShaderSource(shader, source);
    GL33.glCompileShader(shader);
    GL33.glAttachShader(program, shader);
  }

  private static float[] flat(Point3... points) {
    float[] values = new float[3 * points.length];
    for (int i = 0; i < points.length; i++) {
      values[3 * i] = (float) points[i].x();
      values[3 * i + 1] = (float) points[i].y();
      values[3 * i + 2] = (float) points[i].z();
    }
    return values;
  }
}
