/** Decoded text, what its comments say, and the formats with a fixed layout of lines. */
@NullMarked
package org.dmin.format.text;

import org.jspecify.annotations.NullMarked;
