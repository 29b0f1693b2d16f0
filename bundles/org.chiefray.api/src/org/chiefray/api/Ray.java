package org.chiefray.api;

/**
 * A ray, by where it lands and the pixel that sent it.
 *
 * @param landing in patch samples from an extractor; in the last plane's units for a solver
 */
public record Ray(Point2 landing, Point2 projectorPx) {}
