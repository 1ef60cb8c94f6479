/**
 * Where promising codes come from: families, constructions and the screen that rejects the rest.
 */
@NullMarked
package org.dmin.design.hunt;

import org.jspecify.annotations.NullMarked;
