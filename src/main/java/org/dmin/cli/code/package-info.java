/** The commands that describe, convert and check a code without a search. */
@NullMarked
package org.dmin.cli.code;

import org.jspecify.annotations.NullMarked;
