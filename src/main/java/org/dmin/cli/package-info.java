/** The entry point of the command line; the commands are in the packages below. */
@NullMarked
package org.dmin.cli;

import org.jspecify.annotations.NullMarked;
