package org.pepgraph.steps.canvas;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.Test;
import org.pepgraph.steps.figure.Axis;
import org.pepgraph.steps.figure.Chart;
import org.pepgraph.steps.figure.Colours;
import org.pepgraph.steps.figure.Figure;
import org.pepgraph.steps.figure.Mark;
import org.pepgraph.steps.figure.Samples;
import org.pepgraph.steps.figure.Series;

/** Images of figures. */
public class FigurePainterTest {
  private static BufferedImage image(Figure figure) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(FigurePainter.png(figure)));
  }

  private static double pixels(BufferedImage image, String colour) {
    int rgb = Color.decode(colour).getRGB();
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> pixel == rgb)
        .count();
  }

  @Test
  public void theAreasOfBarsAreAsTheirValues() throws IOException {
    List<Series> bars =
        List.of(
            Series.stackedBars("", Colours.RED, List.of(Mark.at(0, 0.25))),
            Series.stackedBars("", Colours.BLUE, List.of(Mark.at(0, 0.75))));
    Chart chart = Chart.of("", Axis.categories("", List.of("A")), Axis.linear(""), bars);
    for (Chart one : List.of(chart, chart.flip())) {
      BufferedImage image = image(Figure.of("", "", one));
      assertEquals(3, pixels(image, Colours.BLUE) / pixels(image, Colours.RED), 0.05);
    }
  }

  @Test
  public void everyKindOfSeriesLeavesATooltip() {
    BufferedImage sheet = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    List<String> tips =
        new FigurePainter(Samples.charts())
            .paint(sheet.createGraphics()).stream().map(Pen.Tip::text).toList();
    assertTrue(
        tips.toString(),
        tips.containsAll(List.of("a\n2,000", "mean\n2", "ratio\n-1", "peptide\n-0.5")));
  }

  @Test
  public void aVeryTallFigureGetsFewerPixels() throws IOException {
    BufferedImage image = image(Figure.empty("", "").sized(960, 100_000));
    assertTrue(image.getWidth() * image.getHeight() <= 16_000_000);
  }
}
