/**
 * The replay of a genetic algorithm: its curves, its population and its operators on one slider.
 */
@NullMarked
package org.dmin.ui.replay;

import org.jspecify.annotations.NullMarked;
