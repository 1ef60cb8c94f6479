/** Inside an impulse method: its decoder over all amplitudes, and one of its trials. */
@NullMarked
package org.dmin.ui.impulse;

import org.jspecify.annotations.NullMarked;
