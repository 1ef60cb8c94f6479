package org.dmin.ui.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.dmin.code.LongCodes;
import org.dmin.gf2.SparseMatrix;
import org.junit.jupiter.api.Test;

class ViewportTest {
  private static final int INK = 0xFF0000FF;
  private static final int MARK = 0xFFFF0000;

  private final SparseMatrix h = LongCodes.regular(300).rows();

  @Test
  void aSparseMatrixLooksAsItsDenseCopyDoesAtAnyZoom() {
    for (double zoom : new double[] {1, 2.3, 3, 11, 60}) {
      Viewport view = Viewport.fitting(h, 100, 70).zoomed(zoom, 31, 17).within(h);
      assertThat(view.paint(h, INK, 1)).isEqualTo(view.paint(h.dense(), INK, 1));
    }
  }

  @Test
  void theOnesOfAMarkedColumnShowEvenBelowAPixel() {
    Viewport view = Viewport.fitting(h, 100, 70);
    int[] pixels = view.paint(h, INK, 1);
    view.mark(pixels, h, new int[] {150}, MARK);
    for (int row : h.transpose().ones(150)) {
      assertThat(pixels[100 * (int) ((row - view.top()) * view.scale()) + 50]).isEqualTo(MARK);
    }
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == MARK).count()).isLessThan(50);
  }
}
