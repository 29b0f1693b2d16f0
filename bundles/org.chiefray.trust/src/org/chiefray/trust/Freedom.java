package org.chiefray.trust;

import java.util.Optional;

/**
 * What a fit may do beyond what its problem states.
 *
 * @param addsDistortion whether it may choose the distortion terms itself
 * @param removesFlaws whether it may solve for flaws of the rig that its rays show
 * @param squarePixels whether fx is known to equal fy
 * @param rig the tolerances of masks and scanner; empty for plain points
 */
public record Freedom(
    boolean addsDistortion, boolean removesFlaws, boolean squarePixels, Optional<Tolerances> rig) {}
