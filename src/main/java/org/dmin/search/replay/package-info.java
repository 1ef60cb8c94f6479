/** A genetic algorithm run again from its seed, and recorded in bounded memory to be watched. */
@NullMarked
package org.dmin.search.replay;

import org.jspecify.annotations.NullMarked;
