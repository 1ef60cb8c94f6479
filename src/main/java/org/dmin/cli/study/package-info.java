/** The command that runs a study, and the files that it writes. */
@NullMarked
package org.dmin.cli.study;

import org.jspecify.annotations.NullMarked;
