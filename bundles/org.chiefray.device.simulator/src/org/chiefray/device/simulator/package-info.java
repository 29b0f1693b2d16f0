/** DESCRIBE */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.device.simulator;
