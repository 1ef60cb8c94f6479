package org.dmin.ui.replay;

import java.util.function.Supplier;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.replay.Terms;

/**
 * An ended run of any genome.
 *
 * @param name the stem of exported files' names
 * @param title which run it is, in a few words
 * @param evolution asked for in the background
 * @param last the last whole generation, which is early where the run was stopped
 */
public record Replayable(
    String name, String title, Supplier<Evolution> evolution, int last, Terms terms) {}
