/** Searches for a good code of a given length and dimension, and proves what it finds. */
@NullMarked
package org.dmin.design;

import org.jspecify.annotations.NullMarked;
