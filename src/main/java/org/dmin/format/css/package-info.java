/** Quantum CSS codes in files: two matrices, the board's JSON, and lists of Pauli strings. */
@NullMarked
package org.dmin.format.css;

import org.jspecify.annotations.NullMarked;
