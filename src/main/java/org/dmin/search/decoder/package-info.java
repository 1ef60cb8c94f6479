/** Soft decoders for the impulse methods: ordered statistics, alone or after belief propagation. */
@NullMarked
package org.dmin.search.decoder;

import org.jspecify.annotations.NullMarked;
