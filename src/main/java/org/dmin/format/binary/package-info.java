/** The binary files of NumPy and MATLAB. */
@NullMarked
package org.dmin.format.binary;

import org.jspecify.annotations.NullMarked;
