package org.chiefray.api;

/** Which distortion terms a solver fits. The others stay zero. */
public enum DistortionModel {
  /** No term. */
  NONE,
  /** The two main radial terms. */
  K1K2,
  /** k1, k2, p1, p2 and k3. */
  FULL
}
