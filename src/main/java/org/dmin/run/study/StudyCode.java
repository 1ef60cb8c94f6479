package org.dmin.run.study;

import java.nio.file.Path;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.format.css.CssSource;
import org.jspecify.annotations.Nullable;

/**
 * A code of a study.
 *
 * @param file where it was read from; null for a spec or a matrix that the study itself holds
 */
public record StudyCode(LinearCode code, @Nullable Source file) {
  /** A matrix file, by its absolute path, and how to read it. */
  public record Source(Path path, ReadOptions options) {}

  /** A code that a study file gives by its spec where it has one, else by its matrix. */
  public static StudyCode of(LinearCode code) {
    return new StudyCode(code, null);
  }

  /** Opens a spec or a file; a relative file name counts from {@code folder}. */
  public static StudyCode open(String source, ReadOptions options, Path folder) {
    LinearCode code = CodeSource.open(source, options, folder).code();
    return CodeSpec.isSpec(source) || CssSource.matches(source)
        ? of(code)
        : new StudyCode(
            code, new Source(folder.resolve(source).toAbsolutePath().normalize(), options));
  }

  public StudyCode named(String name) {
    return new StudyCode(code.named(name), file);
  }

  public String name() {
    return code.name();
  }
}
