/** The commands that choose a code: design and crc. */
@NullMarked
package org.dmin.cli.design;

import org.jspecify.annotations.NullMarked;
