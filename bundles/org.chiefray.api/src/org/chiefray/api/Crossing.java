package org.chiefray.api;

/**
 * A place in a patch where one projector coordinate is known to a fraction of a pixel, such as the
 * edge of a stripe.
 *
 * @param patchPx the place
 * @param projectorPx the column or row there
 * @param weight the inverse of its variance, on any scale that a patch's crossings share
 * @param frame the frame that it was read from, since a scanner may slip between frames
 */
public record Crossing(Point2 patchPx, Axis axis, double projectorPx, double weight, int frame) {}
