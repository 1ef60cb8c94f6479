/** The command that lists and exports the history. */
@NullMarked
package org.dmin.cli.history;

import org.jspecify.annotations.NullMarked;
