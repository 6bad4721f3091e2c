package dev.undercroft.views.picture;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes an animated GIF. Each picture holds only the pixels that differ from the one before. */
final class Gif implements AutoCloseable {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int SHOT_CENTISECONDS = 12;
  private static final int LAST_SHOT_CENTISECONDS = 250;

  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private @Nullable Canvas before;

  Gif(OutputStream stream) throws IOException {
    out = new MemoryCacheImageOutputStream(stream);
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  void add(Canvas canvas, boolean last) throws IOException {
    int[] changes = new int[canvas.width() * canvas.height()];
    for (int i = 0; i < changes.length; i++) {
      int x = i % canvas.width();
      int y = i / canvas.width();
      changes[i] =
          before != null && before.at(x, y) == canvas.at(x, y) ? Palette.CLEAR : canvas.at(x, y);
    }
    Palette palette = new Palette(changes);
    BufferedImage image =
        new BufferedImage(
            canvas.width(), canvas.height(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    image
        .getRaster()
        .setDataElements(0, 0, canvas.width(), canvas.height(), palette.indices(changes));
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.writeToSequence(
        new IIOImage(image, null, metadata(image, palette.model(), last)), plain);
    out.flush();
    before = canvas;
  }

  private IIOMetadata metadata(BufferedImage image, IndexColorModel colours, boolean last)
      throws IOException {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    child(
        root,
        "GraphicControlExtension",
        Map.of(
            "disposalMethod",
            "doNotDispose",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "TRUE",
            "transparentColorIndex",
            0,
            "delayTime",
            last ? LAST_SHOT_CENTISECONDS : SHOT_CENTISECONDS));
    IIOMetadataNode table =
        child(
            root,
            "LocalColorTable",
            Map.of("sizeOfLocalColorTable", colours.getMapSize(), "sortFlag", "FALSE"));
    for (int i = 0; i < colours.getMapSize(); i++) {
      child(
          table,
          "ColorTableEntry",
          Map.of(
              "index",
              i,
              "red",
              colours.getRed(i),
              "green",
              colours.getGreen(i),
              "blue",
              colours.getBlue(i)));
    }
    if (before == null) {
      IIOMetadataNode extensions = child(root, "ApplicationExtensions", Map.of());
      byte[] loopForEver = {1, 0, 0};
      child(
              extensions,
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
          .setUserObject(loopForEver);
    }
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    metadata.mergeTree(FORMAT, root);
    return metadata;
  }

  private static IIOMetadataNode child(
      IIOMetadataNode parent, String name, Map<String, Object> attributes) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    attributes.forEach((attribute, value) -> child.setAttribute(attribute, value.toString()));
    parent.appendChild(child);
    return child;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
