package org.chiefray.workflow.rig;

import org.chiefray.scans.ToneCurve;

/**
 * What was measured of the scanner, and taken out of the frames.
 *
 * @param slipSamples the largest offset of a frame from the mean of all
 */
public record ScannerFaults(ToneCurve tone, double slipSamples) {}
