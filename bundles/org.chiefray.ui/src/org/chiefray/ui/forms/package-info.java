/** Editors that are generated from declarations, and bound to text. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.ui.forms;
