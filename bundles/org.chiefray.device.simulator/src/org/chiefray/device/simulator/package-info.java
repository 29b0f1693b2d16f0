/**
 * A simulated rig: rays are traced once into a scene, which then turns any pattern into a frame.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.simulator;
