package org.chiefray.api;

/**
 * What the rays inside the blobs say beyond the intrinsics. Lengths are in the masks' unit.
 *
 * @param inverseFocusPerMm one over the distance at which the axis is in focus; zero for infinity
 * @param pupilMm the pupil's diameter
 * @param surfaceScale the masks' units in one unit of the last plane; one if both are millimetres
 */
public record Lens(double inverseFocusPerMm, double pupilMm, double surfaceScale) {}
