package org.dmin.ui.importing;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A text area for a matrix. A text too long to lay out quickly is held, and only its start shown.
 */
final class PasteBox extends TextArea {
  /** It stands below the box, since a prompt would vanish as soon as the box has the focus. */
  static final String FORMATS =
      "Rows of bits (1011 or 1 0 1 1), spreadsheet cells, LaTeX, alist, Matrix Market, a shift"
          + " table, or source such as G = [eye(4) P] in MATLAB, Python, Sage, GAP, Magma or R.";

  private static final int MAX_SHOWN = 40_000;

  private final Consumer<String> changed;
  private @Nullable String held;

  PasteBox(Consumer<String> changed) {
    this.changed = changed;
    Widgets.styled(Widgets.named(this, "import-text", "The matrix as text"), "monospace");
    setPrefRowCount(6);
    Widgets.growing(this);
    textProperty()
        .subscribe(
            (_, text) -> {
              if (!text.equals(held)) {
                changed.accept(text);
              }
            });
  }

  @Override
  public void paste() {
    paste(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
  }

  void paste(String text) {
    if (text.length() > MAX_SHOWN) {
      held =
          Wording.grouped(text.length())
              + " characters were pasted: too many to edit here. Paste again to replace them.\n\n"
              + text.lines()
                  .limit(5)
                  .map(line -> Wording.abridged(line, 100).replaceAll("[\\p{Cc}&&[^\\t]]", ""))
                  .collect(Collectors.joining("\n"));
      setText(held);
      setEditable(false);
      changed.accept(text);
      return;
    }
    if (held != null) {
      selectAll();
    }
    held = null;
    setEditable(true);
    // The control drops carriage returns, which alone end the lines of some texts.
    replaceSelection(text.replaceAll("\\r\\n?", "\n"));
  }
}
