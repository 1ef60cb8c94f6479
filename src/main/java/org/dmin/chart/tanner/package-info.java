/** A codeword drawn as its piece of the Tanner graph. */
@NullMarked
package org.dmin.chart.tanner;

import org.jspecify.annotations.NullMarked;
