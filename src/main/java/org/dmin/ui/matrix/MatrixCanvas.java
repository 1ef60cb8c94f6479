package org.dmin.ui.matrix;

import java.util.Arrays;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.dmin.chart.ChartStyle;
import org.dmin.gf2.Matrix;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.jspecify.annotations.Nullable;

/** A picture of a matrix of any size. The wheel zooms, dragging moves, and a double click fits. */
final class MatrixCanvas extends Pane {
  private final Ui ui;
  private final LatestTask painting;
  private final ImageView picture = new ImageView();
  private final StringProperty pointed = new SimpleStringProperty("");
  private @Nullable Matrix matrix;
  private int[] marked = {};
  private Viewport viewport = new Viewport(0, 0, 1, 1, 1);
  private Point2D grip = Point2D.ZERO;

  MatrixCanvas(Ui ui) {
    this.ui = ui;
    painting = new LatestTask(ui);
    picture.setManaged(false);
    getChildren().add(picture);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    layoutBoundsProperty().subscribe((_, _) -> fit());
    ui.theme().subscribe((_, _) -> show(viewport));
    setOnScroll(wheel -> zoom(Math.exp(wheel.getDeltaY() / 160), wheel.getX(), wheel.getY()));
    setOnMousePressed(press -> grip = new Point2D(press.getX(), press.getY()));
    setOnMouseDragged(this::drag);
    setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2) {
            fit();
          }
        });
    setOnMouseMoved(move -> point(move.getX(), move.getY()));
    setOnMouseExited(_ -> pointed.set(""));
  }

  /** The entry under the pointer, in words. */
  ReadOnlyStringProperty pointed() {
    return pointed;
  }

  void setMatrix(@Nullable Matrix next) {
    matrix = next;
    painting.cancel();
    picture.setImage(null);
    fit();
  }

  /** Highlights these columns, which are ascending. */
  void setMarked(int... columns) {
    if (!Arrays.equals(columns, marked)) {
      marked = columns;
      show(viewport);
    }
  }

  void zoom(double factor) {
    zoom(factor, getWidth() / 2, getHeight() / 2);
  }

  private void fit() {
    zoom(0, 0, 0);
  }

  private void zoom(double factor, double x, double y) {
    if (matrix != null && getWidth() >= 1 && getHeight() >= 1) {
      Viewport whole = Viewport.fitting(matrix, (int) getWidth(), (int) getHeight());
      show(viewport.scale() * factor <= whole.scale() ? whole : viewport.zoomed(factor, x, y));
    }
  }

  private void drag(MouseEvent drag) {
    show(viewport.moved(drag.getX() - grip.getX(), drag.getY() - grip.getY()));
    grip = new Point2D(drag.getX(), drag.getY());
  }

  private void point(double x, double y) {
    int row = (int) Math.floor(viewport.row(y));
    int column = (int) Math.floor(viewport.column(x));
    pointed.set(
        matrix != null
                && row >= 0
                && row < matrix.rows()
                && column >= 0
                && column < matrix.columns()
            ? "row " + row + ", column " + column + ": " + (matrix.get(row, column) ? 1 : 0)
            : "");
  }

  private void show(Viewport wanted) {
    Matrix shown = matrix;
    if (shown == null) {
      return;
    }
    Viewport view = wanted.within(shown);
    viewport = view;
    ChartStyle style = ui.theme().get().chartStyle();
    int[] columns = marked;
    painting.start(
        () -> {
          int paper = ChartStyle.faded(style.muted(), 0.12).getRGB();
          int[] pixels = view.paint(shown, style.series(0).getRGB(), paper);
          if (columns.length > 0) {
            view.mark(pixels, shown, columns, style.series(1).getRGB());
          }
          return pixels;
        },
        pixels -> {
          WritableImage image = new WritableImage(view.width(), view.height());
          image
              .getPixelWriter()
              .setPixels(
                  0,
                  0,
                  view.width(),
                  view.height(),
                  PixelFormat.getIntArgbInstance(),
                  pixels,
                  0,
                  view.width());
          picture.setImage(image);
        },
        pointed::set);
  }
}
