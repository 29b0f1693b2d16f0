/** Text that people type or save, and writing files safely. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.chiefray.files;
