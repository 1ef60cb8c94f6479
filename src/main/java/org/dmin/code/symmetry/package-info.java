/** The automorphisms and divisibility of a code, found in its matrix and verified there. */
@NullMarked
package org.dmin.code.symmetry;

import org.jspecify.annotations.NullMarked;
