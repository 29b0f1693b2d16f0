package org.chiefray.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.GreyImage;
import org.chiefray.files.ScratchFolder;

class TiffLayoutsTest {
  @Property(tries = 60, seed = "7")
  void anImageReadsBackInEveryLayoutThatTheJdkWrites(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    boolean deep = random.nextBoolean();
    BufferedImage image =
        new BufferedImage(
            1 + random.nextInt(70),
            1 + random.nextInt(70),
            deep ? BufferedImage.TYPE_USHORT_GRAY : BufferedImage.TYPE_BYTE_GRAY);
    int[] samples =
        random.ints(image.getWidth() * image.getHeight(), 0, deep ? 65_536 : 256).toArray();
    image.getRaster().setSamples(0, 0, image.getWidth(), image.getHeight(), 0, samples);

    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    if (random.nextInt(4) > 0) {
      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      options.setCompressionType(
          List.of("LZW", "Deflate", "ZLib", "PackBits").get(random.nextInt(4)));
    }
    if (random.nextBoolean()) {
      options.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      options.setTiling(16 + 16 * random.nextInt(3), 16 + 16 * random.nextInt(3), 0, 0);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (javax.imageio.stream.ImageOutputStream out =
        new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
      out.setByteOrder(random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    }
    try (ScratchFolder folder = new ScratchFolder()) {
      GreyImage read = Samples.read(folder.path(), bytes.toByteArray());
      assertThat(read.width()).isEqualTo(image.getWidth());
      assertThat(Samples.values(read))
          .isEqualTo(Arrays.stream(samples).map(sample -> deep ? sample : 257 * sample).toArray());
    }
  }
}
