/** Impulse methods on a soft decoder, and the views into their trials. */
@NullMarked
package org.dmin.search.impulse;

import org.jspecify.annotations.NullMarked;
