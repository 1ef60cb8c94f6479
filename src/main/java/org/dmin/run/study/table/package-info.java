/** A study's results as tables: one row a run, and the pivot table as text, CSV and LaTeX. */
@NullMarked
package org.dmin.run.study.table;

import org.jspecify.annotations.NullMarked;
