package dev.undercroft.views.picture;

import dev.undercroft.engine.BadInput;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** PNG in and out, in memory: left to itself, ImageIO would write temporary files. */
final class Images {
  private Images() {}

  static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static BufferedImage readPng(byte[] png, int mostSide) {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
      reader.setInput(in);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) > mostSide) {
        throw new BadInput("atlas.png is over " + mostSide + " pixels wide or high");
      }
      return reader.read(0);
    } catch (IOException e) {
      throw new BadInput("atlas.png is no PNG picture: " + e.getMessage());
    } finally {
      reader.dispose();
    }
  }
}
