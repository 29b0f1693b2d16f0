/** What is open, selected and running. Views follow it, and commands change it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.desk;
