/** The commands that run a method and list the methods, with their options and output. */
@NullMarked
package org.dmin.cli.estimate;

import org.jspecify.annotations.NullMarked;
