/** The commands that plan, run and merge work on a cluster. */
@NullMarked
package org.dmin.cli.cluster;

import org.jspecify.annotations.NullMarked;
