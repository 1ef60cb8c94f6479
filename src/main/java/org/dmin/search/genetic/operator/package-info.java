/** The choices of selection, crossover and mutation, for any genome. */
@NullMarked
package org.dmin.search.genetic.operator;

import org.jspecify.annotations.NullMarked;
