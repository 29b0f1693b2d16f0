/** A run's numbers and plots, and two runs side by side. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.results;
