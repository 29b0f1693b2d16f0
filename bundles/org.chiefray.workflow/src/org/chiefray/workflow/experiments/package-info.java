/** The experiments of Sugimoto et al. 2021, repeated in the simulator. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.workflow.experiments;
